import { execute, parse, validate } from "graphql";

/** Times and large numbers arrive as text, and are compared by their values. */
const valueOf = (given, stored) =>
  typeof stored === "bigint"
    ? BigInt(given)
    : /^\d{4}-\d\d-\d\dT/.test(stored)
      ? Date.parse(given)
      : given;
const comparing = (test) => (a, b) =>
  a != null && test(valueOf(a, a), valueOf(b, a));
const isNull = (a, b) => (a == null) === b;
const TESTS = {
  _eq: comparing((a, b) => a === b),
  _gt: comparing((a, b) => a > b),
  _gte: comparing((a, b) => a >= b),
  _lt: comparing((a, b) => a < b),
  _lte: comparing((a, b) => a <= b),
  _in: (a, list) => list.some((b) => TESTS._eq(a, b)),
  _is_null: isNull,
  _isNull: isNull,
};

const passes = (row, where = {}) =>
  Object.entries(where).every(([name, tests]) =>
    name === "_and" || name === "_or"
      ? tests[name === "_or" ? "some" : "every"]((each) => passes(row, each))
      : Object.entries(tests).every(([test, value]) =>
          TESTS[test](row[name], value),
        ),
  );

/** Hasura answers with status 200, and has an error's place in its extensions. */
export const hasuraError = (code, message, path = "$") =>
  Response.json({ errors: [{ message, extensions: { path, code } }] });

/** Hasura's words for a field that the schema, which is that of a role, does not have. */
function invalidQuery(document, { message, nodes: [node] }) {
  const [, field, type] = /field "(\w+)" on type "(\w+)"/.exec(message) ?? [];
  if (!field) return hasuraError("validation-failed", message);
  const around = ({ selectionSet }) => {
    const inner = selectionSet?.selections.find(
      ({ loc }) => loc.start <= node.loc.start && node.loc.end <= loc.end,
    );
    return inner ? `.selectionSet.${inner.name.value}${around(inner)}` : "";
  };
  return hasuraError(
    "validation-failed",
    `field '${field}' not found in type: '${type}'`,
    `$${around(document.definitions[0])}`,
  );
}

/**
 * A `fetch` that answers for one table of a Hasura schema, from `rows`, under either convention for names. As under a
 * role's limit, it gives at most `limit` rows at a time. `trigger` gives what each write sets besides.
 */
export function hasuraStandIn(
  schema,
  table,
  rows,
  defaults,
  { limit: most = 2, stringifiesNumbers = false, trigger = () => ({}) } = {},
) {
  let lastId = rows.length;
  const matching = (where) => rows.filter((row) => passes(row, where));
  const changed = (returning) => ({
    returning,
    affected_rows: returning.length,
    affectedRows: returning.length,
  });
  function list({ where, limit = most, order_by, orderBy = order_by }) {
    const [[field, direction]] = Object.entries(orderBy?.[0] ?? { id: "asc" });
    const sign = /desc/i.test(direction) ? -1 : 1;
    return matching(where)
      .sort((a, b) => (TESTS._gt(a[field], b[field]) ? sign : -sign))
      .slice(0, Math.min(limit, most));
  }
  const resolvers = {
    [table]: list,
    [`${table}_aggregate`]: ({ where }) => ({
      aggregate: { count: matching(where).length },
    }),
    [`insert_${table}`]: ({ objects }) =>
      changed(
        objects.map((object) => {
          rows.push({ ...defaults, id: ++lastId, ...object, ...trigger() });
          return rows.at(-1);
        }),
      ),
    [`update_${table}`]: ({ where, _set }) =>
      changed(
        matching(where).map((row) => Object.assign(row, _set, trigger())),
      ),
    [`delete_${table}`]: ({ where }) =>
      changed(
        matching(where).flatMap((row) => rows.splice(rows.indexOf(row), 1)),
      ),
  };
  const rootValue = { ...resolvers };
  for (const [name, resolver] of Object.entries(resolvers))
    rootValue[name.replace(/_(.)/g, (_, next) => next.toUpperCase())] =
      resolver;

  return async (_, { body }) => {
    const { query, variables: variableValues } = JSON.parse(body);
    if (query.startsWith("mutation") && !schema.getMutationType())
      return hasuraError("validation-failed", "no mutations exist");
    const document = parse(query);
    const [problem] = validate(schema, document);
    if (problem) return invalidQuery(document, problem);
    const result = await execute({
      schema,
      document,
      rootValue,
      variableValues,
    });
    // By default a bigint is a bare number, however large.
    const json = JSON.stringify(result, (__, value) =>
      typeof value === "bigint" ? `bigint ${value}` : value,
    ).replace(/"bigint (-?\d+)"/g, stringifiesNumbers ? '"$1"' : "$1");
    return new Response(json);
  };
}
