import { schemaToJS } from "@schemawright/schema";
import { expect, test } from "vitest";
import { mustCompile, unformatted } from "../../../dev/support/compile";
import { compareMetadata, withTypeorm } from "../../../dev/support/equivalence";
import { onDatabase } from "../../../dev/support/frameworks";
import { DATABASES } from "../../../dev/support/suite";
import { testProject } from "../../../dev/support/testProject";
import { toEntitySchemas } from "../src/toEntitySchemas";

const LONG = "AVeryLongNameThatGoesOnAndOnUntilItPassesTheLimitOfPostgresByFar";

const sdl = `
interface Named { name: String! }
enum Kind { A B }
type Terms @jsonField { price: BigInt!, until: DateTime }
union Extra = Terms

type Account implements Named @entity @index(fields: ["name", "kind"], unique: true) {
  id: ID!
  name: String! @index
  kind: Kind!
  kinds: [Kind!]
  balance: BigInt!
  history: [BigInt!]!
  rate: BigDecimal
  seen: DateTime
  key: Bytes
  grid: [[Int!]!]
  terms: Terms
  extra: Extra
  idol: Named
  profile: Profile @unique
  tokens: [Token!]! @derivedFrom(field: "owner")
  friends: [Account!]! @ManyToMany
  friendOf: [Account!]! @derivedFrom(field: "friends")
  score(since: Int): Int
}
type Profile @entity { id: Bytes!, account: Account @derivedFrom(field: "profile") }
type Token @entity { id: ID!, owner: Account!, previous: Token!, code: String @unique }
type ${LONG} @entity { id: ID!, a${LONG}: Kind, b${LONG}: Token, c${LONG}: [${LONG}!] @ManyToMany }

type Author @Entity(name: "writers") @Check(expression: "age >= 0") {
  id: ID! @PrimaryGeneratedColumn
  name: String! @Column(length: 40, unique: true, default: "anon")
  age: Int! @Column(defaultSql: "'0'")
  created: DateTime! @CreateDateColumn
  version: Int! @VersionColumn
  posts: [Post!]! @OneToMany(cascade: true, lazy: true)
  liked: [Post!]! @ManyToMany @JoinTable(name: "likes")
}
type Post @Entity @Tree(type: MATERIALIZED_PATH) {
  id: ID! @PrimaryGeneratedColumn(strategy: increment)
  author: Author @ManyToOne(onDelete: SET_NULL) @JoinColumn(name: "by") @Index
  authorKey: ID @RelationId(relation: "author")
  fans: [Author!]! @ManyToMany
  parent: Post @TreeParent
  children: [Post!]! @TreeChildren
}`;

function generate(dialect, version = "1.x") {
  const project = testProject({ "s.graphql": sdl }, withTypeorm(version));
  const { stderr } = project.mustRun(
    "generate",
    "s.graphql",
    "--out",
    "src",
    "--import-extension",
    "js",
    "--preset",
    "typeorm",
    "--collation",
    "utf8mb4_bin",
    "--dialect",
    dialect,
  );
  // Column types are explicit, so no decorator metadata is needed.
  mustCompile(project, "src", "esm", {
    emitDecoratorMetadata: dialect === "sqlite",
  });
  return { project, stderr };
}

test.each(DATABASES)(
  "on %s with TypeORM %s the tables are created, leave nothing pending, and give values back as typed",
  async (dialect, version) => {
    const { project, stderr } = generate(dialect, version);
    expect(stderr.match(/warning .*/g)).toEqual([
      "warning inexpressible: Token.previous closes a cycle of required references, so its column is nullable.",
      "warning inexpressible: No relation can point at an interface, so idol is a JSON column that holds a copy.",
      ...(dialect === "mysql"
        ? [expect.stringContaining("@Check has no effect")]
        : []),
    ]);
    expect(await unformatted(project, "src")).toEqual([]);
    const { pending, result } = onDatabase(
      project,
      dialect,
      `const { deepStrictEqual } = await import("node:assert");
    const { Account, Author, Post, Token } = classes;
    const big = 2n ** 70n;
    const values = { id: "a", name: "n", kind: "A", kinds: ["B"], balance: big, history: [big], rate: "0.125", seen: new Date(5000), grid: [[1]], terms: { price: big, until: new Date(0) } };
    await source.manager.save(Account, { ...values, friends: [] });
    await source.manager.save(Account, { ...values, id: "b", name: "m", friends: [{ id: "a" }] });
    await source.manager.save(Token, { id: "t", owner: { id: "a" } });
    const account = await source.manager.findOne(Account, { where: { id: "a" }, relations: { tokens: true, friendOf: true } });
    deepStrictEqual(Object.fromEntries(Object.keys(values).map((key) => [key, account[key]])), values);

    const author = await source.manager.save(new Author());
    await source.manager.save(Object.assign(new Post(), { author }));
    const [post] = await (await source.manager.findOneBy(Author, { name: "anon" })).posts;
    return [account.tokens[0].id, account.friendOf[0].id, post.id, post.authorKey === author.id];`,
    );
    expect(pending).toEqual([]);
    expect(result).toEqual(["t", "b", 1, true]);
    expect(project.read("src/Post.ts")).toContain("readonly id!: number;");
  },
);

test("toEntitySchemas means the same as the classes, on MySQL too", () => {
  const { project } = generate("mysql");
  project.write({
    "schemas.mjs": `import { readFileSync } from "node:fs";
      import { schemaToJS, toEntitySchemas } from "schemawright";
      import { EntitySchema } from "typeorm";
      const model = schemaToJS(readFileSync("s.graphql", "utf8"));
      export const schemas = toEntitySchemas(model, { dialect: "mysql", collation: "utf8mb4_bin" }).map((options) => new EntitySchema(options));`,
  });
  expect(
    compareMetadata(project, [
      { schemas: "schemas.mjs", classes: "esm/index.js", dialect: "mysql" },
    ]),
  ).toEqual([
    {
      // Only the classes can load a union or an interface as instances.
      differences: ["extra", "idol"].map((name) =>
        expect.stringContaining(`column ${name}/transformer`),
      ),
      tables: 9,
    },
  ]);
});

test("without directives, every object with an id is a table", () => {
  const schemas = toEntitySchemas(
    schemaToJS(
      "type Query { id: ID } type A { id: ID!, b: B, bs: [B!], v: V } type B { id: Int! } type V { x: Int }",
    ),
  );
  expect(schemas.map(({ name }) => name)).toEqual(["A", "B"]);
  expect(schemas[0]).toMatchObject({
    columns: {
      id: { type: "varchar", primary: true },
      v: { type: "jsonb", nullable: true },
    },
    relations: {
      b: { type: "many-to-one" },
      bs: { type: "many-to-many", joinTable: { name: "a_bs_b" } },
    },
  });
});

test.each([
  [
    "type A { id: ID!, bs: [B!] @OneToMany } type B { id: ID!, x: A, y: A }",
    "schema:1:19: error invalid-reference: The other side of A.bs is ambiguous: B.x, B.y.",
  ],
  [
    'type A { id: ID!, bs: [B!] @derivedFrom(field: "ownr") } type B { id: ID!, owner: A }',
    'Did you mean "owner"',
  ],
  [
    'type A { id: ID!, b: B @derivedFrom(field: "a") } type B { id: ID!, a: A @derivedFrom(field: "b") }',
    "can hold the reference",
  ],
  [
    "type A { id: ID!, b: [A] @ManyToOne }",
    "@ManyToOne belongs on a field that is not a list",
  ],
  ["type A { id: ID!, b: Int @ManyToOne }", "Int is not one"],
  ["type A @Entity { name: String }", "A has no primary key"],
  [
    'type A @index(fields: ["nmae"]) { id: ID!, name: String }',
    'no column "nmae"',
  ],
  ["type A { id: ID! @Column(lenght: 1) }", 'Did you mean "length"'],
])("%s is refused", (text, message) => {
  expect(() => toEntitySchemas(schemaToJS(text))).toThrow(message);
});
