import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { didYouMean, fail, type Reporter } from "@schemawright/diagnostics";
import { compareText } from "@schemawright/emit";
import { displayPath } from "../displayPath";
import { decodeText } from "../input/encoding";
import type { FileTree } from "../input/fileTree";
import { exclusion, listMatcher } from "../input/globSearch";
import { folderGlob, readPattern } from "../input/pathPattern";
import { checkSize, type InputFile } from "../input/readInputs";
import { noteUnrepeatable } from "../readLog";
import { runGit } from "./runGit";

interface Entry {
  kind: "file" | "folder" | "symbolic link" | "submodule";
  id: string;
}

const KINDS: Readonly<Record<string, Entry["kind"]>> = {
  "040000": "folder",
  "120000": "symbolic link",
  "160000": "submodule",
};

/**
 * The files of a commit. Their paths start with a folder that is on no disk, so they are never taken for those of the
 * working tree or of another commit.
 */
export class GitTree implements FileTree {
  /** The path that stands for the working folder. */
  readonly cwd: string;
  readonly #root: string;
  readonly #folder: string;
  readonly #entries = new Map<string, Entry>();

  constructor(
    readonly ref: string,
    folder: string,
  ) {
    // A ref moves without a change to any file that a run has read.
    noteUnrepeatable();
    this.#folder = folder;
    const prefix = this.#text("rev-parse", "--show-prefix").replace(/\n$/, "");
    const id = ref.startsWith("-")
      ? ""
      : this.#text("rev-parse", "--verify", "--quiet", `${ref}^{tree}`).trim();
    if (!/^[\da-f]+$/.test(id))
      fail("missing-input", `The git repository has no ref "${ref}".`, {
        fix: "Check its spelling. A shallow clone, as CI makes by default, lacks other branches and older commits, so fetch it first.",
      });
    this.#root = resolve(sep, `git-${id}`);
    this.cwd = resolve(this.#root, prefix);
    this.#entries.set(this.#root, { kind: "folder", id });
    const listing = this.#text("ls-tree", "-r", "-t", "-z", "--full-tree", id);
    for (const [, mode, object, path] of listing.matchAll(
      /(\d+) \w+ (\w+)\t([^\0]+)\0/g,
    ))
      this.#entries.set(join(this.#root, path!), {
        kind: KINDS[mode!] ?? "file",
        id: object!,
      });
  }

  isFile(path: string): boolean {
    return this.#entryAt(path)?.kind === "file";
  }

  read(path: string, report: Reporter): InputFile {
    const name = this.#nameOf(path);
    const { id } = this.#entryAt(path) ?? this.#refuseMissing(path);
    const bytes =
      runGit(["cat-file", "blob", id], this.#folder) ??
      this.#refuseMissing(path);
    checkSize(bytes.length, name);
    return { path, name, bytes, ...decodeText(bytes, name, report) };
  }

  async find(
    patterns: readonly string[],
    extensions: readonly string[],
    cwd: string,
  ): Promise<string[]> {
    const exclusions = patterns
      .filter((pattern) => pattern.startsWith("!"))
      .map((pattern) => exclusion(pattern.slice(1), cwd, this.#stat));
    const paths = patterns
      .filter((pattern) => !pattern.startsWith("!"))
      .flatMap((pattern) => this.#expand(pattern, extensions, cwd))
      .filter((path) => !exclusions.some((excludes) => excludes(path)));
    if (paths.length === 0)
      fail("missing-input", `The exclusions leave no file of ${this.ref}.`);
    return [...new Set(paths)].filter((path) => this.isFile(path));
  }

  /** The result also has the links and submodules that may hold a match, so that they are refused unless they are excluded. */
  #expand(
    pattern: string,
    extensions: readonly string[],
    cwd: string,
  ): string[] {
    const { base, glob } = readPattern(pattern, cwd, this.#stat);
    const { kind } = this.#entryAt(base) ?? this.#refuseMissing(base);
    if (kind === "file" && glob === undefined) return [base];
    const { matches, mayHoldMatch } = listMatcher(
      base,
      glob ?? folderGlob(extensions),
      glob !== undefined,
    );
    const paths = [...this.#entries]
      .filter(([path, entry]) => {
        if (entry.kind === "folder") return false;
        const mayBeFolder =
          entry.kind === "submodule" ||
          (entry.kind === "symbolic link" && !basename(path).includes("."));
        return matches(path) || (mayBeFolder && mayHoldMatch(path));
      })
      .map(([path]) => path);
    if (paths.length === 0)
      fail(
        "missing-input",
        glob === undefined
          ? `The folder ${this.#nameOf(base)} has no ${extensions.map((each) => `.${each}`).join(", ")} file.`
          : `The glob ${this.#nameOf(resolve(cwd, pattern))} matches no file.`,
      );
    return paths.sort(compareText);
  }

  readonly #stat = (path: string): { isDirectory(): boolean } | undefined => {
    const entry = this.#entries.get(path);
    return entry && { isDirectory: () => entry.kind === "folder" };
  };

  /** It refuses a path whose content the commit does not hold. */
  #entryAt(path: string): Entry | undefined {
    let nearest = path;
    while (!this.#entries.has(nearest)) {
      if (dirname(nearest) === nearest)
        fail(
          "missing-input",
          `A path that is read at ${this.ref} leads out of the git repository.`,
        );
      nearest = dirname(nearest);
    }
    const { kind } = this.#entries.get(nearest)!;
    if (kind === "symbolic link" || kind === "submodule")
      fail("invalid-input", `A ${kind} is not followed at a git ref.`, {
        location: { file: this.#nameOf(nearest) },
        fix: "Name files that the commit itself holds, or check the ref out with `git worktree add` and name the path there.",
      });
    return this.#entries.get(path);
  }

  #refuseMissing(path: string): never {
    const siblings = [...this.#entries.keys()]
      .filter((each) => dirname(each) === dirname(path))
      .map((each) => basename(each));
    fail("missing-input", `There is no file or folder ${this.#nameOf(path)}.`, {
      fix:
        didYouMean(basename(path), siblings) ??
        "The path starts at the working folder, and the file has to be committed at that ref.",
    });
  }

  #nameOf(path: string): string {
    const onDisk = resolve(this.#folder, relative(this.cwd, path));
    return `git:${this.ref}:${displayPath(onDisk)}`;
  }

  #text(...args: string[]): string {
    return runGit(args, this.#folder)?.toString() ?? "";
  }
}
