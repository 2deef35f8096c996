import { expect, test } from "vitest";
import { compile, proveOutput } from "../../../dev/support/compile";
import { exercise, generated } from "../../../dev/support/presetProject";

const SDL = `
  "How it went." enum Mood { "Fine." GOOD, BAD @deprecated(reason: "Say nothing."), default }
  enum delete { ${"A".repeat(45)} }
  input Note { mood: Mood = GOOD, all: [Mood!] = BAD, other: delete }`;

test.each(["enum", "const", "union"])(
  "with %s, the output compiles, and a default is its value",
  async (enums) => {
    const { project } = await generated(SDL, { enums });
    await proveOutput(project, "src");
    expect(
      exercise(project, "return [new classes.Note(), classes.Mood]"),
    ).toEqual([
      { mood: "GOOD", all: ["BAD"] },
      enums === "union"
        ? null
        : { GOOD: "GOOD", BAD: "BAD", default: "default" },
    ]);
    expect(project.read("src/Mood.ts")).toMatch(/went[^]*Fine[^]*Say nothing/);
  },
);

test("under erasableSyntaxOnly an enum is a constant, unless the option says otherwise", async () => {
  const compilerOptions = { erasableSyntaxOnly: true };
  const files = { "tsconfig.json": JSON.stringify({ compilerOptions }) };
  const errorsOf = async (job) =>
    compile(
      (await generated(SDL, { files, ...job })).project,
      "src",
      "esm",
      compilerOptions,
    );
  expect(await errorsOf({})).toEqual([]);
  expect(await errorsOf({ enums: "enum" })).not.toEqual([]);
});

const SERVED = `enum Mood { GOOD BAD } type Day @Entity { id: ID!, mood: Mood! @Column(default: GOOD) }
  type Query { echo(mood: Mood = BAD): Mood }`;
const presets = ["typeorm", "type-graphql", "class-validator"];

test("a constant does for the presets all that an enum does", async () => {
  const { project } = await generated(SERVED, {
    presets,
    enums: "const",
    dialect: "sqlite",
  });
  expect(
    exercise(
      project,
      `implement(classes.QueryResolver, "echo", async ({ mood }) => mood);
      await source.getRepository(classes.Day).insert({ id: "a" });
      return [await source.getRepository(classes.Day).find(), await (await startServer("type-graphql", classes)).send("{ echo }")];`,
      "sqlite",
    ).result,
  ).toEqual([[{ id: "a", mood: "GOOD" }], { data: { echo: "BAD" } }]);
});

test.each(presets)(
  "%s refuses a union, which it needs as a value",
  async (preset) => {
    await expect(
      generated(SERVED, { presets: [preset], enums: "union" }),
    ).rejects.toThrow(/needs Mood at run time/);
  },
);
