import { utimesSync } from "node:fs";
import { expect, test } from "vitest";
import { testProject } from "../../../dev/support/testProject";
import { SqlJsFile } from "../src";

test.each(["a.db", "a.db.saving", "a.db-journal", "a.db-shm"])(
  "nothing is saved once another program has written %s",
  (name) => {
    const project = testProject({ "a.db": "old" });
    const file = new SqlJsFile(project.path("a.db"));
    file.read();
    project.write({ [name]: "theirs" });
    expect(() => file.write(Buffer.from("ours"))).toThrow("Another program");
    expect([project.read(name), project.read("a.db")]).toEqual([
      "theirs",
      expect.not.stringMatching("ours"),
    ]);
  },
);

test("what a killed process has left does not lock the file for good", () => {
  const project = testProject({ "a.db": "old", "a.db.saving": "half" });
  utimesSync(project.path("a.db.saving"), 0, 0);
  const file = new SqlJsFile(project.path("a.db"));
  file.read();
  file.write(Buffer.from("ours"));
  expect(project.read("a.db")).toBe("ours");
});
