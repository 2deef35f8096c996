import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import {
  cli,
  repository,
  succeeded,
} from "../../../test-fixtures/support/project";
import { testProject } from "../../../test-fixtures/support/testProject";

const pages = [
  "README.md",
  ...readdirSync(join(repository, "docs")).map((name) => `docs/${name}`),
];
const textOf = (page) => readFileSync(join(repository, page), "utf8");
const blocksOf = (page) =>
  [...textOf(page).matchAll(/^```(\w+) ?(.*)\n([^]*?)^```$/gm)].map(
    ([, language, note, code]) => ({ language, note, code }),
  );

// A block marked `file=x` is saved as x, and `js` blocks and `npx schemawright` lines are run. A block
// marked `output` is what the last of those printed, and one marked `output=x` is the file x.
test.each(
  pages.filter((page) =>
    blocksOf(page).some(
      ({ language, code }) =>
        language === "js" || code.includes("npx schemawright"),
    ),
  ),
)("the examples in %s run", (page) => {
  const project = testProject();
  let last;
  for (const { language, note, code } of blocksOf(page)) {
    const [mark, path] = note.split("=");
    if (mark === "file") project.write({ [path]: code });
    else if (mark === "output")
      expect((path ? project.read(path) : last.stdout).trim()).toBe(
        code.trim(),
      );
    else if (language === "js")
      last = succeeded(project.node(["--input-type=module", "--eval", code]));
    else if (language === "sh") {
      for (const [, line] of code.matchAll(/^npx schemawright ([^#\n]+)/gm))
        last = succeeded(project.node([cli, ...line.trim().split(/ +/)]));
    }
  }
  expect(last).toBeDefined();
});
