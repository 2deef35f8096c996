import { expect, test } from "vitest";
import { definePreset } from "@schemawright/classes";
import { generated } from "../../../dev/support/presetProject";

const ALL = {
  presets: ["typeorm", "type-graphql", "class-validator"],
  pairRelations: false,
  collation: "utf8mb4_bin",
};

// In each, the one thing that has no effect, and what the warning says.
test.each([
  ["input I { a: Int @unique }", "@unique has no effect here"],
  ["enum E @Entity { A } extend type T { e: E }", "@Entity has no effect here"],
  [
    "extend type Query { n(x: Int @Column): Int }",
    "@Column has no effect here",
  ],
  [
    "extend type Query { n: Int @min(value: 1) }",
    "@min has no effect on a root field",
  ],
  ["type V { a: Int @index }", "@index has no effect, since V is not a table"],
  ["interface I { a: Int @unique }", "@unique has no effect here"],
  ["interface I { a: Int @min(value: 1) }", "@min has no effect"],
  [
    "extend type T { a: Int @length(max: 1) }",
    "@length would refuse every number",
  ],
  [
    "extend type T { a: String @range(min: 1) }",
    "@range would refuse every string",
  ],
  [
    "extend type T { a: Int @Column @Column(default: 1) }",
    "@Column has no effect here",
  ],
  [
    'extend type T { a: Int @Column(default: 1, defaultSql: "2") }',
    '"default" of @Column gives way to defaultSql',
  ],
  [
    "extend type T { a: Int @Column(unsigned: true) }",
    '"unsigned" of @Column has no effect with the postgres dialect',
  ],
  ["extend type T { up: T @JoinTable }", "@JoinTable has no effect"],
  [
    "extend type T { all: [T!] @ManyToMany @index }",
    "@index has no effect on a field without a column",
  ],
  [
    "extend type T { up: T, down: [T!] @OneToMany(onDelete: CASCADE) }",
    '"onDelete" of @OneToMany has no effect on the side without',
  ],
  [
    "extend type T @entity(immutable: true)",
    '"immutable" of @entity has no effect',
  ],
  [
    'extend type T { a: Int @index(queryField: "byA") }',
    '"queryField" of @index has no effect',
  ],
  [
    "extend type T { all: [T!] @ManyToMany @hasMany }",
    "@hasMany has no effect",
  ],
  [
    "extend type T { a: [[Int!]!] @min(value: 1) }",
    "@min cannot reach the items of a nested list",
  ],
  [
    "extend type T { a: Decimal @Column(scale: 2) }",
    '"scale" has no effect without "precision"',
  ],
  [
    'extend type T { a: [Int!] @Column(type: "simple-array") }',
    "gives its items back as text",
  ],
  [
    "extend type T { up: T, upId: Int }",
    "upId is also the foreign key of up, so it holds ID and not Int",
  ],
  ["type U @Entity { id: BigInt!, t: T }", "since the key is a bigint"],
  [
    "extend type T { a: Int @Column(length: 9) }",
    '"length" does not go with the column type int',
  ],
  [
    "extend type T { a: Int @hidden(if: false) }",
    '"if" of @hidden has no effect, since the field is always hidden',
  ],
  ["extend type T @hidden", "@hidden has no effect here"],
  ["extend schema @contact", "@contact is in no imports map"],
  [
    'extend type T @Check(expression: "1")',
    "@Check has no effect with the mysql dialect",
    { dialect: "mysql" },
  ],
  [
    'extend type T { a: Int @Directive(sdl: "@x") }',
    "@Directive is from @nestjs/graphql",
    { importsMap: "nestjs" },
  ],
])("%s", async (sdl, message, options) => {
  const base =
    "type Query { t: T } type T @Entity { id: ID! @PrimaryColumn, ok: Int @unique @min(value: 0) }";
  const { warnings } = await generated(`${base}\n${sdl}`, {
    ...ALL,
    ...options,
  });
  expect(warnings).toEqual([expect.stringContaining(message)]);
});

test("each use is pointed at, until there are many", async () => {
  const fields = Array.from(
    { length: 12 },
    (_, index) => `f${index}: Int @unique @other`,
  );
  const { project } = await generated(
    `type T { id: ID! } input I {\n${fields.join("\n")} }`,
    {},
  );
  const { stderr } = project.mustRun(
    "generate",
    "s.graphql",
    "--out",
    "other",
    "--preset",
    "typeorm",
  );
  expect(
    stderr.match(/\d+(?=:\d+: warning ignored-option)/g).map(Number),
  ).toEqual([2, 3, 4, 5, 6, 7, 8, 9, 10, 11]);
  expect(stderr.match(/\d+ more uses/g)).toEqual([
    "2 more uses",
    "11 more uses",
  ]);
});

test("a preset of your own is trusted with its directives, unless it says that it marks them", async () => {
  const warningsOf = async (marksDirectives) => {
    const preset = definePreset({
      name: "mine",
      directives: "directive @a(x: Int) on OBJECT\ndirective @b on OBJECT",
      marksDirectives,
      setup: ({ markUsed }) => ({
        type: ({ definition }) =>
          markUsed(definition.directives.a, { x: "is odd" }),
      }),
    });
    return (
      await generated("type A @a(x: 1) @b { n: Int }", { presets: [preset] })
    ).warnings;
  };
  expect(await warningsOf(undefined)).toEqual([]);
  expect(await warningsOf(true)).toEqual([
    'ignored-option: "x" of @a is odd, and is left out.',
    "ignored-option: @b has no effect here, and is left out.",
  ]);
});

test("your own entry for a name that a preset shares wins", async () => {
  const { project, warnings } = await generated(
    "type T { id: ID!, n: Int @default(value: 1) @hidden } type Query { t: T }",
    {
      ...ALL,
      importsMap: { Default: "mine", hidden: "mine" },
    },
  );
  expect(warnings).toEqual([]);
  expect(project.read("src/T.ts")).toMatch(
    /@Field\(\(\) => Int.*\n  @Default\(\{ value: 1 \}\)\n  @hidden\(\)\n  @Column\(\{ type: "int", nullable: true \}\)/,
  );
});
