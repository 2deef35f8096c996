// For tests that install the packed package with npm, as a user would.
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { repository, succeeded } from "./project";
import { testProject } from "./testProject";

// What pnpm sets for its scripts would steer npm, and put our own tools on its path.
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(npm_(?!config_(registry|cache)$)|pnpm_|NODE_PATH)/i.test(name),
    ),
  ),
  PATH: process.env.PATH.split(":")
    .filter((folder) => !folder.startsWith(repository))
    .join(":"),
  npm_config_prefer_offline: "true",
  npm_config_audit: "false",
};
export const run = (cwd, command, ...args) =>
  succeeded(spawnSync(command, args, { cwd, env, encoding: "utf8" }));

export function emptyProject(files) {
  const project = testProject(
    {
      "package.json": '{ "private": true }',
      "s.graphql": "type A { id: ID! }",
      ...files,
    },
    () => ({}),
  );
  rmSync(project.path("node_modules"), { recursive: true });
  return project;
}

/** The tracked files as they are now, apart from the checkout, whose `dist` other tests are using. */
export function copyOfRepository() {
  const copy = testProject({}, () => ({}));
  rmSync(copy.path("node_modules"), { recursive: true });
  const paths = run(
    repository,
    "git",
    "ls-files",
    "--cached",
    "--others",
    "--exclude-standard",
  )
    .stdout.trim()
    .split("\n");
  for (const path of paths.filter((each) => existsSync(join(repository, each))))
    cpSync(join(repository, path), copy.path(path));
  return copy;
}

export function packed() {
  const copy = copyOfRepository();
  cpSync(join(repository, "dist"), copy.path("dist"), { recursive: true });
  const { scripts: _, ...manifest } = JSON.parse(copy.read("package.json"));
  copy.write({ "package.json": JSON.stringify(manifest) });
  run(copy.root, "npm", "pack");
  const name = readdirSync(copy.root).find((each) => each.endsWith(".tgz"));
  return { manifest, tarball: copy.path(name) };
}
