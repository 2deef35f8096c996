import {
  buildClientSchema,
  buildSchema,
  getIntrospectionQuery,
  lexicographicSortSchema,
  printSchema,
  validateSchema,
} from "graphql";
import { expect, onTestFinished, test } from "vitest";
import { mustRunIn, runIn } from "../../../dev/support/inProcess";
import { startServe } from "../../../dev/support/runningServer";
import { testProject } from "../../../dev/support/testProject";

const textOf = (schema) => printSchema(lexicographicSortSchema(schema));

async function apiOf(project) {
  const { stdout } = await mustRunIn(project, "sdl", "--api", "s.graphql");
  expect(validateSchema(buildSchema(stdout))).toEqual([]);
  return stdout;
}

test("sdl --api prints what serve serves", async () => {
  const project = testProject({
    "s.graphql": `
      # A private remark.
      interface Named { name: String!, code: String @hidden }
      "Who writes."
      type Author implements Named @crud(plural: "writers") {
        name: String! @unique
        code: String
        books: [Book!]!
        vault: Vault @hidden
      }
      type Book @crud {
        "On the cover."
        title: String! @length(min: 1)
        isbn: Isbn @deprecated(reason: "Few have one.")
        stage: Stage! @default(value: DRAFT)
        addedAt: DateTime! @CreateDateColumn
        removedAt: DateTime @DeleteDateColumn
        price: Decimal
        author: Author!
        secret: Secrecy @hidden
      }
      extend type Book { pages: Int }
      type Vault { key: String, extra: JSON }
      enum Secrecy { LOW HIGH }
      enum Unused { A }
      enum Stage { DRAFT, "Done." OUT @deprecated }
      scalar Isbn @specifiedBy(url: "https://example.com/isbn")
      input By @oneOf { title: String, stage: Stage }
      type Query {
        find(by: By!, stages: [Stage!] = [DRAFT], debug: Secrecy @hidden): Named
      }`,
  });
  const api = await startServe(project, "s.graphql");
  onTestFinished(api.stop);
  const served = await api.data(
    getIntrospectionQuery({
      specifiedByUrl: true,
      inputValueDeprecation: true,
      oneOf: true,
    }),
  );
  const printed = await apiOf(project);
  expect(textOf(buildSchema(printed))).toBe(textOf(buildClientSchema(served)));
  expect(printed).not.toMatch(/private|secre|vault|code|Column|extend/i);
});

test("without @crud, unused types stay, and what only the server reads goes", async () => {
  const project = testProject({
    "s.graphql": `
      schema { query: Root }
      directive @cache(scope: Scope) on FIELD_DEFINITION
      directive @upper(style: Style) on FIELD
      enum Scope { PUBLIC }
      enum Style { ALL }
      interface Node { id: ID! }
      type Root { node: Node @cache, staff: Staff @hidden, post: Post @hidden }
      type Post implements Node { at: DateTime }
      type Staff { boss: Boss }
      type Boss { staff: Staff }
      type Mutation { isNoRoot: Int }`,
  });
  expect(textOf(buildSchema(await apiOf(project)))).toBe(
    textOf(
      buildSchema(`
        schema { query: Root }
        directive @upper(style: Style) on FIELD
        enum Style { ALL }
        scalar DateTime
        interface Node { id: ID! }
        type Root { node: Node }
        type Post implements Node { at: DateTime, id: ID! }
        type Mutation { isNoRoot: Int }`),
    ),
  );
});

test.each([
  ["type A { a: Int }", /has no queries/],
  ["type Query { a: Nope }", /^s.graphql:1:17: error unknown-type/],
  [
    "type Query { a: A }\ntype A { a: Int @hidden }",
    /^s.graphql:2:6: .*one or more fields/,
  ],
])("%j is no valid API, and nothing is printed", async (sdl, expected) => {
  const project = testProject({ "s.graphql": sdl });
  expect(await runIn(project, "sdl", "--api", "s.graphql")).toEqual({
    status: 1,
    stdout: "",
    stderr: expect.stringMatching(expected),
  });
});
