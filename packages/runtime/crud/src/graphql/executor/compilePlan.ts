// graphql-jit is given only the shape of an answer, as a small schema and query of its own. It builds the objects, waits for
// promises and spreads nulls. Its own reading of inputs differs from graphql's: it drops a variable inside a JSON literal, for one.
// So no value of a client's reaches the compiled code, and queries that differ only in their values share it.
import {
  GraphQLList,
  GraphQLNonNull,
  GraphQLObjectType,
  GraphQLScalarType,
  GraphQLSchema,
  isListType,
  isNonNullType,
  Kind,
  OperationTypeNode,
  type DocumentNode,
  type GraphQLFieldResolver,
  type GraphQLOutputType,
  type SelectionSetNode,
} from "graphql";
import { compileQuery, isCompiledQuery, type CompiledQuery } from "graphql-jit";
import type { Plan, Steps } from "./plan";
import { nameOf, type Parent, type StepResolver } from "./resolveField";

/** Its context is the list of a request's resolvers. */
type Query = CompiledQuery["query"];

/** The resolvers have serialized each value already. */
const LEAF = new GraphQLScalarType({ name: "Leaf" });

const resolverAt =
  (index: number): GraphQLFieldResolver<Parent, StepResolver[]> =>
  (parent, _, resolvers) =>
    resolvers[index]!(parent);

function wrappedLike(
  model: GraphQLOutputType,
  named: GraphQLOutputType,
): GraphQLOutputType {
  if (isNonNullType(model))
    return new GraphQLNonNull(wrappedLike(model.ofType, named));
  return isListType(model)
    ? new GraphQLList(wrappedLike(model.ofType, named))
    : named;
}

function typeOf(name: string, steps: Steps): GraphQLObjectType {
  const fields = [...steps.values()].map((step) => {
    const { index, field, inner } = step;
    const named = inner ? typeOf(`T${index}`, inner) : LEAF;
    const type = wrappedLike(field.type, named);
    return [nameOf(step), { type, resolve: inner && resolverAt(index) }];
  });
  return new GraphQLObjectType({ name, fields: Object.fromEntries(fields) });
}

const selectionOf = (steps: Steps): SelectionSetNode => ({
  kind: Kind.SELECTION_SET,
  selections: [...steps.values()].map((step) => ({
    kind: Kind.FIELD,
    alias: { kind: Kind.NAME, value: step.key },
    name: { kind: Kind.NAME, value: nameOf(step) },
    selectionSet: step.inner && selectionOf(step.inner),
  })),
});

function compile(root: Steps): Query | undefined {
  const schema = new GraphQLSchema({ query: typeOf("Root", root) });
  const document: DocumentNode = {
    kind: Kind.DOCUMENT,
    definitions: [
      {
        kind: Kind.OPERATION_DEFINITION,
        operation: OperationTypeNode.QUERY,
        selectionSet: selectionOf(root),
      },
    ],
  };
  const compiled = compileQuery(schema, document, undefined, {
    disablingCapturingStackErrors: true,
  });
  // It fails where the platform forbids making code from text.
  return isCompiledQuery(compiled) ? compiled.query : undefined;
}

const shapeOf = (steps: Steps): string =>
  [...steps.values()]
    .map(
      ({ key, field, inner }) =>
        `${key}:${field.type}${inner ? `{${shapeOf(inner)}}` : ""}`,
    )
    .join();

/** The sum of the sizes of the plans that are kept, which take some 20 MB. */
const ROOM = 300_000;
/** What even the smallest compiled query takes. */
const OVERHEAD = 100;
/** Compiling takes longer than one run by graphql, so a full cache is emptied only after this many queries that it lacked. */
const PATIENCE = 1000;

const queries = new Map<string, Query | undefined>();
let [used, misses] = [0, 0];

export function compiledFor({ root, size }: Plan): Query | undefined {
  const shape = shapeOf(root);
  if (queries.has(shape)) return queries.get(shape);
  if (used > ROOM) {
    if (++misses < PATIENCE) return undefined;
    queries.clear();
    [used, misses] = [0, 0];
  }
  const query = compile(root);
  queries.set(shape, query);
  used += size + OVERHEAD;
  return query;
}
