// The compiled code catches nothing that is thrown after a promise, and puts a rejected item at the wrong place in its list.
// So each field gets a resolver that never throws or rejects, and gives an error as its value.
import * as graphql from "graphql";
import type { GraphQLOutputType, GraphQLResolveInfo } from "graphql";
import type { Request, Step } from "./plan";

type Path = { -readonly [Key in keyof InfoPath]: InfoPath[Key] };
type InfoPath = GraphQLResolveInfo["path"];
type Complete = (value: unknown) => unknown;

export type StepResolver = (source: unknown, path: Path) => unknown;

const asError = (thrown: unknown): Error =>
  thrown instanceof Error
    ? thrown
    : graphql.locatedError(thrown, undefined).originalError!;

const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as Partial<PromiseLike<unknown>>).then === "function";

/** What becomes of a value that is there. */
function converterOf(declared: GraphQLOutputType, step: Step): Complete {
  const type = graphql.getNullableType(declared);
  if (graphql.isLeafType(type))
    return (value) =>
      type.serialize(value) ??
      new Error(`Expected \`${type}.serialize\` to return non-nullable value.`);
  if (!graphql.isListType(type)) return (value) => value;
  const completeItem = completerOf(type.ofType as GraphQLOutputType, step);
  return (value) =>
    typeof value === "object" && Symbol.iterator in value!
      ? Array.from(value as Iterable<unknown>, completeItem)
      : new graphql.GraphQLError(
          `Expected Iterable, but did not find one for field "${step.parentType}.${step.field.name}".`,
        );
}

function completerOf(type: GraphQLOutputType, step: Step): Complete {
  const convert = converterOf(type, step);
  return function complete(value): unknown {
    if (value === null || value === undefined) return null;
    try {
      if (typeof value !== "object") return convert(value);
      if (isPromise(value))
        return Promise.resolve(value).then(complete, asError);
      return value instanceof Error ? value : convert(value);
    } catch (error) {
      return asError(error);
    }
  };
}

/** graphql-jit's paths lack the names of the types. */
function withTypeNames(path: Path, last: Step): Path {
  let step: Step | undefined = last;
  for (let part: Path | undefined = path; part && step; part = part.prev) {
    if (typeof part.key === "number") continue;
    part.typename = step.parentType.name;
    step = step.parent;
  }
  return path;
}

/** Calls the field's own resolver with what graphql would give it. */
export function resolverOf(request: Request, step: Step): StepResolver {
  const { schema, fragments, rootValue, operation, variableValues } = request;
  const { field, nodes, parentType } = step;
  const resolve =
    field.resolve ?? request.fieldResolver ?? graphql.defaultFieldResolver;
  const complete = completerOf(field.type, step);
  const isProperty =
    resolve === graphql.defaultFieldResolver && field.args.length === 0;
  return (given, path) => {
    const source = step.parent ? given : rootValue;
    try {
      // Most fields are columns, for which making an `info` would be most of the work.
      if (isProperty && typeof source === "object" && source !== null) {
        const value = (source as Record<string, unknown>)[field.name];
        if (typeof value !== "function") return complete(value);
      }
      const args =
        field.args.length > 0
          ? graphql.getArgumentValues(field, nodes[0]!, variableValues)
          : {};
      return complete(
        resolve(source, args, request.contextValue, {
          fieldName: field.name,
          fieldNodes: nodes,
          returnType: field.type,
          parentType,
          path: withTypeNames(path, step),
          schema,
          fragments,
          rootValue,
          operation,
          variableValues,
        }),
      );
    } catch (error) {
      return asError(error);
    }
  };
}
