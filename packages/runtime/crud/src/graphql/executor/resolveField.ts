// The compiled code catches nothing that is thrown after a promise, and puts a rejected item at the wrong place in its list.
// So each field gets a resolver that never throws or rejects, and gives an error as its value.
import * as graphql from "graphql";
import type { GraphQLOutputType, GraphQLResolveInfo } from "graphql";
import type { Request, Step, Steps } from "./plan";

type Path = GraphQLResolveInfo["path"] | undefined;
type Complete = (value: unknown, path: Path) => unknown;

/**
 * An object as the compiled code gets it. Its scalars are resolved already, each under the name of its step, since a
 * resolver costs that code many times what a property does.
 */
export interface Parent {
  source: unknown;
  path: Path;
  [name: string]: unknown;
}

export type StepResolver = (parent: Parent) => unknown;

export const nameOf = ({ index }: Step): string => `f${index}`;

const asError = (thrown: unknown): Error =>
  thrown instanceof Error
    ? thrown
    : graphql.locatedError(thrown, undefined).originalError!;

const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as Partial<PromiseLike<unknown>>).then === "function";

/** The resolvers of one request. */
export class Resolvers {
  /** By the index of their steps. */
  readonly all: StepResolver[] = [];
  readonly #request: Request;

  constructor(request: Request) {
    this.#request = request;
  }

  /** Gives the function that makes a `Parent` of an object with these fields. */
  parentMaker(steps: Steps): Complete {
    const scalars: { name: string; resolve: StepResolver }[] = [];
    for (const step of steps.values()) {
      const resolve = (this.all[step.index] = this.#resolverOf(step));
      if (!step.inner) scalars.push({ name: nameOf(step), resolve });
    }
    return (source, path) => {
      const parent: Parent = { source, path };
      let waits: Promise<unknown>[] | undefined;
      for (const { name, resolve } of scalars) {
        const value = (parent[name] = resolve(parent));
        if (value instanceof Promise)
          (waits ??= []).push(value.then((result) => (parent[name] = result)));
      }
      return waits ? Promise.all(waits).then(() => parent) : parent;
    };
  }

  /** What becomes of a value that is there. */
  #converterOf(declared: GraphQLOutputType, step: Step): Complete {
    const type = graphql.getNullableType(declared);
    if (graphql.isLeafType(type))
      return (value) => {
        const serialized = type.serialize(value);
        // The compiled code takes a bare NaN for a failure, and JSON writes the boxed one the same.
        if (Number.isNaN(serialized)) return Object(serialized);
        return (
          serialized ??
          new Error(
            `Expected \`${type}.serialize\` to return non-nullable value.`,
          )
        );
      };
    if (!graphql.isListType(type)) return this.parentMaker(step.inner!);
    const complete = this.#completerOf(type.ofType as GraphQLOutputType, step);
    return (value, prev) =>
      typeof value === "object" && Symbol.iterator in value!
        ? [...(value as Iterable<unknown>)].map((item, key) =>
            complete(item, { prev, key, typename: undefined }),
          )
        : new graphql.GraphQLError(
            `Expected Iterable, but did not find one for field "${step.parentType}.${step.field.name}".`,
          );
  }

  #completerOf(type: GraphQLOutputType, step: Step): Complete {
    const convert = this.#converterOf(type, step);
    const later = (value: PromiseLike<unknown>, path: Path) =>
      Promise.resolve(value).then((result) => complete(result, path), asError);
    function complete(value: unknown, path: Path): unknown {
      if (value === null || value === undefined) return null;
      try {
        if (typeof value !== "object") return convert(value, path);
        if (isPromise(value)) return later(value, path);
        return value instanceof Error ? value : convert(value, path);
      } catch (error) {
        return asError(error);
      }
    }
    return complete;
  }

  /** Calls the field's own resolver with what graphql would give it. */
  #resolverOf(step: Step): StepResolver {
    const request = this.#request;
    const { schema, fragments, rootValue, operation, variableValues } = request;
    const { key, field, nodes, parentType } = step;
    const resolve =
      field.resolve ?? request.fieldResolver ?? graphql.defaultFieldResolver;
    const complete = this.#completerOf(field.type, step);
    const isProperty =
      resolve === graphql.defaultFieldResolver && field.args.length === 0;
    return ({ source, path: prev }) => {
      const path = { prev, key, typename: parentType.name };
      try {
        // Most fields are columns, for which making an `info` would be most of the work.
        if (isProperty && typeof source === "object" && source !== null) {
          const value = (source as Record<string, unknown>)[field.name];
          if (typeof value !== "function") return complete(value, path);
        }
        const args =
          field.args.length > 0
            ? graphql.getArgumentValues(field, nodes[0]!, variableValues)
            : {};
        const value = resolve(source, args, request.contextValue, {
          fieldName: field.name,
          fieldNodes: nodes,
          returnType: field.type,
          parentType,
          path,
          schema,
          fragments,
          rootValue,
          operation,
          variableValues,
        });
        return complete(value, path);
      } catch (error) {
        return asError(error);
      }
    };
  }
}
