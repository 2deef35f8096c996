import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { interceptFs } from "../../../dev/support/interceptFs";
import { testProject } from "../../../dev/support/testProject";
import { applyChanges } from "../src/output/applyChanges";

const BEFORE = { "a.ts": "a", "b.ts": "b", "old.ts": "old" };

function planned() {
  const project = testProject({}, () => ({}));
  for (const [name, text] of Object.entries(BEFORE))
    project.write({ [`out/${name}`]: text });
  const change = (action, name, text) => ({
    action,
    path: project.path(`out/${name}`),
    text,
    previous: BEFORE[name] && Buffer.from(BEFORE[name]),
  });
  const changes = [
    change("update", "a.ts", "A"),
    change("update", "b.ts", "B"),
    change("create", "new.ts", "new"),
    change("delete", "old.ts"),
  ];
  return { project, apply: () => applyChanges(changes) };
}

test.each(["b.ts", "new.ts", "old.ts"])(
  "%s is left alone when it was saved after the plan",
  (name) => {
    const { project, apply } = planned();
    project.write({ [`out/${name}`]: "mine" });
    expect(apply).toThrow(new RegExp(`${name}: error file-changed`));
    expect(project.contents("out")).toEqual({ ...BEFORE, [name]: "mine" });
  },
);

test.each(["b.ts", "old.ts"])(
  "a save of %s in the instant before its rename is put back",
  (name) => {
    const { project, apply } = planned();
    let isSaved = false;
    interceptFs("renameSync", (...paths) => {
      if (isSaved || !paths.includes(project.path(`out/${name}`))) return;
      isSaved = true;
      project.write({ [`out/${name}`]: "mine" });
    });
    expect(apply).toThrow("file-changed");
    expect(project.contents("out")).toEqual({ ...BEFORE, [name]: "mine" });
  },
);

test("undoing a failed run does not undo a save", () => {
  const { project, apply } = planned();
  interceptFs("renameSync", (_, to) => {
    if (!to.endsWith("new.ts")) return;
    project.write({ "out/a.ts": "mine" });
    throw Object.assign(new Error(), { code: "EIO" });
  });
  expect(apply).toThrow("EIO");
  expect(project.contents("out")).toEqual({ ...BEFORE, "a.ts": "mine" });
});

test.each(["EPERM", "EBUSY", "EACCES"])(
  "a rename is tried again after %s, also on a disk without hard links",
  (code) => {
    const { project, apply } = planned();
    let calls = 0;
    interceptFs("linkSync", () => fs.statSync(project.path("missing")));
    interceptFs("renameSync", () => {
      if (++calls % 3 > 0) throw Object.assign(new Error(), { code });
    });
    apply();
    expect(project.contents("out")).toEqual({
      "a.ts": "A",
      "b.ts": "B",
      "new.ts": "new",
    });
  },
);

test.runIf(process.getuid?.() === 0).each([
  ["its owner and group", false, 1234],
  ["its group, where it cannot be given away", true, 0],
])("a replaced file keeps %s", (_, isRefused, uid) => {
  const { project, apply } = planned();
  fs.chownSync(project.path("out/a.ts"), 1234, 5678);
  interceptFs("chownSync", (_path, owner) => {
    if (isRefused && owner >= 0) throw new Error("EPERM");
  });
  apply();
  expect(fs.statSync(project.path("out/a.ts"))).toMatchObject({
    uid,
    gid: 5678,
  });
});

describe("a folder that does not exist yet", () => {
  const NEW = { "gen/a/a.ts": "a", "gen/b.ts": "b" };
  const failing = (code) => {
    throw Object.assign(new Error(), { code });
  };

  function fresh(files = NEW) {
    const project = testProject({ "src/old.ts": "old" }, () => ({}));
    const changes = [
      ...Object.entries(files).map(([name, text]) => ({
        action: "create",
        path: project.path(`src/${name}`),
        text,
      })),
      {
        action: "delete",
        path: project.path("src/old.ts"),
        previous: Buffer.from("old"),
      },
    ];
    return {
      project,
      names: () => fs.readdirSync(project.path("src")),
      apply: () => applyChanges(changes),
    };
  }

  test("appears whole, in one rename", () => {
    const { project, names, apply } = fresh();
    const targets = [];
    interceptFs("renameSync", (_, to) => void targets.push(to));
    apply();
    expect(project.contents("src")).toEqual(NEW);
    expect(names()).toEqual(["gen"]);
    expect(targets.filter((to) => !to.endsWith(".tmp"))).toEqual([
      project.path("src/gen"),
    ]);
  });

  test("is filled file by file when it cannot be renamed", () => {
    const { project, names, apply } = fresh();
    interceptFs(
      "renameSync",
      (_, to) => to.endsWith("gen") && failing("EPERM"),
    );
    apply();
    expect([project.contents("src"), names()]).toEqual([NEW, ["gen"]]);
  });

  test.each([
    ["mine.ts", { ...NEW, "gen/mine.ts": "mine" }],
    ["b.ts", { "gen/b.ts": "mine", "old.ts": "old" }],
  ])("keeps a %s that someone puts there meanwhile", (name, expected) => {
    const { project, apply } = fresh();
    interceptFs("renameSync", (_, to) => {
      if (to.endsWith("gen")) project.write({ [`src/gen/${name}`]: "mine" });
    });
    if (name === "b.ts") expect(apply).toThrow("b.ts: error file-changed");
    else apply();
    expect(project.contents("src")).toEqual(expected);
  });

  test.each([
    ["writeFileSync", /b\.ts$|\.tmp$/, /a\.ts: error write-failed/],
    ["renameSync", /old\.ts$/, /old\.ts: error write-failed/],
  ])("leaves no trace when %s fails", (name, target, message) => {
    const { names, apply } = fresh();
    interceptFs(name, (path) => target.test(path) && failing("ENOSPC"));
    expect(apply).toThrow(message);
    expect(names()).toEqual(["old.ts"]);
  });

  test("is undone without a file that was saved in it since", () => {
    const { project, apply } = fresh();
    interceptFs("renameSync", (from) => {
      if (!from.endsWith("old.ts")) return;
      project.write({ "src/gen/b.ts": "mine" });
      failing("EIO");
    });
    expect(apply).toThrow("EIO");
    expect(project.contents("src")).toEqual({
      "gen/b.ts": "mine",
      "old.ts": "old",
    });
  });

  test("does not get one file for two names that the disk takes for one", () => {
    const { names, apply } = fresh({ "gen/a.ts": "a", "gen/A.ts": "A" });
    const folded = (path) => String(path).replace(/A\.ts$/, "a.ts");
    for (const name of ["writeFileSync", "existsSync"])
      interceptFs(name, (path, ...rest) => [folded(path), ...rest]);
    expect(apply).toThrow("A.ts: error file-changed");
    expect(names()).toEqual(["old.ts"]);
  });

  test("takes away only its own remains, of runs that are over", () => {
    const { project, names, apply } = fresh();
    const kept = [
      `.gen.schemawright-${process.ppid}-0.tmp`,
      `.other.schemawright-${process.pid}-0.tmp`,
    ];
    for (const name of [...kept, `.gen.schemawright-${process.pid}-999.tmp`])
      project.write({ [`src/${name}/a.ts`]: "a" });
    apply();
    expect(names()).toEqual([...kept, "gen"]);
  });
});
