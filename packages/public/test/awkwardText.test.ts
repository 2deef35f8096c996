// Users' names and text go through every generator, and must come out of the loaded result the same.
import { generateAll } from "@schemawright/operations";
import fc from "fast-check";
import { buildSchema } from "graphql";
import { expect, test } from "vitest";
import { awkwardText } from "../../dev/support/arbitraries";
import { evaluate, proveOutput } from "../../dev/support/compile";
import { unwarnedDifferences } from "../../dev/support/frameworks";
import { checkOperations } from "../../dev/support/operations";
import { testProject } from "../../dev/support/testProject";
import { executableSchema } from "../src/entries/executable";
import { schemaToJS, writeToTypeDef } from "../src/entries";

const TYPE_NAMES =
  `Object Array Promise Date Map Error Symbol Function Number Reflect Record Field Args Resolver Root Column Entity Ref Type
  class string default then index Index con type any await exports require entities resolvers args parent value _ URL Url lateTypes`.split(
    /\s+/,
  );
const FIELD_NAMES =
  "delete class new in static get async default name length prototype type on fragment args _".split(
    " ",
  );

const names = fc.sample(
  fc.shuffledSubarray(TYPE_NAMES, { minLength: 39, maxLength: 39 }),
  { seed: 5, numRuns: 1 },
)[0];
const cases = fc
  .sample(
    fc.record({
      field: fc.constantFrom(...FIELD_NAMES),
      about: awkwardText,
      reason: awkwardText,
      value: awkwardText,
    }),
    { seed: 6, numRuns: 13 },
  )
  .map((each, index) => ({
    ...each,
    object: names[3 * index],
    input: names[3 * index + 1],
    choice: names[3 * index + 2],
  }));

const quote = JSON.stringify;
const sdl = [
  ...cases.map(
    ({ object, input, choice, field, about, reason, value }, index) => `
${quote(about)}
type ${object} {
  id: ID!
  ${quote(about)} ${field}: String @deprecated(reason: ${quote(reason)}) @Column(comment: ${quote(about)}, default: ${quote(value)})
  next: ${cases[(index + 1) % cases.length].object}
  kind(${field}: ${input}): ${choice}
}
input ${input} { ${quote(reason)} ${field}: String! = ${quote(value)} @equals(value: ${quote(value)}, message: ${quote(`x${about}`)}) }
enum ${choice} { ${quote(value)} ${field} }`,
  ),
  `type Query { ${cases.map(({ object }, index) => `q${index}: ${object}`).join(" ")} }`,
].join("\n");

test.each([
  ["type-graphql", "flat"],
  ["nestjs", "single-file"],
])(
  "through %s, typeorm and class-validator, in the %s layout",
  async (preset, layout) => {
    const project = testProject({ "s.graphql": sdl });
    const { stderr } = project.mustRun(
      "generate",
      "s.graphql",
      "--out",
      "src",
      "--import-extension",
      "js",
      "--layout",
      layout,
      "--preset",
      `typeorm,${preset},class-validator`,
    );
    await proveOutput(project, "src");
    expect(
      unwarnedDifferences(project, preset, [project.path("s.graphql")], stderr),
    ).toMatchObject({ unwarned: [], warned: 0 });

    const found = evaluate(
      project,
      `const { getMetadataArgsStorage } = await import("typeorm");
    const { getMetadataStorage, validateSync } = await import("class-validator");
    const classes = await import("./esm/index.js");
    const named = (name) => classes[name + "_"] ?? classes[name];
    return ${quote(cases)}.map(({ object, input, field }) => {
      const { options } = getMetadataArgsStorage().filterColumns(named(object)).find(({ propertyName }) => propertyName === field);
      const instance = new (named(input))();
      const { message } = getMetadataStorage().getTargetValidationMetadatas(named(input), "", false, false).find((check) => check.message);
      return [options.comment, options.default, instance[field], message, validateSync(instance).length];
    });`,
    );
    expect(found).toEqual(
      cases.map(({ about, value }) => [about, value, value, `x${about}`, 0]),
    );
  },
);

test("through plain classes", async () => {
  const project = testProject({ "s.graphql": sdl });
  project.mustRun(
    "generate",
    "s.graphql",
    "--out",
    "src",
    "--import-extension",
    "js",
    "--layout",
    "type-folder",
  );
  await proveOutput(project, "src");
  const defaults = evaluate(
    project,
    `const classes = await import("./esm/index.js"); return ${quote(cases)}.map(({ input, field }) => new (classes[input + "_"] ?? classes[input])()[field]);`,
  );
  expect(defaults).toEqual(cases.map(({ value }) => value));
});

test("through SDL, an executable schema and operations", () => {
  const model = schemaToJS(writeToTypeDef(schemaToJS(sdl)));
  const schema = executableSchema(model);
  const found = cases.map(({ object, input, field }) => {
    const { description, deprecationReason } = schema
      .getType(object)
      .getFields()[field];
    return [
      description,
      deprecationReason,
      schema.getType(input).getFields()[field].defaultValue,
    ];
  });
  expect(found).toEqual(
    cases.map(({ about, reason, value }) => [about, reason, value]),
  );
  expect(
    checkOperations(
      buildSchema(sdl, { assumeValidSDL: true }),
      generateAll(model),
    ),
  ).toEqual({ count: cases.length, problems: [] });
});
