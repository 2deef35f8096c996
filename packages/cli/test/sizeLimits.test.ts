import { expect, test } from "vitest";
import { cli } from "../../dev/support/project";
import { testProject } from "../../dev/support/testProject";

const repeat = (length, make) =>
  Array.from({ length }, (_, index) => make(index)).join("\n");
const run = (files, ...args) =>
  testProject(files).node(["--max-old-space-size=1024", cli, ...args]);
const doubling = (rest) =>
  repeat(
    40,
    (at) => `input I${at} { a: I${at + 1}${rest} b: I${at + 1}${rest} }`,
  ) + " input I40 { a: Int }";
const refusal = (place, limit) => ({
  status: 1,
  stderr: expect.stringMatching(
    `${place}.*: error limit-exceeded: .* ${limit} limit of`,
  ),
});

test("the token limit is on the files together, and counts comments and the lines of strings", () => {
  const files = {
    "a.graphql": `${"#\n".repeat(10)}"""${"\n".repeat(999_980)}""" scalar A`,
    "b.graphql": `enum B {\nA B C\nD E F }`,
    "c.graphql": "scalar C",
  };
  const result = run(files, "json", ".");
  expect(result).toMatchObject(refusal("b.graphql:3:3", "token"));
  expect(result.stderr).not.toContain("c.graphql");
});

test("values in JSON count as tokens", () => {
  const values = Array(1_000_000).fill(0);
  expect(
    run(
      { "s.json": JSON.stringify({ __schema: { types: values } }) },
      "sdl",
      "s.json",
    ),
  ).toMatchObject(refusal("s.json: __schema.types", "token"));
  const entity = { name: "E", columns: { a: { type: "enum", enum: values } } };
  expect(
    run(
      { "e.json": JSON.stringify(entity) },
      "entities",
      "e.json",
      "--out",
      "out",
    ),
  ).toMatchObject(refusal("E", "token"));
});

test.each([
  [
    "enum values",
    "generate",
    `enum E { ${repeat(200_000, (at) => `V${at}`)} }`,
  ],
  [
    "inherited fields",
    "generate",
    `interface I { "${"x".repeat(100_000)}" a: Int } ${repeat(500, (at) => `type T${at} implements I`)}`,
  ],
  [
    "the alternatives of a @oneOf input",
    "generate",
    `input I @oneOf { ${repeat(2000, (at) => `f${at}: Int`)} }`,
  ],
  ["defaults inside defaults", "generate", doubling(" = {}")],
  [
    "sample variables",
    "operations --variables",
    `type Query { a(x: I0!): Int } ${doubling("!")}`,
  ],
])("%s count towards the member limit", (_, command, text) => {
  expect(
    run(
      { "s.graphql": text },
      ...command.split(" "),
      "s.graphql",
      "--out",
      "out",
    ),
  ).toMatchObject(refusal("s.graphql:\\d+:\\d+", "member"));
});

test("so do the columns of entities", () => {
  const columns = Object.fromEntries(
    Array.from({ length: 200_000 }, (_, at) => [`c${at}`, { type: "int" }]),
  );
  const files = { "e.json": JSON.stringify({ name: "E", columns }) };
  expect(run(files, "entities", "e.json", "--out", "out")).toMatchObject(
    refusal("E", "member"),
  );
});

test("a chain of base classes is held to the nesting limit", () => {
  const model = Object.fromEntries(
    Array.from({ length: 102 }, (_, at) => [
      `T${at}`,
      { type: "Object", fields: {}, extends: `T${at + 1}` },
    ]),
  );
  const files = { "m.json": JSON.stringify(model) };
  expect(run(files, "generate", "m.json", "--out", "out")).toMatchObject(
    refusal("T0.extends", "nesting"),
  );
});

test("the operations are held to their size limit together", () => {
  const files = {
    "s.graphql": `type A { ${"x".repeat(1024 ** 2)}: Int } type Query { ${repeat(130, (at) => `a${at}: A`)} }`,
  };
  expect(run(files, "operations", "s.graphql", "--out", "out")).toMatchObject(
    refusal("s.graphql:128:1", "operations size"),
  );
});

test("what a run leaves out does not count", () => {
  const files = {
    "s.graphql": `type Query { a(x: I0!): Int } ${doubling("!")} input Wide @oneOf { ${repeat(2000, (at) => `f${at}: Int`)} }`,
  };
  for (const args of [["operations"], ["generate", "--only", "I40"]])
    expect(run(files, ...args, "s.graphql", "--out", "out").status).toBe(0);
});

test("a flood of problems stops the run", () => {
  const text = `enum E${"x".repeat(5000)} { ${"A ".repeat(20_000)} }`;
  const { stderr } = run({ "s.graphql": text }, "sdl", "s.graphql");
  expect(stderr).toMatch(
    /s.graphql:1:\d+: error limit-exceeded: .* diagnostic limit of/,
  );
});

test("a list too long to spread into a call is no problem", () => {
  const reason = "a\\n".repeat(150_000);
  const files = {
    "s.graphql": `type A { a: Int @deprecated(reason: "${reason}") }`,
  };
  expect(
    run(files, "generate", "s.graphql", "--out", "out", "--dry-run").status,
  ).toBe(0);
});

test("--verify refuses what would exhaust the heap or the stack", () => {
  const chain = Array.from(
    { length: 1500 },
    (_, index) => `type T${index} { next: T${(index + 1) % 1500} }`,
  );
  const project = testProject({
    "chain.graphql": chain.join("\n"),
    "long.graphql": `"${"word ".repeat(600_000)}" type A { id: ID }`,
  });
  const verify = (flag, input) =>
    project.node([flag, cli, "generate", input, "--out", "out", "--verify"])
      .stderr;
  expect(verify("--max-old-space-size=256", "long.graphql")).toMatch(
    /limit-exceeded: .*too large to verify/,
  );
  expect(verify("--stack-size=400", "chain.graphql")).toMatch(
    /limit-exceeded: .*chain of imports/,
  );
});
