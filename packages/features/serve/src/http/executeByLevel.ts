// This stands in for graphql's `execute`, which spends more on each scalar of each row than the database and the engine
// together. It takes a field for all rows at once. It knows only queries that succeed, and leaves the rest to `execute`.
import { addToGroup } from "@schemawright/diagnostics";
import * as graphql from "graphql";
import type {
  ExecutionArgs,
  ExecutionResult,
  FieldNode,
  GraphQLObjectType,
  GraphQLOutputType,
  GraphQLResolveInfo,
  SelectionNode,
} from "graphql";

type Source = Record<string, unknown>;
type Path = GraphQLResolveInfo["path"] | undefined;
type Request = Pick<
  GraphQLResolveInfo,
  "schema" | "fragments" | "operation" | "variableValues" | "rootValue"
> & { context: unknown };

/** The functions for variables and arguments are public since 16.5, and change in 17. */
const IS_SUPPORTED =
  graphql.versionInfo.major === 16 && graphql.versionInfo.minor >= 5;

function giveUp(): never {
  throw new Error("This is for graphql's executor.");
}

/** The fields of a selection by their names in the response, with fragments spread. */
function collect(
  request: Request,
  type: GraphQLObjectType,
  selections: readonly SelectionNode[],
  fields = new Map<string, FieldNode[]>(),
): Map<string, FieldNode[]> {
  for (const each of selections) {
    if (each.directives?.length) giveUp();
    if (each.kind === graphql.Kind.FIELD) {
      const key = (each.alias ?? each.name).value;
      if (key === "__proto__") giveUp();
      addToGroup(fields, key, each);
      continue;
    }
    const { typeCondition, selectionSet } =
      each.kind === graphql.Kind.INLINE_FRAGMENT
        ? each
        : request.fragments[each.name.value]!;
    if (typeCondition && typeCondition.name.value !== type.name) giveUp();
    collect(request, type, selectionSet.selections, fields);
  }
  return fields;
}

async function complete(
  request: Request,
  declared: GraphQLOutputType,
  nodes: FieldNode[],
  values: unknown[],
  path: Path,
): Promise<unknown[]> {
  const type = graphql.getNullableType(declared);
  const present = values.filter(
    (value) => value !== null && value !== undefined,
  );
  if (type !== declared && present.length < values.length) giveUp();
  let results: unknown[];
  if (graphql.isLeafType(type))
    results = present.map((value) => type.serialize(value) ?? giveUp());
  else if (graphql.isListType(type)) {
    const lists = present.map((value): unknown[] =>
      Array.isArray(value) ? value : giveUp(),
    );
    const items = await complete(
      request,
      type.ofType as GraphQLOutputType,
      nodes,
      lists.flat(),
      path,
    );
    let end = 0;
    results = lists.map(({ length }) => items.slice(end, (end += length)));
  } else if (graphql.isObjectType(type)) {
    const selections = nodes.flatMap((node) => node.selectionSet!.selections);
    results = await resolve(
      request,
      type,
      selections,
      present as Source[],
      path,
    );
  } else giveUp();
  let next = 0;
  return values.map((value) =>
    value === null || value === undefined ? null : results[next++],
  );
}

async function resolve(
  request: Request,
  parentType: GraphQLObjectType,
  selections: readonly SelectionNode[],
  sources: Source[],
  prev: Path,
): Promise<Source[]> {
  if (sources.length === 0) return [];
  const fields = [...collect(request, parentType, selections)];
  const columns = await Promise.all(
    fields.map(async ([key, fieldNodes]) => {
      const fieldName = fieldNodes[0]!.name.value;
      if (fieldName === "__typename") return sources.map(() => parentType.name);
      const field = parentType.getFields()[fieldName] ?? giveUp();
      const path = { prev, key, typename: parentType.name };
      const info = {
        ...request,
        fieldName,
        fieldNodes,
        parentType,
        returnType: field.type,
        path,
      };
      const args = graphql.getArgumentValues(
        field,
        fieldNodes[0]!,
        request.variableValues,
      );
      const values = field.resolve
        ? await Promise.all(
            sources.map((source) =>
              field.resolve!(source, args, request.context, info),
            ),
          )
        : sources.map((source) =>
            typeof source[fieldName] === "function"
              ? giveUp()
              : source[fieldName],
          );
      return complete(request, field.type, fieldNodes, values, path);
    }),
  );
  const keys = fields.map(([key]) => key);
  return sources.map((_, row) => {
    const result: Source = {};
    for (let column = 0; column < keys.length; column++)
      result[keys[column]!] = columns[column]![row];
    return result;
  });
}

async function query({
  schema,
  document,
  operationName,
  variableValues,
  contextValue,
}: ExecutionArgs): Promise<ExecutionResult> {
  const operation = graphql.getOperationAST(document, operationName);
  if (!IS_SUPPORTED || operation?.operation !== "query") giveUp();
  const { coerced } = graphql.getVariableValues(
    schema,
    operation.variableDefinitions ?? [],
    variableValues ?? {},
  );
  const fragments = document.definitions.filter(
    (each) => each.kind === graphql.Kind.FRAGMENT_DEFINITION,
  );
  const request = {
    schema,
    operation,
    fragments: Object.fromEntries(
      fragments.map((each) => [each.name.value, each]),
    ),
    variableValues: coerced ?? giveUp(),
    rootValue: undefined,
    context: contextValue,
  };
  const [data] = await resolve(
    request,
    schema.getQueryType()!,
    operation.selectionSet.selections,
    [{}],
    undefined,
  );
  return { data };
}

/** A query changes nothing, so one that fails is simply run again, for graphql's own account of its errors. */
export const executeByLevel = (args: ExecutionArgs): Promise<ExecutionResult> =>
  query(args).catch(() => graphql.execute(args));
