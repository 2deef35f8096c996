import type { Method } from "./declarations";
import {
  local,
  type Call,
  type Expression,
  type Parameter,
  type RawCode,
} from "./expressions";

/** What the model has no form for, such as a loop or an `await`, is a `template`. */
export type Statement =
  | {
      readonly kind: "const";
      readonly local: Parameter;
      readonly value: Expression;
    }
  | { readonly kind: "return" | "throw" | "void"; readonly value: Expression }
  | { readonly kind: "run"; readonly value: Call | RawCode };

/** A stub names its parameters, so that it compiles under `noUnusedParameters`. */
export function bodyOf({
  body,
  throws,
  parameters,
  isOptional,
}: Method): readonly Statement[] {
  if (body || isOptional) return body ?? [];
  const throwing: Statement = { kind: "throw", value: throws };
  if (parameters.length === 0) return [throwing];
  const names = parameters.map(({ name }) => local(name));
  return [
    { kind: "void", value: names.length > 1 ? names : names[0] },
    throwing,
  ];
}
