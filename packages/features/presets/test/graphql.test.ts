import { describe, expect, test } from "vitest";
import {
  evaluate,
  mustCompile,
  proveOutput,
} from "../../../dev/support/compile";
import { unwarnedDifferences } from "../../../dev/support/frameworks";
import { fixture, githubSchema } from "../../../dev/support/project";
import { isFull } from "../../../dev/support/suite";
import { testProject } from "../../../dev/support/testProject";

const awkward = fixture("presets/awkward.graphql");

function generate(preset, input, ...flags) {
  const project = testProject();
  const { stderr } = project.mustRun(
    "generate",
    input,
    "--out",
    "src",
    "--import-extension",
    "js",
    "--preset",
    preset,
    ...flags,
  );
  return {
    project,
    stderr,
    compare: () => unwarnedDifferences(project, preset, [input], stderr),
  };
}

describe.each(["type-graphql", "nestjs"])("%s", (preset) => {
  test.each(isFull ? ["flat", "single-file"] : ["flat"])(
    "builds the source schema from the %s layout, apart from what it warns of",
    async (layout) => {
      const { project, compare } = generate(
        preset,
        awkward,
        "--layout",
        layout,
      );
      await proveOutput(project, "src", {
        entries: layout === "flat" ? ["Owned", "User", "Result"] : ["index"],
      });
      // Both: the root as a field, the mixed list and the JSON default. Then @oneOf and the unused enum, or the list with a default.
      expect(compare()).toMatchObject({
        unwarned: [],
        warned: preset === "nestjs" ? 4 : 6,
      });
    },
  );

  test.runIf(isFull)("builds GitHub's schema", () => {
    const { project, compare } = generate(preset, githubSchema);
    mustCompile(project, "src");
    const { compared, warned, unwarned } = compare();
    expect(unwarned).toEqual([]);
    expect([compared > 10_000, warned < 10]).toEqual([true, true]);
  });
});

test("the comparison notices a changed default, description or type", () => {
  const { project, compare } = generate(
    "type-graphql",
    awkward,
    "--layout",
    "single-file",
  );
  project.write({
    "src/index.ts": project
      .read("src/index.ts")
      .replace("= 20", "= 21")
      .replace('description: "Either"', 'description: "x"')
      .replace("() => Boolean", "() => String"),
  });
  mustCompile(project, "src");
  expect(compare().unwarned.length).toBeGreaterThanOrEqual(3);
});

test("a resolver throws until it is filled in, and then gets values of the declared types", () => {
  const { project, compare } = generate("type-graphql", awkward);
  mustCompile(project, "src");
  compare();
  const [before, after] = evaluate(
    project,
    `const { graphql } = await import("graphql");
    const classes = await import("./esm/index.js");
    const schema = await (await import("./fixtures/compareSchemas.mjs")).buildWith("type-graphql", classes);
    const run = () => graphql({ schema, source: '{ echo(size: 9007199254740995, at: "2020-01-02T03:04:05Z") { size at } }' });
    const before = await run();
    classes.QueryResolver.prototype.echo = ({ size, at }) => ({ size: size + 2n, at: new Date(at.getTime() + 1000) });
    return [before, await run()];`,
  );
  expect(before.errors[0].message).toBe("Query.echo is not implemented");
  expect(after.data.echo).toEqual({
    size: "9007199254740997",
    at: "2020-01-02T03:04:06.000Z",
  });
});

test.each([
  [
    "type Query { a(x: Query): Int }",
    "type-graphql",
    1,
    "Query is an output type",
  ],
  [
    "schema { query: Q } type Q { a: Int } type Query { a: Int }",
    "nestjs",
    1,
    "no other type can have that name",
  ],
  [
    "type Query { a: Int }",
    "nestjs,type-graphql",
    2,
    'both export "resolvers"',
  ],
  ["type Query { a: Int }", "typegraphql", 2, 'Did you mean "type-graphql"'],
])("%s with %s is refused", (sdl, preset, status, message) => {
  expect(
    testProject({ "s.graphql": sdl }).run(
      "generate",
      "s.graphql",
      "--out",
      "src",
      "--preset",
      preset,
    ),
  ).toMatchObject({ status, stderr: expect.stringContaining(message) });
});
