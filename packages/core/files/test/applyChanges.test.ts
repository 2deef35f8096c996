import fs from "node:fs";
import { expect, test } from "vitest";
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
