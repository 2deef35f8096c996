import { spawnSync } from "node:child_process";
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";

export const repository = fileURLToPath(new URL("../../..", import.meta.url));
export const cli = join(repository, "dist/cli.mjs");
export const fixture = (path) => join(repository, "test-fixtures", path);
export const githubSchema = join(
  repository,
  "node_modules/@octokit/graphql-schema/schema.graphql",
);

/** A user's project in a temporary folder, with this package and its development dependencies installed. */
export class Project {
  root = realpathSync(mkdtempSync(join(tmpdir(), "schemawright test ")));

  /** `packages` maps the names to install to the folders in our `node_modules`; by default, all of them. */
  constructor(files = {}, packages = undefined) {
    const installed = join(repository, "node_modules");
    const all = readdirSync(installed).filter((name) => !name.startsWith("."));
    const links =
      packages?.(Object.fromEntries(all.map((name) => [name, name]))) ??
      Object.fromEntries(all.map((name) => [name, name]));
    mkdirSync(this.path("node_modules"));
    for (const [name, source] of Object.entries(links))
      symlinkSync(
        join(installed, source),
        this.path(`node_modules/${name}`),
        "junction",
      );
    symlinkSync(repository, this.path("node_modules/schemawright"), "junction");
    this.write(files);
  }

  path(path = ".") {
    return join(this.root, path);
  }

  write(files) {
    for (const [path, content] of Object.entries(files)) {
      mkdirSync(dirname(this.path(path)), { recursive: true });
      writeFileSync(this.path(path), content);
    }
  }

  read(path) {
    return readFileSync(this.path(path), "utf8");
  }

  /** The files below a folder, sorted. */
  list(folder) {
    return readdirSync(this.path(folder), {
      recursive: true,
      withFileTypes: true,
    })
      .filter((entry) => entry.isFile())
      .map((entry) =>
        relative(
          this.path(folder),
          join(entry.parentPath, entry.name),
        ).replaceAll("\\", "/"),
      )
      .sort();
  }

  /** The text of each file below a folder. */
  contents(folder) {
    return Object.fromEntries(
      this.list(folder).map((path) => [path, this.read(`${folder}/${path}`)]),
    );
  }

  node(args, options = {}) {
    const { status, stdout, stderr } = spawnSync(process.execPath, args, {
      cwd: this.root,
      encoding: "utf8",
      maxBuffer: 2 ** 28,
      ...options,
    });
    return { status, stdout, stderr };
  }

  /** Runs the built command. */
  run(...args) {
    return this.node([cli, ...args]);
  }

  /** Runs the built command, and throws unless it succeeds. */
  mustRun(...args) {
    return succeeded(this.run(...args));
  }

  remove() {
    rmSync(this.root, { recursive: true, force: true });
  }
}

export function succeeded(result) {
  if (result.status !== 0)
    throw new Error(
      `Exit status ${result.status}:\n${result.stderr.slice(-4000)}${result.stdout.slice(-2000)}`,
    );
  return result;
}
