import { cpSync, rmSync } from "node:fs";
import { expect, test } from "vitest";
import { proveOutput } from "../../dev/support/compile";
import { fixture } from "../../dev/support/project";
import { testProject } from "../../dev/support/testProject";

const GENERATE = [
  "generate",
  "s.graphql",
  "--out",
  "src",
  "--preset",
  "type-graphql",
  "--import-extension",
  "js",
];
const MERGE = [...GENERATE, "--merge"];
const sdl = `type User { "The name" name: String!, age: Int, role: Role, kind: Kind }
enum Role { A B C }
enum Kind { X }
type Query { user(id: ID!): User, count: Int! }`;

function edit(project, path, ...pairs) {
  let text = project.read(path);
  for (const [from, to] of pairs) {
    expect(text).toMatch(from);
    text = text.replace(from, to);
  }
  project.write({ [path]: text });
}

function editedProject(command = MERGE) {
  const project = testProject({ "s.graphql": sdl });
  project.mustRun(...command);
  edit(
    project,
    "src/User.ts",
    [
      "import {",
      '// Why this is here\nimport { Expose } from "class-transformer";\nimport {',
    ],
    [
      "  name!: string;",
      "  @Expose()\n  name!: string; // never empty\n\n  cache = new Map<string, number>();\n\n  isA(): boolean {\n    return this.name === Role.A;\n  }",
    ],
  );
  edit(
    project,
    "src/Query.ts",
    [
      /void \[args, context\];\s*throw new Error\("Query.user.*/,
      "return Object.assign(new User(), { name: args.id });",
    ],
    ["@Ctx() context: unknown,", "@Ctx() _context: unknown,"],
  );
  return project;
}

test("what people added stays, while generated members are added, updated and removed", async () => {
  const project = editedProject();
  edit(project, "src/Role.ts", ['B = "B",', '// the usual one\n  B = "B",']);
  project.write({
    "s.graphql": `type User { id: ID!, "Shown" name: String, born: DateTime }
      enum Role { Z A B D }
      type Query { "Finds one" user(id: ID!, deep: Boolean): User!, all(role: Role): [User!]! }`,
  });
  project.mustRun(...MERGE);
  await proveOutput(project, "src");

  expect(project.read("src/User.ts").replace(/^.*\n\n/, ""))
    .toBe(`// Why this is here
import { Expose } from "class-transformer";
import { Field, ID, ObjectType } from "type-graphql";
import { Role } from "./Role.js";
import { DateTimeScalar } from "./DateTimeScalar.js";

@ObjectType("User")
export class User {
  @Field(() => ID)
  id!: string;

  /** Shown */
  @Field(() => String, { nullable: true, description: "Shown" })
  @Expose()
  name?: string | null; // never empty

  @Field(() => DateTimeScalar, { nullable: true })
  born?: Date | null;

  cache = new Map<string, number>();

  isA(): boolean {
    return this.name === Role.A;
  }
}
`);
  expect(project.read("src/Query.ts")).toMatch(
    /"Finds one"[^]*_context: unknown,\n  \): Promise<User> {\n    return Object.assign[^]*async all\(/,
  );
  expect(project.read("src/Query.ts")).not.toContain("count");
  expect(project.read("src/Role.ts")).toContain(
    'Z = "Z",\n  A = "A",\n  // the usual one\n  B = "B",\n  D = "D",\n}',
  );
  expect(project.list("src")).not.toContain("Kind.ts");
  expect(project.run(...MERGE, "--check").status).toBe(0);
  expect(project.run(...GENERATE)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("hand-written changes"),
  });
});

test("a conflict shows both sides, and nothing is written", () => {
  const project = editedProject();
  edit(project, "src/User.ts", [
    "age?: number | null;",
    "age?: number | null = 0;",
  ]);
  project.write({
    "s.graphql": sdl
      .replace("age: Int", "age: String")
      .replace("user(id: ID!): User, ", ""),
  });
  const before = project.contents("src");
  const { status, stderr } = project.run(...MERGE);
  expect(status).toBe(1);
  expect(stderr).toMatch(
    /src\/User.ts:\d+:3: error merge-conflict: .*User > age > signature.\n  yours:\n    age\?: number \| null = 0;\n  generated:\n    age\?: string \| null;/,
  );
  expect(stderr).toMatch(
    /QueryResolver > user[^]*return Object.assign[^]*generated:\n    \(removed\)/,
  );
  expect(project.contents("src")).toEqual(before);
});

test("a file with hand-written code outlives its type, and one with a syntax error is refused", () => {
  const project = editedProject();
  project.write({ "s.graphql": "type Query { count: Int }" });
  project.write({ "src/Query.ts": `${project.read("src/Query.ts")}class {` });
  expect(project.run(...MERGE).stderr).toMatch(
    /src\/Query.ts:\d+:\d+: error syntax-error: This file cannot be merged/,
  );
  rmSync(project.path("src/Query.ts"));
  project.mustRun(...MERGE);
  expect(project.read("src/User.ts")).toContain("isA()");
});

test("the first merge needs no manifest, and says what it could not attribute", () => {
  const project = editedProject(GENERATE);
  project.write({
    "s.graphql": sdl
      .replace("age: Int", "height: Int")
      .replace("count", "total"),
  });
  expect(project.mustRun(...MERGE).stderr).toMatch(
    /kept as yours: .*User > age/,
  );
  expect(project.read("src/User.ts")).toMatch(/height\?[^]*isA\(\)/);
  expect(project.read("src/Query.ts")).toContain("return Object.assign");
});

test("files and a manifest of format version 1 still merge, and a later version is refused", () => {
  const project = testProject({ "s.graphql": "type Note { text: String! }" });
  cpSync(fixture("stored/merge-v1"), project.path("src"), { recursive: true });
  expect(
    project.mustRun("generate", "s.graphql", "--out", "src", "--merge").stderr,
  ).toContain("0 removed, 0 warnings");
  expect(project.read("src/Note.ts")).toContain(
    "export class Note {\n  text!: string;\n  mine = 1;\n}",
  );
  edit(project, "src/.schemawright.classes.json", [
    '"version": 2',
    '"version": 3',
  ]);
  expect(
    project.run("generate", "s.graphql", "--out", "src", "--merge").stderr,
  ).toContain("format version 3");
});

test("entities merge too", () => {
  const schema = (type) =>
    JSON.stringify({
      name: "E",
      columns: { a: { type } },
      indices: [{ name: type, columns: ["a"] }],
    });
  const project = testProject({ "e.json": schema("int") });
  project.mustRun("entities", "e.json", "--out", "src", "--merge");
  edit(project, "src/E.ts", ["@Index(", '@Index("mine", ["a"])\n@Index(']);
  project.write({ "e.json": schema("text") });
  project.mustRun("entities", "e.json", "--out", "src", "--merge");
  expect(project.read("src/E.ts").match(/@Index\("\w+"|a!.*/g)).toEqual([
    '@Index("mine"',
    '@Index("text"',
    "a!: string;",
  ]);
});

test("--force gives the schema's side of each conflict, shows what it discards, and keeps every other edit", () => {
  const project = editedProject();
  edit(project, "src/User.ts", ["age?: number | null;", "age?: bigint;"]);
  project.write({ "s.graphql": sdl.replace("age: Int", "age: String") });
  expect(project.run(...MERGE, "--check").stderr).toContain(
    "error merge-conflict",
  );
  expect(project.mustRun(...MERGE, "--force").stderr).toMatch(
    /warning merge-conflict: .*discarded.\n  yours:\n    age\?: bigint;/,
  );
  expect(project.read("src/User.ts")).toMatch(
    /never empty[^]*isA\(\)[^]*age\?: string \| null;/,
  );
});

test("--no-merge overrides the config, and --banner adds lines", () => {
  const project = testProject({
    "s.graphql": "type A { id: ID }",
    "schemawright.config.json":
      '{ "input": "s.graphql", "out": "src", "merge": true }',
  });
  project.mustRun("generate");
  edit(project, "src/A.ts", ["}", "  mine = 1;\n}"]);
  project.mustRun(
    "generate",
    "--force",
    "--banner",
    "One",
    "--banner",
    "/* two */",
  );
  expect(project.read("src/A.ts")).toMatch(
    /^\/\/ One\n\/\* two \*\/\n[^]*mine/,
  );
  expect(project.run("generate", "--no-merge").stderr).toMatch(
    /hand-written changes[^]*--banner/,
  );
  project.mustRun("generate", "--no-merge", "--force");
  expect(project.read("src/A.ts")).not.toContain("mine");
});
