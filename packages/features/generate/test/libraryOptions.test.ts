import { existsSync } from "node:fs";
import { schemaToJS } from "@schemawright/schema";
import { describe, expect, test } from "vitest";
import { testProject } from "../../../dev/support/testProject";
import { generate } from "../../../public/src/generate";
import { createClass, createSourceFileWriter, writeTypeDefs } from "../src";

const model = schemaToJS("type Boat { size: Size } enum Size { S }");

describe("writeTypeDefs", () => {
  test("writes what the job of the same options writes", async () => {
    const project = testProject();
    const options = {
      layout: "type-folder",
      index: true,
      name: "boats",
      presets: ["type-graphql"],
      transform: (file) => void file.addStatements("// mine"),
    };
    const cwd = project.root;
    await generate({ ...options, input: model, out: "job" }, { cwd });
    const { warnings } = await writeTypeDefs(model, {
      ...options,
      out: "script",
      cwd,
    });
    expect(warnings).toEqual([]);
    expect(project.read("script/class/Boat.ts")).toContain("// mine");
    expect(project.contents("script")).toEqual(project.contents("job"));
  });

  test("keeps its own defaults in a project that would change a job's", async () => {
    const project = testProject({
      "tsconfig.json": '{ "compilerOptions": { "module": "nodenext" } }',
    });
    await writeTypeDefs(model, { srcFileDir: project.path("out") });
    expect(project.list("out")).toEqual(["Boat.ts", "Size.ts"]);
    expect(project.read("out/Boat.ts")).toContain('from "./Size";');
  });

  test("with dryRun, neither it nor writeIndexFiles touches the disk", async () => {
    const project = testProject();
    const out = project.path("out");
    const dry = createSourceFileWriter({ out, dryRun: true, clean: true });
    expect((await dry.writeTypeDefs(model)).written).toEqual([
      "Size.ts",
      "Boat.ts",
    ]);
    expect(existsSync(out)).toBe(false);

    await writeTypeDefs(model, { out });
    expect((await dry.writeIndexFiles()).written).toEqual(["index.ts"]);
    expect((await dry.writeTypeDefs({})).removed).toEqual([
      "Boat.ts",
      "Size.ts",
    ]);
    expect(project.list("out")).toEqual(["Boat.ts", "Size.ts"]);
  });

  test("with merge, edits to a class and to the index outlive both calls", async () => {
    const project = testProject();
    const writer = createSourceFileWriter({
      out: project.path("out"),
      merge: true,
    });
    const write = async (given) => {
      await writer.writeTypeDefs(given);
      await writer.writeIndexFiles();
    };
    await write(model);
    for (const name of ["Boat", "index"])
      project.write({
        [`out/${name}.ts`]: `${project.read(`out/${name}.ts`)}\nexport const in${name} = 1;\n`,
      });
    await write(schemaToJS("type Boat { oar: Oar } enum Oar { A }"));
    expect(project.read("out/Boat.ts")).toMatch(/oar\?[^]*inBoat/);
    expect(project.read("out/Boat.ts")).not.toContain("size");
    expect(project.read("out/index.ts")).toMatch(/"\.\/Oar"[^]*inindex/);
  });

  test("a call's name for an option wins over the writer's other name", async () => {
    const project = testProject();
    const writer = createSourceFileWriter({
      srcFileDir: project.path("a"),
      strategy: "single-file",
    });
    await writer.writeTypeDefs(model, {
      out: project.path("b"),
      layout: "flat",
    });
    expect(project.list("b")).toEqual(["Boat.ts", "Size.ts"]);
  });

  test("warns of an option that it does not follow", async () => {
    const { written, warnings } = await writeTypeDefs(model, {
      out: testProject().path("out"),
      strategy: "flat",
      layout: "single-file",
      indx: true,
      only: null,
      format: { semmi: false },
    });
    expect(written).toEqual(["Size.ts", "Boat.ts"]);
    expect(warnings).toMatchObject([
      { location: { path: "format.semmi" }, fix: 'Did you mean "semi"?' },
      { code: "invalid-option", fix: 'Did you mean "index"?' },
      { code: "ignored-option", message: expect.stringContaining('"layout"') },
    ]);
  });

  test("writes nothing if a value is wrong", async () => {
    const out = testProject().path("out");
    await expect(
      writeTypeDefs(model, { out, dryRun: "yes" }),
    ).rejects.toMatchObject({
      diagnostics: [{ code: "invalid-option", location: { path: "dryRun" } }],
    });
    await expect(writeTypeDefs("a.graphql", { out })).rejects.toThrow(
      "Expected a JSON model",
    );
    expect(existsSync(out)).toBe(false);
  });
});

describe.each([
  ["createClass", (options) => createClass(model, options).writeClass("Boat")],
  [
    "writeClass",
    (options) => createClass(model).writeClass("Boat", undefined, options),
  ],
])("%s", (_, write) => {
  test.each([
    [{ scalars: { At: { input: "Date", output: "string" } } }, "scalars.At"],
    [{ importsMap: "typeorm" }, "importsMap"],
    [{ importsMap: { Key: { name: "Key" } } }, "importsMap.Key"],
    [{ dialect: "oracle" }, "dialect"],
  ])("refuses %j", (options, path) => {
    expect(() => write(options)).toThrow(`${path}: error invalid-option`);
  });

  test("warns of an unknown key, at any depth, and goes on", () => {
    const paths = [];
    const text = write({
      onWarning: ({ location }) => paths.push(location.path),
      layout: "flat",
      scalars: { At: { name: "At", importPath: "at", note: "" } },
      importsMap: { Key: { importPath: "key", note: "" } },
    });
    expect(text).toContain("class Boat");
    expect(paths).toEqual(["scalars.At.note", "importsMap.Key.note", "layout"]);
  });
});

test("generate warns of an unknown option in its second argument", async () => {
  const job = { input: model, out: testProject().path("out") };
  expect((await generate(job, { claen: true })).warnings).toMatchObject([
    { fix: 'Did you mean "clean"?' },
  ]);
});

test("neither an undefined nor a misspelt dryRun writes", async () => {
  const project = testProject();
  const model = schemaToJS("type A { a: Int }");
  const out = project.path("out");
  await createSourceFileWriter({ out, dryRun: true }).writeTypeDefs(model, {
    dryRun: undefined,
  });
  await expect(writeTypeDefs(model, { out, dryrun: true })).rejects.toThrow(
    /dryRun/,
  );
  expect(existsSync(out)).toBe(false);
});
