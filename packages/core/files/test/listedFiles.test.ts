// Files that cannot carry a header are owned, protected and cleaned as the others are.
import { cpSync, existsSync, readFileSync } from "node:fs";
import { reportingAsync } from "@schemawright/diagnostics";
import { OutputFolder, writeOutputs } from "@schemawright/files";
import { expect, onTestFinished, test } from "vitest";
import { interceptFs } from "../../../dev/support/interceptFs";
import { Project } from "../../../dev/support/project";
import { testProject } from "../../../dev/support/testProject";

const LIST = ".schemawright.site.files";
const ICON = Uint8Array.from([0x89, 0, 0x0d, 0x0a, 0xff]);
const SITE = { "a.ts": "export {};\n", "data.json": "{}\n", "img/i.png": ICON };

/** Gives each change as `action path`, and each warning as its file. */
function run(project, jobs, { mode = "write", ...options } = {}) {
  const outputs = Object.entries(jobs).map(([job, files]) => ({
    clean: true,
    ...options,
    folder: new OutputFolder(project.path("out"), job),
    files: Object.entries(files).map(([path, text]) =>
      typeof text === "string" ? { path, text } : { path, bytes: text },
    ),
  }));
  return reportingAsync({}, async (report) => [
    ...(await writeOutputs(outputs, mode, report))
      .flat()
      .filter(({ action }) => action !== "unchanged")
      .map(({ action, path }) => `${action} ${path.split("/out/")[1]}`),
    ...report.warnings.map(
      ({ location }) => `kept ${location.file.split("/out/")[1]}`,
    ),
  ]);
}

async function written() {
  const project = testProject({}, () => ({}));
  await run(project, { site: SITE });
  return project;
}

test("they are written exactly, left alone while nothing changes, and removed with their list", async () => {
  const project = await written();
  expect([
    project.read("out/data.json"),
    [...readFileSync(project.path("out/img/i.png"))],
  ]).toEqual(["{}\n", [...ICON]]);
  project.write({ "out/data.json": "{}\r\n", "out/mine.json": "1" });
  expect(await run(project, { site: SITE })).toEqual([]);
  expect(await run(project, { site: { ...SITE, "data.json": "[]" } })).toEqual([
    "update data.json",
    `update ${LIST}`,
  ]);
  expect(await run(project, { site: {} }, { clean: false })).toEqual([]);
  await run(project, { site: {} });
  expect([project.list("out"), existsSync(project.path("out/img"))]).toEqual([
    ["mine.json"],
    false,
  ]);
});

test.each([
  ["data.json", "has been changed"],
  ["new.json", "is in the way"],
])(
  "%s with someone's text stops a run, shows in a check, and yields to force",
  async (path, words) => {
    const project = await written();
    project.write({ [`out/${path}`]: "mine" });
    const jobs = { site: { ...SITE, [path]: "{}\n" } };
    await expect(run(project, jobs)).rejects.toThrow(words);
    expect(await run(project, jobs, { mode: "check" })).toContain(
      `update ${path}`,
    );
    expect(project.read(`out/${path}`)).toBe("mine");
    await run(project, jobs, { force: true });
    expect(project.read(`out/${path}`)).toBe("{}\n");
  },
);

test("a changed file that is no longer generated is kept, and so is whatever a list names outside its folder", async () => {
  const project = await written();
  const line = project.read(`out/${LIST}`).split("\n")[1];
  project.write({
    "data.json": "{}\n",
    "out/data.json": "mine",
    [`out/${LIST}`]: `${project.read(`out/${LIST}`)}<<<<<<< ours\n${line.replace("data", "../data")}\n`,
  });
  expect(await run(project, { site: {} })).toEqual([
    "delete a.ts",
    "delete img/i.png",
    `update ${LIST}`,
    "kept data.json",
  ]);
  expect([project.read("data.json"), project.read("out/data.json")]).toEqual([
    "{}\n",
    "mine",
  ]);
});

test("a file passes from one job to another", async () => {
  const project = await written();
  const { "data.json": _, ...rest } = SITE;
  await run(project, { site: rest, api: { "data.json": "[]" } });
  expect(await run(project, { site: rest })).toEqual([]);
  await expect(run(project, { site: SITE })).rejects.toThrow("is in the way");
  expect(project.read("out/data.json")).toBe("[]");
});

test("after a run that was killed at any step, the next one knows every file", async () => {
  const project = await written();
  const copies = [];
  interceptFs("renameSync", (from) => {
    if (!from.startsWith(project.root)) return;
    const copy = new Project({}, () => ({}));
    onTestFinished(() => copy.remove());
    cpSync(project.path("out"), copy.path("out"), { recursive: true });
    copies.push(copy);
  });
  await run(project, { site: { "data.json": "[]", "new.css": "a{}" } });
  expect(copies.length).toBeGreaterThan(4);
  for (const copy of copies) {
    await run(copy, { site: { "data.json": "3" } });
    expect(copy.list("out")).toEqual([LIST, "data.json"]);
  }
});
