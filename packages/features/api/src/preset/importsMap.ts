import {
  signed,
  type Args,
  type DecoratorCall,
  type DecoratorContext,
  type SignedFactory,
} from "@schemawright/classes";
import {
  call,
  importedSymbol,
  optionsOrNothing,
  thunk,
  type Call,
  type Expression,
} from "@schemawright/emit";

export const CRUD_PACKAGE = "schemawright/crud";

export const crudCall = (name: string, ...args: Expression[]): Call =>
  call(importedSymbol(CRUD_PACKAGE, name), ...args);

const OPERATIONS = ["create", "list", "details", "update", "delete"];
const DIRECTIONS = ["asc", "desc"];
const STRATEGIES =
  "EXACT IN IS EXISTS CONTAINS STARTS_WITH ENDS_WITH BETWEEN BETWEEN_STRICT LESS_THAN LESS_THAN_OR_EQUAL GREATER_THAN GREATER_THAN_OR_EQUAL".split(
    " ",
  );
const ALL_FLAGS = {
  all: "Boolean",
  allShallow: "Boolean",
  allNested: "Boolean",
};

const decorator = (name: string, ...args: Expression[]): DecoratorCall => ({
  name,
  importPath: CRUD_PACKAGE,
  args,
});

function operationsIn(
  { operations }: Args,
  known: readonly string[],
  { reject }: DecoratorContext,
): string[] | undefined {
  return (operations as string[] | undefined)?.map((name) =>
    known.includes(name.toLowerCase())
      ? name.toLowerCase()
      : reject(`has no operation "${name}"`, `It takes ${known.join(", ")}.`),
  );
}

/** `all` and `basic` stand for lists. As enum values, the built-in operations may be in capitals. */
function groupsIn(value: unknown, { reject }: DecoratorContext): Expression {
  const names = [value].flat().map((name) => {
    if (typeof name !== "string") return reject("needs names of operations");
    const lower = name.toLowerCase();
    return [...OPERATIONS, "all", "basic"].includes(lower) ? lower : name;
  });
  if (names.includes("all")) return "all";
  if (names.join() === "basic") return "basic";
  return names.flatMap((name) =>
    name === "basic" ? OPERATIONS.slice(0, 4) : name,
  );
}

const enabling = (
  name: string,
  { properties, ...options }: Args,
): DecoratorCall =>
  properties === undefined
    ? decorator(name, optionsOrNothing(options))
    : decorator(name, properties, optionsOrNothing(options));

export const crud: Readonly<Record<string, SignedFactory>> = {
  EntityRoute: signed(
    {
      on: "type",
      parameters: {
        path: "String",
        operations: "[String!]",
        allowSoftDelete: "Boolean",
        scope: "String",
        options: "String",
      },
    },
    (args, context) => {
      const { path, allowSoftDelete, scope, options } = args;
      const own = optionsOrNothing({
        allowSoftDelete,
        scope: scope && context.imported(scope as string),
      });
      if (options && own)
        context.reject(
          'takes either "options", or "scope" and "allowSoftDelete"',
        );
      return decorator(
        "EntityRoute",
        { path, operations: operationsIn(args, OPERATIONS, context) },
        options ? context.imported(options as string) : own,
      );
    },
  ),
  Groups: signed(
    { on: "field", parameters: { operations: "[String!]", byRoot: "JSON" } },
    ({ operations, byRoot }, context) => {
      if (
        byRoot !== undefined &&
        (typeof byRoot !== "object" || byRoot === null || Array.isArray(byRoot))
      )
        context.reject(
          'needs an object for "byRoot"',
          "Write byRoot: { user: [list, details] }.",
        );
      const roots = Object.entries(byRoot ?? {}).map(([table, value]) => [
        table,
        groupsIn(value, context),
      ]);
      const calls = [
        ...(operations
          ? [decorator("Groups", groupsIn(operations, context))]
          : []),
        ...(byRoot ? [decorator("Groups", Object.fromEntries(roots))] : []),
      ];
      return calls.length > 0
        ? calls
        : context.reject("needs an argument", "It takes operations, byRoot.");
    },
  ),
  Subresource: signed(
    {
      on: "field",
      parameters: {
        path: "String",
        operations: "[String!]",
        maxDepth: "Int",
        canBeNested: "Boolean",
        canHaveNested: "Boolean",
      },
    },
    (args, context) =>
      decorator(
        "Subresource",
        thunk(
          context.fieldClass ??
            context.reject("belongs on a field whose type is an object"),
        ),
        optionsOrNothing({
          ...args,
          operations: operationsIn(
            args,
            OPERATIONS.filter((name) => name !== "update"),
            context,
          ),
        }),
      ),
  ),
  MaxDepth: signed(
    { on: "either", parameters: { depth: "Int" } },
    ({ depth }) => decorator("MaxDepth", depth),
  ),
  Search: signed(
    {
      on: "either",
      parameters: {
        strategy: STRATEGIES,
        properties: "[String!]",
        ...ALL_FLAGS,
      },
    },
    ({ strategy, ...rest }, { field, reject }) => {
      if (!field)
        return enabling("Search", { ...rest, defaultWhereStrategy: strategy });
      if (Object.keys(rest).length > 0)
        reject('takes only "strategy" on a field');
      return decorator("Search", strategy);
    },
  ),
  Pagination: signed(
    {
      on: "type",
      parameters: {
        properties: "[String!]",
        ...ALL_FLAGS,
        defaultOrderBys: "[String!]",
        defaultOrderDirection: DIRECTIONS,
        defaultRetrievedItemsLimit: "Int",
        autoApplyOrderBys: "Boolean",
      },
    },
    (args) => enabling("Pagination", args),
  ),
  OrderBy: signed(
    {
      on: "field",
      parameters: { direction: DIRECTIONS, relationProp: "String" },
    },
    ({ direction, relationProp }) =>
      decorator("OrderBy", direction, relationProp),
  ),
};
