import { graphql } from "graphql";

const TESTS = { _eq: (a, b) => a === b, _gt: (a, b) => a > b };

/** A `fetch` that answers for one table of a Hasura schema, from `rows`, and gives at most two at a time. */
export function hasuraStandIn(schema, table, rows, defaults) {
  let lastId = 0;
  const matching = (where) =>
    rows.filter((row) =>
      Object.entries(where).every(([name, tests]) =>
        Object.entries(tests).every(([test, value]) =>
          TESTS[test](row[name], value),
        ),
      ),
    );
  const changed = (returning) => ({
    returning,
    affected_rows: returning.length,
  });
  const rootValue = {
    [table]: ({ where = {} }) => matching(where).slice(0, 2),
    [`insert_${table}`]: ({ objects }) =>
      changed(
        objects.map(
          (object) =>
            rows[rows.push({ ...defaults, id: ++lastId, ...object }) - 1],
        ),
      ),
    [`update_${table}`]: ({ where, _set }) =>
      changed(matching(where).map((row) => Object.assign(row, _set))),
    [`delete_${table}`]: ({ where }) =>
      changed(
        matching(where).flatMap((row) => rows.splice(rows.indexOf(row), 1)),
      ),
  };
  return async (_, { body }) => {
    const { query: source, variables: variableValues } = JSON.parse(body);
    return Response.json(
      await graphql({ schema, source, rootValue, variableValues }),
    );
  };
}
