import { schemaToJS } from "@schemawright/schema";
import { expect, test } from "vitest";
import { runIn } from "../../../dev/support/inProcess";
import { testProject } from "../../../dev/support/testProject";
import { MODEL, modelIn, SDL, withoutLayout } from "./sample";

const TEMPLATE = `\`${SDL.replace(/[\\`$]/g, "\\$&")}\``;
const NEVER = 'throw new Error("ran");';

test.each([
  ["a.ts", `const n = <number>1; export const typeDefs = gql${TEMPLATE};`],
  ["a.tsx", `const view = <p>it's \`</p>; graphql${TEMPLATE};`],
  ["a.js", `module.exports = /* GraphQL */ ${TEMPLATE};`],
  [
    "a.jsx",
    `import tag from "graphql-tag"; tag(${TEMPLATE}); // gql\`type Not { a: Int }\``,
  ],
])(
  "the template in %s gives the model of its text, and the file is not run",
  async (name, code) => {
    expect(
      await modelIn(testProject({ [name]: `${code}\n${NEVER}` }), name),
    ).toEqual(MODEL);
  },
);

test("operations are skipped, constants are put in, and imported documents are followed", async () => {
  const project = testProject({
    "b.ts": "export const B = gql`type B { b: Int }`;",
    "a.ts": `import { B } from "./b.js"; import { parts } from "some-package";
      const MOST = 5, KEY = "id: ID!", SHARED = /* GraphQL */ \`\${KEY}\n at: Int\`;
      const C = gql\`enum query { X }\`;
      gql\`query Q { a { ...P \${parts.x} } } \${parts}\`;
      gql\`{ anonymous } \${B} \${C} type A { \${SHARED} list(n: Int = \${MOST}): query } fragment P on A { id } scalar S\`;`,
  });
  const { stdout, stderr } = await runIn(project, "json", "a.ts");
  expect([withoutLayout(JSON.parse(stdout)), stderr]).toEqual([
    withoutLayout(
      schemaToJS(
        "type B { b: Int } enum query { X } type A { id: ID! at: Int list(n: Int = 5): query } scalar S",
      ),
    ),
    "",
  ]);
  expect(await modelIn(project, "*.ts")).toEqual(JSON.parse(stdout));
});

test.each([
  [
    'import { A, B } from "./parts"; gql`${A} ${B} scalar Root`;',
    ["A", "B", "Root"],
  ],
  [
    'import list from "./list"; export default [gql`scalar Root`, ...list];',
    ["Root", "A", "Old"],
  ],
  [
    'const { Old } = require("./old"); const text = "scalar Root"; [gql(text as string), Old];',
    ["Root", "Old"],
  ],
  [
    'import { A } from "./parts"; import "./gone"; build(Object.values({ A, b: (0, tag_1.gql)`scalar Root` }));',
    ["Root", "A"],
  ],
  [
    'import { A } from "./parts"; const base = `#graphql\nscalar Root`; export default `${base} ${A} scalar More`;',
    ["Root", "A", "More"],
  ],
  [
    "const all = [gql`scalar Root`]; all.push(`scalar More`);",
    ["Root", "More"],
  ],
  [
    'let all = [gql`scalar Root`]; all = [...all, require("./plain")];',
    ["Root", "Plain"],
  ],
  [
    'const p = require("./plain"); [gql`scalar Root`, gql(p)];',
    ["Root", "Plain"],
  ],
  ["const N = -1; `#graphql\ninput Root { a: Int = ${N} }`;", ["Root"]],
])("%s brings what it names, and nothing else", async (code, names) => {
  const project = testProject({
    "a.ts": code,
    "parts.ts":
      "export const A = gql`scalar A`, B = `scalar B`, Admin = gql`scalar Admin`;",
    "list/index.ts":
      'import { A } from "../parts"; import { Old } from "../old"; export default [A, Old];',
    "plain.js": "module.exports = `scalar Plain`;",
    "old.js": "const Old = gql`scalar Old`; module.exports = { Old };",
  });
  const { stdout, stderr } = await runIn(project, "sdl", "a.ts");
  expect([stdout.match(/(?<=^(scalar|input) )\w+|#.*/gm), stderr]).toEqual([
    names,
    "",
  ]);
});

test.each([
  'import { more } from "some-package"; [gql`scalar A`, more];',
  "extendSchema(build(), gql`scalar A`);",
  "[gql`scalar A`].concat(load());",
  "[gql`scalar A`, gql(read())];",
  "build([{ typeDefs: gql`scalar A` }, { typeDefs: gql(read()) }]);",
  'import { s } from "some-package"; build([{ typeDefs: gql`scalar A` }, { typeDefs: s }]);',
  "let all = [gql`scalar A`]; for (const f of files) all = [...all, require(f)];",
])(
  "what only a run would add to a template gets a warning: %s",
  async (code) => {
    expect(await runIn(testProject({ "a.ts": code }), "sdl", "a.ts")).toEqual({
      status: 0,
      stdout: "scalar A\n",
      stderr: expect.stringMatching(
        /^a.ts:1:\d+: warning invalid-input: Only running/,
      ),
    });
  },
);

test.each([
  [
    "\n  const a = gql`\n    type A {\n      a: Strng\n    }`;",
    "a.ts:4:10: error unknown-type",
  ],
  ["let x; const a = gql`type A { a: }`;", "a.ts:1:34: error syntax-error"],
  [
    "const F = `a: Int\nb: Int`;\ngql`type A { ${F}\n c: Strng }`;",
    "a.ts:4:5: error unknown-type",
  ],
  [
    "gql`type A {\n ${fields.join()} }`;",
    "a.ts:2:4: error invalid-input: Only running",
  ],
  [
    'let f = "a: Int"; f = "b: Int"; gql`type A { ${f} }`;',
    "error invalid-input: Only running",
  ],
  [
    'import { B } from "./gone"; gql`${B} type A { a: Int }`;',
    "a.ts:1:35: error invalid-input: Only running",
  ],
  [
    "gql(`type A { a: Int }` + more);",
    "a.ts:1:5: error invalid-input: Only running",
  ],
  [
    "const a = `#graphql\nscalar A`; a + b;",
    "a.ts:2:12: error invalid-input: Only running",
  ],
  ["let a = `#graphql\nscalar A`; a += b;", "Only running"],
  ["x ? gql`type A { a: Int }` : gql`type A { a: ID }`;", "so both are read"],
  ["/* GraphQL */ String.raw`type A { a: Int }`;", "Only running"],
  ['`#graphql\ntype A { X: Int }`.replace("X", "a");', "Only running"],
  [`gql\`{ a }\`; ${NEVER}`, "define no type"],
])("a fault in %j is found in the real file", async (code, message) => {
  const { status, stderr } = await runIn(
    testProject({ "a.ts": code }),
    "generate",
    "a.ts",
    "--out",
    "out",
  );
  expect([status, stderr]).toEqual([1, expect.stringContaining(message)]);
});

const TEXT = JSON.stringify(SDL);

test.each([
  [
    "a.ts",
    `import { buildSchema } from "graphql"; console.log("noise"); export const api = buildSchema(${TEXT}); export const other = "type X { a: Int }";`,
  ],
  [
    "a.mjs",
    `import { parse } from "graphql"; export default { typeDefs: [parse(${TEXT})], resolvers: {} };`,
  ],
  ["a.cjs", `exports.name = "type of thing"; exports.sdl = ${TEXT};`],
  ["a.mts", `export const schema = Promise.resolve(${TEXT});`],
])("what %s exports gives the same model", (name, code) => {
  expect(
    JSON.parse(testProject({ [name]: code }).mustRun("json", name).stdout),
  ).toEqual(MODEL);
});

test("a glob runs no module, and a folder gives only its GraphQL files", async () => {
  const project = testProject({
    "src/a.graphql": "type A { a: Int }",
    "src/b.ts": "gql`type B { b: Int }`;",
    "src/c.ts": `${NEVER} export default new GraphQLSchema({});`,
    "src/graphql.config.js": NEVER,
  });
  const { stdout, stderr } = await runIn(project, "json", "src/*");
  expect([Object.keys(JSON.parse(stdout)), stderr]).toEqual([
    ["A", "B"],
    expect.stringMatching(/^src\/c.ts: warning .* it is not run/),
  ]);
  expect(Object.keys(await modelIn(project, "src"))).toEqual(["A"]);
  expect((await runIn(project, "json", "src/c.ts")).stderr).toContain(
    "failed to load: ran",
  );
});

test.each([
  ["export const make = () => 1;", "exports no GraphQLSchema"],
  [
    'export default "scalar A"; process.exit(0);',
    "before the command was done",
  ],
  [
    'import { buildSchema } from "graphql"; export const [a, b] = ["type A { a: Int }", "scalar B"].map((sdl) => buildSchema(sdl));',
    "several schemas: a, b",
  ],
])(
  "a module that leaves the schema in doubt is refused: %s",
  (code, message) => {
    expect(testProject({ "a.mjs": code }).run("json", "a.mjs")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(message),
    });
  },
);
