import { ApolloServer } from "@apollo/server";
import fc from "fast-check";
import * as graphql from "graphql";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { execute, withExecutor } from "../src";

const SDL = `
  directive @cacheControl(maxAge: Int) on FIELD_DEFINITION
  scalar JSON
  scalar Picky
  enum Size { S M }
  input Page { first: Int! = 10 after: ID constructor: String }
  input By @oneOf { id: ID name: String }
  interface Named { name: String }
  type Box implements Named {
    name: String size: Size must: Int! later: Int getter: Int picky: Picky
    grid: [[Int!]] mixed: [Int] endless: [Int] noList: [Int]
    inner(take: Int = 2): [Box] sure: [Box!] first: Box! info: JSON
  }
  type Other implements Named { name: String }
  type Query {
    boxes: [Box]! box: Box named: Named throws(what: JSON): Int
    echo(json: JSON, page: Page = {}, by: By, ids: [ID], must: Int! = 1): JSON
    cached: Int @cacheControl(maxAge: 60)
  }
  type Mutation { touch: Int! }`;
const schema = graphql.buildSchema(SDL);

const coded = (code) =>
  new graphql.GraphQLError(code, { extensions: { code } });
schema.getType("Picky").serialize = (value) => {
  if (value === "bad") throw coded("PICKY");
  return value;
};

const box = (values) => ({
  later: async () => 1,
  get getter() {
    throw new Error("The getter failed.");
  },
  mixed: () => [Promise.reject(coded("ITEM")), 1, Promise.resolve(2), "x"],
  *endless() {
    yield 1;
    throw new Error("The list failed.");
  },
  noList: "12",
  inner: async ({ take }) => values.boxes.slice(0, take),
  // graphql leaves a rejection unhandled if one item fails at once and an earlier one later.
  sure: () => values.boxes.map(async (each) => each),
  first: () => values.boxes[0],
  info: (_, context, info) => ({
    context,
    keys: Object.keys(info),
    path: JSON.stringify(info.path, ["prev", "key", "typename"]),
    nodes: info.fieldNodes.map(({ loc }) => loc.start),
    types: `${info.parentType} ${info.returnType}`,
    operation: graphql.print(info.operation),
    fragments: Object.keys(info.fragments),
    variables: info.variableValues,
    isOwn: info.schema === schema && info.rootValue === rootValue,
  }),
  ...values,
});
const small = box({ size: "S", must: "many", picky: "bad", boxes: [] });
const large = box({
  name: "L",
  size: "M",
  must: 1,
  picky: "good",
  grid: [[1, null], null, []],
  boxes: [small, null, small],
});
let calls;
const rootValue = {
  boxes: async () => (calls++, [large, null, small]),
  box: () => (calls++, large),
  named: () => (calls++, { __typename: "Other", name: "O" }),
  throws: ({ what }) => (calls++, Promise.reject(what)),
  // The prototypes show whether `constructor` was given.
  echo: (args) => (calls++, [args, typeof args.page?.constructor]),
  touch: () => (calls++, "not a number"),
  cached: 1,
};

const argsOf = (text, variableValues) => ({
  schema,
  rootValue,
  variableValues,
  contextValue: { user: 1 },
  document: graphql.parse(text),
});

/** graphql's own objects have no prototype. */
const isCompiled = ({ data }) => data instanceof Object;

const described = (error) =>
  JSON.stringify([
    error,
    error.positions,
    error.originalError?.name,
    error.originalError?.extensions,
  ]);

/** Gives both results, once they are seen to have called the root's resolvers equally often. */
async function bothResults(text, variables) {
  calls = 0;
  const own = await graphql.execute(argsOf(text, variables));
  const ownCalls = calls;
  const ours = await execute(argsOf(text, variables));
  expect(calls - ownCalls).toBe(ownCalls);
  expect(JSON.stringify(ours.data)).toBe(JSON.stringify(own.data));
  return [ours, own];
}

async function expectSame(text, variables) {
  const [ours, own] = await bothResults(text, variables);
  expect(ours.errors?.map(described).sort()).toEqual(
    own.errors?.map(described).sort(),
  );
  return ours;
}

test.each([
  ["{ boxes { size name __typename later } }"],
  ["{ boxes { name must must } }"],
  ["{ boxes { getter picky grid } }"],
  ["{ box { mixed endless noList } }"],
  ["{ box { sure { must } } }"],
  ["{ box { first { first { name } } } }"],
  ["{ boxes { constructor: name toString: size then: must idx0: later } }"],
  ['{ a: throws(what: "text") b: throws(what: { message: "m" }) c: throws }'],
  [
    "query Q($n: Int = 1) { boxes { a: inner(take: $n) { info ...f } } } fragment f on Box { info }",
  ],
  [
    "query ($a: Boolean!) { box { size @skip(if: $a) name size ...f @skip(if: $a) inner { ...f @include(if: $a) } } } fragment f on Named { name @include(if: $a) ... on Other { other: name } }",
    { a: true },
    { a: false },
  ],
  ["{ box { name @skip(if: true) } }"],
  ['{ echo(json: ["`${1}\\u2028", { __proto__: 1 }], by: { id: 1 }) }'],
  ["query ($x: JSON) { echo(json: { in: [$x] }) }", { x: { a: 1 } }, {}],
  [
    "query ($n: Int = 3, $id: ID) { echo(page: { first: $n, after: $id }, ids: [$id], must: $n) }",
    {},
    { id: null },
    { n: null },
  ],
  ["query ($by: By) { echo(by: $by) }", { by: { name: "a" } }],
])("%s is compiled, and answered as graphql does", async (text, ...cases) => {
  for (const variables of cases.length > 0 ? cases : [undefined])
    expect(isCompiled(await expectSame(text, variables))).toBe(true);
});

const doubling = Array.from(
  { length: 12 },
  (_, n) =>
    `fragment f${n} on Box { a: inner { ...f${n + 1} } b: inner { ...f${n + 1} } }`,
);

test.each([
  ["a mutation", "mutation { a: touch b: touch }"],
  ["a bad variable", "query ($by: By) { echo(by: $by) }", { by: {} }],
  [
    "a null condition",
    "query ($a: Boolean = true) { box { name @skip(if: $a) } }",
    { a: null },
  ],
  ["two operations", "query A { box { name } } query B { box { size } }"],
  ["an interface", "{ box { name } named { name } }"],
  ["introspection", '{ __type(name: "Size") { kind } }'],
  ["the alias __proto__", "{ box { __proto__: name } }"],
  ["a long alias", `{ ${"a".repeat(20_000)}: box { name size } }`],
  [
    "fragments that double",
    `{ box { ...f0 } } ${doubling.join(" ")} fragment f12 on Box { name }`,
  ],
])("%s is left to graphql", async (_, text, variables) => {
  expect(isCompiled(await expectSame(text, variables))).toBe(false);
});

test("where code cannot be made from text, graphql answers", async () => {
  vi.stubGlobal("Function", function () {
    throw new EvalError("Code generation from strings disallowed");
  });
  onTestFinished(vi.unstubAllGlobals);
  expect(isCompiled(await expectSame("{ forbidden: box { name } }"))).toBe(
    false,
  );
});

test("a shape is compiled once, whatever its values, and is forgotten when many others follow", async () => {
  const made = vi.spyOn(globalThis, "Function");
  onTestFinished(() => made.mockRestore());
  const compiles = async (text) => {
    made.mockClear();
    await execute(argsOf(text));
    return made.mock.calls.length > 0;
  };
  expect(await compiles("{ once: echo(json: 1) }")).toBe(true);
  expect(await compiles("{ once: echo(json: 2) }")).toBe(false);
  const compiled = [];
  for (let n = 0; n < 1020; n++)
    compiled.push(
      await compiles(`{ ${"a".repeat(n < 20 ? 20_000 : 1)}${n}: echo }`),
    );
  // The long ones fill the cache, and it stays as it is for a while.
  expect(compiled.slice(20, 1000)).not.toContain(true);
  expect(await compiles("{ once: echo(json: 1) }")).toBe(true);
});

test("requests share neither their variables nor their arguments", async () => {
  const seen = [];
  const echo = (args, _, info) => void seen.push([args.json, info]);
  const args = {
    ...argsOf("{ a: echo(json: {}) b: echo(json: {}) }"),
    rootValue: { echo },
  };
  await Promise.all([execute(args), execute(args)]);
  const variables = seen.map(([, info]) => info.variableValues);
  expect(variables.map((each) => variables.indexOf(each))).toEqual([
    0, 0, 2, 2,
  ]);
  expect(new Set(seen.map(([json]) => json)).size).toBe(4);
});

test("random queries give graphql's data, and errors where it does", async () => {
  const directive = fc.constantFrom(
    "",
    "",
    "@skip(if: $a)",
    "@include(if: $a)",
  );
  const leaf = fc.constantFrom(
    ..."name size must later getter picky grid endless info".split(" "),
  );
  const head = fc.constantFrom(
    ...["inner", "one: inner(take: 1)", "sure", "first", "...", "... on Box"],
  );
  const { set } = fc.letrec((tie) => ({
    set: fc
      .array(tie("selection"), { minLength: 1, maxLength: 4 })
      .map((selections) => `{ ${selections.join(" ")} }`),
    selection: fc
      .oneof(
        { maxDepth: 3 },
        fc.tuple(leaf, directive),
        fc.tuple(head, directive, tie("set")),
      )
      .map((parts) => parts.join(" ")),
  }));
  await fc.assert(
    fc.asyncProperty(set, fc.boolean(), async (text, a) => {
      const query = `query ($a: Boolean!) { boxes ${text} }`;
      const [ours, own] = await bothResults(query, { a });
      expect(isCompiled(ours)).toBe(true);
      // Which of several causes of one null is reported depends on the order of promises.
      for (const { path } of ours.errors ?? [])
        expect(path.reduce((at, key) => at && at[key], ours.data)).toBe(null);
      expect(ours.errors?.length ?? 0).toBeGreaterThanOrEqual(
        own.errors?.length ?? 0,
      );
      expect(!ours.errors).toBe(!own.errors);
    }),
    { seed: 1, numRuns: 100 },
  );
});

describe("withExecutor", () => {
  async function ask(adapt, query) {
    const events = [];
    const plugin = {
      requestDidStart: async () => ({
        didEncounterErrors: async ({ errors }) => events.push(errors.length),
        executionDidStart: async () => ({
          willResolveField: ({ info }) => void events.push(info.fieldName),
        }),
      }),
    };
    const server = new ApolloServer(
      adapt({
        // Apollo wraps the resolvers of the schema that it is given.
        schema: graphql.buildSchema(SDL),
        rootValue: () => rootValue,
        plugins: [plugin],
        includeStacktraceInErrorResponses: false,
        formatError: (error) => ({ ...error, message: "Formatted." }),
      }),
    );
    const { body, http } = await server.executeOperation({ query });
    await server.stop();
    return { ...body.singleResult, events, http };
  }

  test.each([
    "{ box { name getter } }",
    "{ cached }",
    "query ($n: Int!) { echo(must: $n) }",
    "mutation { touch }",
  ])("Apollo's plugins and formatting see %s as before", async (query) => {
    const shown = ({ http, ...rest }) =>
      JSON.stringify([rest.data, rest.errors, rest.events, [...http.headers]]) +
      http.status;
    expect(shown(await ask(withExecutor, query))).toBe(
      shown(await ask((options) => options, query)),
    );
  });

  test("Apollo runs the compiled query", async () => {
    expect(isCompiled(await ask(withExecutor, "{ cached }"))).toBe(true);
  });

  test("options without a schema are refused", () => {
    expect(() => withExecutor({ typeDefs: "type Query { a: ID }" })).toThrow(
      "needs Apollo's option `schema`",
    );
  });
});

test("NaN from a custom scalar is no error", async () => {
  const result = await execute({
    schema: graphql.buildSchema("scalar Any type Query { any: Any }"),
    document: graphql.parse("{ any }"),
    rootValue: { any: NaN },
  });
  expect(JSON.stringify(result)).toBe('{"data":{"any":null}}');
});
