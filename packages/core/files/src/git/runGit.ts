import { execFileSync } from "node:child_process";
import { fail } from "@schemawright/diagnostics";
import { errorCodeOf } from "../stat";

/** What git prints. Undefined if it fails without a word, as `--quiet` makes it do for what does not exist. */
export function runGit(
  args: readonly string[],
  cwd: string,
): Buffer | undefined {
  try {
    return execFileSync("git", args, {
      cwd,
      // The messages are told apart by their English words.
      env: { ...process.env, LC_ALL: "C" },
      maxBuffer: Infinity,
      stdio: ["ignore", "pipe", "pipe"],
    });
  } catch (error) {
    const { status, stderr } = error as {
      status: number | null;
      stderr?: Buffer;
    };
    if (status === null)
      fail(
        "missing-input",
        `A git:REF:path input needs the program git, which cannot be run (${errorCodeOf(error)}).`,
        { fix: "Install git, and put it on the PATH." },
      );
    // A partial clone fetches on demand, and a failure of that may name the remote with its credentials.
    const words = String(stderr)
      .trim()
      .replace(/(?<=:\/\/)\S*@/g, "");
    if (words === "") return undefined;
    if (words.includes("not a git repository"))
      fail(
        "missing-input",
        "A git:REF:path input needs a git repository, and the working folder is in none.",
      );
    fail("missing-input", `git failed: ${words}`);
  }
}
