import { isAbsolute, relative } from "node:path";
import { fail } from "@schemawright/diagnostics";
import { GitTree } from "@schemawright/files";
import { splitGitInput } from "../inputKinds";
import type { Source } from "./source";

/** `git:REF:path`: a file, a folder or a glob as a commit has it. */
export const read: Source = async ({ address, exclusions = [] }, reading) => {
  const { cwd } = reading;
  const { ref, path } =
    splitGitInput(address) ??
    fail(
      "missing-input",
      "An input that starts with git: needs a ref and a path.",
      {
        fix: "Write it as git:REF:path, such as git:main:schema.graphql.",
      },
    );
  const tree = new GitTree(ref, cwd);
  const fromCwd = (given: string): string =>
    isAbsolute(given) ? relative(cwd, given) : given;
  // The dot keeps the path from being taken for a URL or an exclusion.
  const patterns = [
    `./${fromCwd(path)}`,
    ...exclusions.map((each) => `!${fromCwd(each.slice(1))}`),
  ];
  return reading.within(tree).more(patterns, tree.cwd);
};
