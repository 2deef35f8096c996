import { ValidationFailure } from "../engine/errors";
import { validateObject } from "../engine/write/validate";
import { graphqlErrorOf } from "./execution";

/** It is both a pipe for Nest's `@Args` and the options for TypeGraphQL's. */
export interface ArgumentsCheck {
  transform<Args>(args: Args): Promise<Args>;
  validateFn(args: unknown): Promise<void>;
}

/** Checks the arguments of a hand-written resolver with the validators of their class, and refuses as the API does. */
export function validated(type: { prototype: object }): ArgumentsCheck {
  async function validateFn(args: unknown): Promise<void> {
    const errors = await validateObject(type, Object(args));
    if (errors.length > 0)
      throw await graphqlErrorOf(new ValidationFailure({ arguments: errors }));
  }
  return { validateFn, transform: (args) => validateFn(args).then(() => args) };
}
