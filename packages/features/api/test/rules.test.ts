import { expect, test } from "vitest";
import { reporting } from "../../../core/diagnostics/src";
import { dialectNamed } from "../../../core/sql/src";
import { catalogueOf } from "../../../core/tables/src";
import { compile } from "../../../dev/support/compile";
import { generated } from "../../../dev/support/presetProject";
import { isFull } from "../../../dev/support/suite";
import {
  expandCrud,
  schemaToJS,
  writeToTypeDef,
} from "../../../public/src/entries";
import { tablesOf } from "../../mapping/src";
import { randomSchemas } from "../../mapping/test/randomSchema";
import { withCrud } from "../src";

const job = (importsMap = { f: "./f.js" }) => ({
  presets: ["typeorm", "crud"],
  importsMap,
});
const note = (fields, rest = "") =>
  `type Note @crud { id: Int! ${fields} } ${rest}`;

test.each([
  ["cannot withhold a key", 'type Note @crud { id: Int! @access(read: "f") }'],
  [
    "names g, which the imports map does not have",
    note('a: Int @access(read: "g")'),
  ],
  ['has no argument "reed"', note('a: Int @access(reed: "f")')],
  [
    'needs create, update or both for "on"',
    note('a: Int @set(value: "f", on: [delete])'),
  ],
  [
    "leaves a required field empty",
    note('a: Int! @set(value: "f", on: [update])'),
  ],
  [
    "that TypeORM or the database fills in",
    note('a: DateTime! @CreateDateColumn @set(value: "f")'),
  ],
  [
    "A scope says who may delete",
    note('a: DateTime @DeleteDateColumn @access(write: "f")'),
  ],
  [
    "belongs on a column or a relation",
    note('a(b: Int): Int @access(read: "f")'),
  ],
  ["which is no table", note("", 'type Query { a: Int @access(read: "f") }')],
  [
    "belongs on a field of an object type",
    note("", 'input I { a: Int @access(write: "f") }'),
  ],
  [
    "the side of a relation that has the foreign key",
    note(
      'tags: [Tag!]! @set(value: "f")',
      "type Tag @crud { id: Int! note: Note }",
    ),
  ],
  [
    "Tag.notes shows the same links",
    note(
      'tag: Tag @access(read: "f")',
      "type Tag @crud { id: Int! notes: [Note!]! }",
    ),
  ],
  [
    'needs a @DeleteDateColumn to have "purge"',
    "type Note @crud(operations: [purge]) { id: Int! }",
  ],
])("a rule that could not hold is an error: %s", async (message, sdl) => {
  await expect(generated(sdl, job())).rejects.toThrow(message);
});

test.each([
  [
    "a definition with other arguments",
    note(
      "a: Int @access(role: 1) @set(to: 2)",
      "directive @access(role: Int) on FIELD_DEFINITION directive @set(to: Int) on FIELD_DEFINITION",
    ),
  ],
  [
    "a definition whose arguments name no function",
    note(
      'a: Int @access(read: "staff") @set(value: "x")',
      "directive @access(read: String, write: String) on FIELD_DEFINITION directive @set(value: String) on FIELD_DEFINITION",
    ),
  ],
  [
    "other arguments and no definition",
    note("a: Int @access(level: 1) @set(to: 2)"),
  ],
])("a schema's own directive keeps its meaning: %s", async (_, sdl) => {
  const { project, warnings } = await generated(sdl, job());
  expect(project.read("src/Note.ts")).not.toMatch(/Access|SetByServer/);
  expect(project.read("src/NoteCreateInput.ts")).toContain("a?:");
  expect(warnings).toEqual(
    ["access", "set"].map((name) =>
      expect.stringContaining(`@${name} has no effect`),
    ),
  );
});

test("an imports map's own entry keeps its meaning", async () => {
  const { project } = await generated(
    note('a: Int! @access(read: "x")'),
    job({ Access: "acl" }),
  );
  expect(project.read("src/Note.ts")).toMatch(
    /import { Access } from "acl";[^]*@Access\({ read: "x" }\)/,
  );
});

test("a field that may be withheld is nullable in the API and its interface, and required in its table", async () => {
  const sdl = `interface Priced { price: Int! @access(read: "f") }
    type Jar implements Priced @crud { id: Int! price: Int! shelfId: Int! shelf: Shelf! @access(read: "f") }
    type Shelf @crud { id: Int! }`;
  const api = expandCrud(schemaToJS(sdl));
  expect(
    [api.Priced.fields.price, ...Object.values(api.Jar.fields)].map(
      ({ isNullable }) => isNullable,
    ),
  ).toEqual([true, false, true, true, true]);
  expect(Object.keys(api.JarWhere.fields)).toEqual(["id", "and", "or", "not"]);
  const { project } = await generated(sdl, job());
  expect(project.read("src/Jar.ts")).not.toContain("nullable: true");
  expect(project.read("src/Jar.ts").match(/@Access/g)).toHaveLength(2);
});

const REQUIRED_LINKS = `
    type Shelf @crud(scope: "f") { id: Int! jars: [Jar!]! label: Label! lamp: Lamp! @OneToOne(onDelete: "CASCADE") @JoinColumn }
    type Label @crud(scope: "f") { id: Int! shelf: Shelf }
    type Lamp @crud(scope: "f") { id: Int! shelf: Shelf! }
    type Lid @crud { jarId: Int! @PrimaryColumn jar: Jar! @OneToOne @JoinColumn(name: "jarId") }
    type Jar @crud(scope: "f") {
      id: Int!
      shelf: Shelf!
      spare: Lamp! @JoinColumn(name: "spare")
      price: Int! @access(read: "f")
      code: String! @Column(length: 4) @access(read: "f")
      madeAt: DateTime! @CreateDateColumn @access(read: "f")
    }`;

test("the API that is printed still makes the same tables", () => {
  const catalogue = (model) =>
    catalogueOf(tablesOf(model, {}).entities, {
      dialect: dialectNamed("postgres"),
    });
  const scoped = randomSchemas(28, 10).map((sdl) =>
    sdl.replaceAll(" @Entity", ' @crud(scope: "f") @Entity'),
  );
  for (const sdl of [REQUIRED_LINKS, ...scoped]) {
    const model = schemaToJS(sdl);
    const printed = schemaToJS(writeToTypeDef(expandCrud(model)));
    expect(catalogue(printed), sdl).toEqual(
      catalogue(reporting({}, (report) => withCrud(model, {}, report))),
    );
  }
});

test.each([
  [
    "Query.part gives a Part apart from its row",
    note(
      "parts: [Part!]",
      'type Part { a: Int @access(read: "f") } type Query { part: Part note: Note }',
    ),
  ],
  ["shows Note.hash, although", note("hash: String @Column(select: false)")],
  [
    "everyone can read the same key in tagId",
    note("tagId: Int tag: Tag @Admin", "type Tag @crud { id: Int! }"),
  ],
])("a way round a rule gets a warning: %s", async (message, sdl) => {
  const { warnings } = await generated(
    sdl,
    job({ f: "./f.js", Admin: "./f.js" }),
  );
  expect(warnings).toEqual([expect.stringContaining(message)]);
});

test("narrow groups get a warning, since GraphQL does not read them", async () => {
  const { warnings } = await generated(
    note("votes: Int @Groups(operations: [list, details])"),
    job(),
  );
  expect(warnings).toEqual([
    expect.stringContaining("@Groups limits Note.votes in REST only"),
  ]);
});

test.runIf(isFull)("a scope compiles only if it fits its entity", async () => {
  const results = {
    fits: 'operation === "create" ? { writer: "me" } : {}',
    fitsLoosely:
      '[{ writer: ctx.headers["x-user"], id: "1" }, { parent: { id: In([1]) } }, { parent: 1, writer: ctx.state.name }]',
    fitsAsTyped:
      "({}) as FindOptionsWhere<{ id: number }> | ObjectLiteral | false",
    renamed: 'operation === "create" ? { author: "me" } : {}',
    besideOthers: '({ writer: "me", author: "me" })',
    nested: '[{ parent: { author: "me" } }]',
    mistyped: "({ writer: true })",
  };
  const names = Object.keys(results);
  const { project } = await generated(
    names
      .map(
        (name) =>
          `type T_${name} @crud(scope: "${name}", operations: [list]) { id: Int! writer: String! parent: T_${name} }`,
      )
      .join("\n"),
    {
      ...job(Object.fromEntries(names.map((name) => [name, "./scopes.js"]))),
      files: {
        "src/scopes.ts": `import type { ScopeArgs } from "schemawright/crud";
          import { In, type FindOptionsWhere, type ObjectLiteral } from "typeorm";
          ${names.map((name) => `export const ${name} = async ({ operation, ctx }: ScopeArgs) => (void [operation, ctx], ${results[name]});`).join("\n")}`,
      },
    },
  );
  expect(
    compile(project, "src", "esm", { types: ["node"] })
      .map((error) => /^\S*?(\w+)\.ts/.exec(error)[1])
      .sort(),
  ).toEqual(["T_besideOthers", "T_mistyped", "T_nested", "T_renamed"]);
});
