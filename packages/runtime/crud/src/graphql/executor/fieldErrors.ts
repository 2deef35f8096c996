import {
  getNullableType,
  isNonNullType,
  locatedError,
  type GraphQLError,
  type GraphQLList,
  type GraphQLOutputType,
} from "graphql";
import type { Plan, Step } from "./plan";

type Path = NonNullable<GraphQLError["path"]>;

/** The field at the end of a path, and the nearest place on the way that may be null. */
function follow({ root }: Plan, path: Path): { step: Step; nulled: string } {
  let step: Step | undefined;
  let type: GraphQLOutputType | undefined;
  let length = 0;
  for (const [index, key] of path.entries()) {
    if (typeof key === "string") {
      step = (step?.inner ?? root).get(key)!;
      type = step.field.type;
    } else
      type = (getNullableType(type) as GraphQLList<GraphQLOutputType>).ofType;
    if (!isNonNullType(type)) length = index + 1;
  }
  return { step: step!, nulled: path.slice(0, length).join() };
}

/** Turns graphql-jit's errors into graphql's own, which reports only the first cause of each null. */
export function errorsOf(
  plan: Plan,
  errors: readonly GraphQLError[],
): GraphQLError[] {
  const causes = new Map<string, GraphQLError>();
  for (const { path, originalError } of errors) {
    const { step, nulled } = follow(plan, path!);
    if (causes.has(nulled)) continue;
    const cause =
      originalError ??
      new Error(
        `Cannot return null for non-nullable field ${step.parentType}.${step.field.name}.`,
      );
    causes.set(nulled, locatedError(cause, step.nodes, path));
  }
  return [...causes.values()];
}
