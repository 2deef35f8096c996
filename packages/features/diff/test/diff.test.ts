import { expect, test } from "vitest";
import { committedProject } from "../../../dev/support/git";
import { runIn } from "../../../dev/support/inProcess";
import { testProject } from "../../../dev/support/testProject";
import { printChanges } from "../src/printChanges";

async function diff(before, after, files = {}, ...flags) {
  const project = testProject({
    "old.graphql": before,
    "new.graphql": after,
    ...files,
  });
  const { status, stdout } = await runIn(
    project,
    "diff",
    "old.graphql",
    "new.graphql",
    "--json",
    ...flags,
  );
  const result = JSON.parse(stdout);
  expect(result.ok).toBe(status === 0);
  return { status, ...result };
}

const kindsOf = ({ api }) => api.map(({ level, type }) => `${level} ${type}`);
const taking = (input) => `type Query { a(i: I): Int } input I ${input}`;

test.each([
  [
    "type Query { a: Int, b: Int }",
    "type Query { a: Int, b: Int @hidden }",
    ["breaking FIELD_REMOVED"],
  ],
  [
    "type Query { a: Int, b: B @hidden } type B { b: Int }",
    '"New" type Query { a: Int @index }',
    [],
  ],
  [
    "type Query { a: [Int] }",
    "type Query { a: [Int!]! @deprecated, b: Date }",
    [
      "safe TYPE_ADDED",
      "safe TYPE_CHANGED_SAFELY",
      "safe DEPRECATED",
      "safe FIELD_ADDED",
    ],
  ],
  [
    "schema { query: A } type A { a: Int } type B { a: Int }",
    "schema { query: B } type A { a: Int } type B { a: Int }",
    ["breaking ROOT_TYPE_CHANGED"],
  ],
  [
    taking("{ a: Int }"),
    taking("@oneOf { a: Int }"),
    ["breaking ONE_OF_ADDED"],
  ],
  [
    taking("@oneOf { a: Int }"),
    taking("{ a: Int = 1 }"),
    ["safe ONE_OF_REMOVED", "safe DEFAULT_ADDED"],
  ],
  [
    taking("{ a: Int = 1 }"),
    taking("{ a: Int = 2 }"),
    ["dangerous INPUT_FIELD_DEFAULT_VALUE_CHANGE"],
  ],
  [
    taking("{ a: Int }"),
    taking("{ a: Int, b: Int }"),
    ["dangerous OPTIONAL_INPUT_FIELD_ADDED"],
  ],
  [
    "type Query { a(n: Int! = 1): Int }",
    "type Query { a(n: Int!): Int }",
    ["breaking BECAME_REQUIRED", "dangerous ARG_DEFAULT_VALUE_CHANGE"],
  ],
  [
    "type Query { a(j: JSON = { a: [1] }): Int }",
    "type Query { a(j: JSON = { a: [2] }): Int }",
    ["dangerous ARG_DEFAULT_VALUE_CHANGE"],
  ],
  [
    'scalar A @specifiedBy(url: "a")',
    'scalar A @specifiedBy(url: "b")',
    ["dangerous SPECIFICATION_CHANGED"],
  ],
  [
    "type A @crud(operations: [list]) { a: Int }",
    "type A @crud(operations: [list]) @auth { a: Int }",
    ["breaking ROUTE_REMOVED"],
  ],
  [
    "type A @crud { a: Int }",
    'type A @crud @EntityRoute(path: "/b") { a: Int }',
    ["dangerous ROUTE_CHANGED"],
  ],
])("from %s to %s", async (before, after, expected) => {
  const result = await diff(before, after);
  expect(kindsOf(result)).toEqual(expected);
  expect(result.status).toBe(
    expected.some((each) => each.startsWith("breaking")) ? 1 : 0,
  );
});

test("the operations that break are named, whether or not they stay valid", async () => {
  const schema = (book, stage) => `
    type Query { books(where: Where): [Book], count(page: Page): Int }
    type Book { id: ID, ${book} }
    input Where { and: [Where], stage: Stage }
    input Page { size: Int }
    enum Stage { ${stage} }`;
  const { operations, diagnostics } = await diff(
    schema("title: String!, isbn: String, pages: Int", "DRAFT OUT"),
    schema("title: String, pages: Int!, fresh: Int", "OUT"),
    {
      "app/a.graphql": [
        "query Fine($page: Page) { count(page: $page) books { id pages } }",
        "query Spread { books { ...Outer } }",
        "query Nullable { books { name: title } }",
        "query Variable($where: Where) { books(where: $where) { id } }",
        "query Early { books { fresh } }",
        "fragment Outer on Book { ...Inner }",
      ].join("\n"),
      "app/b.ts":
        "gql`fragment Inner on Book { isbn }`;\ngql`{ books { ...Inner } }`;",
    },
    "--documents",
    "app",
  );
  const at = ({ file, line, column }) => `${file}:${line}:${column}`;
  const isbn = expect.stringMatching(
    /^app\/b.ts:1:30 Cannot query field "isbn"/,
  );
  expect(
    operations.map((each) => [
      `${at(each)} ${each.name}`,
      ...each.reasons.map((reason) => `${at(reason)} ${reason.description}`),
    ]),
  ).toEqual([
    ["app/a.graphql:2:1 Spread", isbn],
    [
      "app/a.graphql:3:1 Nullable",
      "app/a.graphql:3:26 Book.title changed type from String! to String.",
    ],
    [
      "app/a.graphql:4:1 Variable",
      expect.stringMatching(
        /^app\/a.graphql:4:16 .*\$where.*DRAFT was removed/,
      ),
    ],
    ["app/b.ts:2:5 null", isbn],
  ]);
  expect(diagnostics).toMatchObject([
    {
      severity: "warning",
      message: expect.stringMatching(/^Early is invalid against the old/),
    },
  ]);
});

test.each([
  ["bad.graphql", ["syntax-error"]],
  ["missing.graphql", ["missing-input", "left-out"]],
])(
  "the document %s gives a warning, and leaves the exit status alone",
  async (path, codes) => {
    const sdl = "type Query { a: Int }";
    expect(
      await diff(sdl, sdl, { "bad.graphql": "query {" }, "--documents", path),
    ).toMatchObject({
      status: 0,
      diagnostics: codes.map((code) => ({ code, severity: "warning" })),
    });
  },
);

test("the errors of both sides are in the JSON", async () => {
  expect(await diff("type {", "type Query { a: Nope }")).toMatchObject({
    status: 1,
    api: [],
    operations: [],
    tables: [],
    diagnostics: [
      { code: "syntax-error", location: { file: "old.graphql" } },
      { code: "unknown-type", location: { file: "new.graphql" } },
    ],
  });
});

test("the options come from the config's classes job", async () => {
  const job = { input: "unread.graphql", out: "out" };
  const money = { ...job, name: "money", scalars: { Money: "string" } };
  const run = async (config, ...flags) => {
    const sdl = "type Query { a: Money }";
    const files = config && {
      "schemawright.config.json": JSON.stringify(config),
    };
    const { status, diagnostics } = await diff(sdl, sdl, files, ...flags);
    return `${status} ${diagnostics[0]?.message ?? ""}`;
  };
  const other = { ...job, kind: "operations" };
  const unknown = '1 Unknown type "Money".';
  expect([
    await run({ jobs: [other, money] }),
    await run({ jobs: [job, money] }, "--job", "money"),
    await run({ jobs: [other] }),
    await run({ copy: {} }),
    await run({ jobs: [job, money] }),
    await run({ jobs: [money] }, "--job", "mony"),
    await run(undefined, "--job", "money"),
  ]).toEqual([
    "0 ",
    "0 ",
    unknown,
    unknown,
    "2 schemawright.config.json has several classes jobs.",
    '2 schemawright.config.json has no classes job "mony".',
    "2 --job needs a config, and there is none.",
  ]);
});

test("a commit is compared with the working tree, and a file with itself", async () => {
  const project = committedProject({
    "s/a.graphql": "type Book @crud { title: String }",
  });
  project.write({ "s/a.graphql": "type Book @crud { name: String }" });
  expect(await runIn(project, "diff", "git:HEAD:s", "s")).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(
      /^Breaking\n {2}Book.title was removed.\n[^]*\nSafe\n {2}Book.name was added/,
    ),
  });
  expect(await runIn(project, "diff", "s", "s")).toEqual({
    status: 0,
    stdout: "",
    stderr: "No change to the API.\n",
  });
});

test("a change to a table is printed with its risks", () => {
  const tables = [
    { description: "Drop a.b", risks: ["loses data", "locks"] },
    { description: "Add a.c", risks: [] },
  ];
  expect(printChanges({ api: [], operations: [], tables })).toBe(
    "Tables\n  Drop a.b (loses data, locks)\n  Add a.c (safe)\n",
  );
});

test("the changes to the tables stand beside those to the API, unless one side is an API alone", () => {
  const project = testProject({
    "old.graphql":
      "type Note @crud { id: Int! size: Int secret: String @hidden }",
    "new.graphql": "type Note @crud { id: Int! size: Int }",
    "schemawright.config.json": JSON.stringify({
      input: "new.graphql",
      out: "model",
      presets: ["typeorm", "crud"],
    }),
  });
  project.write({
    "api.graphql": project.mustRun("sdl", "--api", "old.graphql").stdout,
  });
  const changesFrom = (old) =>
    JSON.parse(project.mustRun("diff", old, "new.graphql", "--json").stdout);
  expect([
    changesFrom("old.graphql"),
    changesFrom("api.graphql"),
  ]).toMatchObject([
    {
      api: [],
      tables: [
        { description: "Drop the column note.secret", risks: ["loses data"] },
      ],
    },
    { api: [], tables: [] },
  ]);
});
