import { readdirSync, readFileSync } from "node:fs";
import { importsMap } from "@schemawright/presets";
import { schemaToJS } from "@schemawright/schema";
import { describe, expect, test } from "vitest";
import { isFull } from "../../../dev/support/suite";
import { evaluate, proveOutput } from "../../../dev/support/compile";
import { fixture } from "../../../dev/support/project";
import { testProject } from "../../../dev/support/testProject";
import { writeTypeDefs } from "../../../public/src/entries";

const names = readdirSync(fixture("classes"));
const read = (path) => readFileSync(fixture(path), "utf8");

/** Each fixture's `check.ts` makes its assertions about types as it compiles, and about values as it loads. */
async function generateFixtures(strategy) {
  const project = testProject({
    "src/assertions.ts": read("assertions.ts"),
    "src/index.ts": names
      .map((name) => `import "./${name}/check.js";\n`)
      .join(""),
  });
  for (const name of names) {
    project.write({
      [`src/${name}/check.ts`]: read(`classes/${name}/check.ts`),
    });
    const options = {
      strategy,
      index: true,
      importsMap: importsMap.all,
      importExtension: "js",
      validate: true,
    };
    await writeTypeDefs(schemaToJS(read(`classes/${name}/schema.graphql`)), {
      ...options,
      srcFileDir: project.path(`src/${name}/out`),
    });
  }
  return project;
}

describe.each(isFull ? ["flat", "type-folder", "single-file"] : ["flat"])(
  "in the %s layout",
  (strategy) => {
    test("every fixture compiles, loads and passes its check", async () => {
      const project = await generateFixtures(strategy);
      const entries =
        strategy === "flat"
          ? ["index", "cycle/out/A", "cycle/out/B"]
          : ["index"];
      await proveOutput(project, "src", { entries });

      const paths = project
        .list("src/file-names/out")
        .map((path) => path.toLowerCase());
      expect(new Set(paths).size).toBe(paths.length);
      expect(paths.filter((path) => path.endsWith("con.ts"))).toEqual([]);
    });
  },
);

test("the proof fails for code that does not compile, load or match Prettier", async () => {
  const proofOf = (text) =>
    proveOutput(testProject({ "src/index.ts": text }), "src");
  await expect(proofOf("export class A {\n  b: string;\n}\n")).rejects.toThrow(
    "TS2564",
  );
  await expect(proofOf('throw new Error("on load");\n')).rejects.toThrow(
    "on load",
  );
  await expect(proofOf("export class  A {}\n")).rejects.toThrow(
    "Prettier would change",
  );
  await expect(proofOf("// @ts-nocheck\nexport {};\n")).rejects.toThrow(
    "@ts- comments",
  );
});

test("a base class from the schema is defined before the classes that extend it", async () => {
  const model = schemaToJS(
    "type Post { id: ID!, title: String! } type Base { id: ID! }",
  );
  const project = testProject();
  await writeTypeDefs(model, {
    srcFileDir: project.path("src"),
    strategy: "single-file",
    extendsClass: "Base",
  });
  await proveOutput(project, "src");
  expect(
    evaluate(
      project,
      'const { Post, Base } = await import("./esm/index.js"); return new Post() instanceof Base;',
    ),
  ).toBe(true);
});
