import { EntitySchemaRenderer, reviveJson } from "@schemawright/entities";
import { describe, expect, test } from "vitest";
import {
  evaluate,
  mustCompile,
  proveOutput,
  unformatted,
} from "../../../dev/support/compile";
import {
  compareMetadata,
  DIALECTS,
  installEntityHelpers,
  TYPEORM_VERSIONS,
  withTypeorm,
} from "../../../dev/support/equivalence";
import { testProject } from "../../../dev/support/testProject";
import { randomGroups } from "./randomSchemas";

function projectOn(version) {
  const project = testProject({}, withTypeorm(version));
  installEntityHelpers(project);
  return project;
}

const render = (project, name, out, ...flags) =>
  project.mustRun(
    "entities",
    `fixtures/${name}.mjs`,
    "--out",
    `src/${out}`,
    "--import-extension",
    "js",
    ...flags,
  );
const casesOf = (name, out, format = "esm") =>
  DIALECTS.map((dialect) => ({
    schemas: `fixtures/${name}.mjs`,
    classes: `${format}/${out}/index.js`,
    dialect,
  }));

function expectEquivalent(results) {
  expect(
    results.flatMap(({ differences, refused }) => refused ?? differences),
  ).toEqual([]);
}

describe.each(Object.keys(TYPEORM_VERSIONS))("on TypeORM %s", (version) => {
  test("every option means the same, in every layout and whichever file loads first", async () => {
    const project = projectOn(version);
    const layouts = ["flat", "type-folder", "single-file"];
    for (const layout of layouts)
      render(project, "everyOption", layout, "--layout", layout);
    render(project, "pitfalls", "pitfalls");
    await proveOutput(project, "src", {
      entries: ["flat/Content", "flat/Review", "flat/Profile", "flat/Address"],
    });
    mustCompile(project, "src", "cjs", { target: "ES2021", noCheck: true });

    const results = compareMetadata(project, [
      ...layouts.flatMap((layout) => casesOf("everyOption", layout)),
      ...casesOf("pitfalls", "pitfalls"),
      ...casesOf("everyOption", "flat", "cjs"),
    ]);
    expectEquivalent(results);
    expect(results[0].tables).toBe(15);
  });

  test("random schemas mean the same", async () => {
    const project = projectOn(version);
    const cases = randomGroups(40, version === "0.3" ? 1 : 2).flatMap(
      (schemas, index) => {
        const renderer = new EntitySchemaRenderer({
          importExtension: "js",
          stringTargets: index % 4 === 0,
        });
        for (const { path, text } of renderer.renderAll(reviveJson(schemas)))
          project.write({ [`src/${index}/${path}`]: text });
        project.write({ [`${index}.json`]: JSON.stringify({ schemas }) });
        return DIALECTS.map((dialect) => ({
          schemas: `${index}.json`,
          classes: `esm/${index}/index.js`,
          dialect,
        }));
      },
    );
    mustCompile(project, "src");
    const results = compareMetadata(project, cases);
    expect(
      results.flatMap(({ differences }, index) =>
        differences.map((text) => `${cases[index].schemas} ${text}`),
      ),
    ).toEqual([]);
    expect(results.filter(({ refused }) => !refused).length).toBeGreaterThan(
      cases.length / 2,
    );
    expect(await unformatted(project, "src")).toEqual([]);
  });
});

test("with explicit types and string targets, neither decorator metadata nor an import cycle is needed", () => {
  const project = projectOn("1.x");
  render(project, "pitfalls", "plain", "--explicit-types", "--string-targets");
  mustCompile(project, "src", "esm", { emitDecoratorMetadata: false });
  expectEquivalent(compareMetadata(project, casesOf("pitfalls", "plain")));
  expect(
    project.read("esm/plain/User.js") + project.read("esm/plain/Order.js"),
  ).not.toContain('from "./');
  expect(
    evaluate(
      project,
      'return (await import("./esm/plain/index.js")).entities.map(({ name }) => name);',
    ),
  ).toEqual(["User", "Order", "OrderLine", "Tag", "Serial"]);
});

test("the comparison fails when an option is dropped", () => {
  const project = projectOn("1.x");
  render(project, "everyOption", "whole", "--layout", "single-file");
  const whole = project.read("src/whole/index.ts");
  const drops = [
    /length: "80",/,
    /scale: 2,/,
    /unique: true,/,
    /onDelete: "SET NULL",/,
    /eager: true,/,
    /@Check\(.*/,
    /enumName: "level_enum",/,
    /prefix: "w"/,
    /\* 100/,
    /name: "who",/,
    /@Generated\(.*/,
    /withoutRowid: true,/,
    /(?<=@ChildEntity\()"a"/,
  ];
  drops.forEach((drop, index) =>
    project.write({ [`src/${index}/index.ts`]: whole.replace(drop, "") }),
  );
  mustCompile(project, "src", "esm", { noCheck: true });
  const results = compareMetadata(
    project,
    drops.map((_, index) => casesOf("everyOption", index)[0]),
  );
  expect(
    drops.filter((_, index) => results[index].differences.length === 0),
  ).toEqual([]);
});
