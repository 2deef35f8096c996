import { symlinkSync } from "node:fs";
import { relative } from "node:path";
import { Reporter } from "@schemawright/diagnostics";
import { expect, test } from "vitest";
import { interceptFs } from "../../../dev/support/interceptFs";
import { testProject } from "../../../dev/support/testProject";
import { findInputs, SDL_EXTENSIONS } from "../src/input/findInputs";

const FILES = {
  shop: "app/(shop)/shop.graphql",
  slug: "app/[...slug]/slug.graphql",
  id: "app/[id]/id.graphql",
  keep: "app/keep.graphql",
  old: "app/old/old.graphql",
  upper: "app/upper.GraphQL",
  hidden: "app/old/.cache/hidden.graphql",
  x: "lib/node_modules/p/x.graphql",
  y: "lib/node_modules/p/y.graphql",
};
const newProject = () =>
  testProject(
    Object.fromEntries(Object.values(FILES).map((path) => [path, ""])),
    () => ({}),
  );

/** The short names of the files that are found, then the diagnostics. */
async function find(project, patterns, cwd = ".") {
  const report = new Reporter();
  const paths = await findInputs(
    patterns.split(" "),
    SDL_EXTENSIONS,
    project.path(cwd),
    report,
  ).catch((error) => (report.absorb(error), []));
  const nameOf = (path) =>
    Object.keys(FILES).find(
      (key) => FILES[key] === relative(project.root, path),
    );
  return [
    ...paths.map(nameOf),
    ...report.diagnostics.map((each) => `${each.severity}: ${each.message}`),
  ].join(" ");
}

test.each([
  ["app", "shop slug id keep old upper"],
  ["app/*.graphql", "keep upper"],
  ["app/*.{gql,graphql}", "keep upper"],
  ["app/(shop)/*.graphql", "shop"],
  ["app/\\(shop\\)/*.graphql", "shop"],
  ["**/(shop)/*.graphql **/[id]/* **/[...slug]/*", "shop id slug"],
  ["app/(old|none)/*.graphql", "old"],
  ["app\\keep.graphql", "keep"],
  ["app\\(shop)\\*.graphql app\\[id]", "shop id"],
  ["**\\old\\*.graphql", "old"],
  ["app/**/.cache/*.graphql", "hidden"],
  ["app !app/(shop)/shop.graphql !app/[id]", "slug keep old upper"],
  ["app !app\\(shop)\\*.graphql !app\\old", "slug id keep upper"],
  ["app !**/(shop) !**/[id]/** !**/[...slug]/**", "keep old upper"],
  ["app/*.graphql !**/u*.graphql", "keep"],
  ["lib/node_modules/p !**/x.graphql", "y"],
  ["lib/node_modules/*/*.graphql !lib/node_modules/p/y*", "x"],
  [
    "app/keep.graphql !app/kep.graphql",
    "keep warning: The exclusion !app/kep.graphql removes no file.",
  ],
])("%s gives %s", async (patterns, expected) => {
  expect(await find(newProject(), patterns)).toBe(expected);
});

test("exclusions reach outside the working directory, and ignore the folders above it", async () => {
  const project = newProject();
  expect(
    await find(project, "../app !**/old/** !../app/*.graphql", "lib"),
  ).toBe("shop slug id");
  expect(await find(project, ". !**/app/**", "app/old")).toMatch(
    /^old warning/,
  );
  const absolute = project.path("app/*.graphql");
  expect(
    await findInputs(
      [absolute, `!${project.path("app/u*")}`],
      SDL_EXTENSIONS,
      "/",
      new Reporter(),
    ),
  ).toEqual([project.path(FILES.keep)]);
});

test("a folder that cannot be read is an error, unless it is excluded or cannot match", async () => {
  const project = newProject();
  let closed = /old\/?$/;
  interceptFs("readdirSync", (path) => {
    if (closed.test(path)) throw Object.assign(new Error(), { code: "EACCES" });
  });
  for (const patterns of ["app", "app/*/*.graphql", "app/old"])
    expect(await find(project, patterns)).toMatch(
      /^error: This cannot be read \(EACCES\)/,
    );
  expect(await find(project, "app !app/old")).toBe("shop slug id keep upper");
  expect(await find(project, "app/*.graphql")).toBe("keep upper");
  closed = /\.cache\/?$/;
  expect(await find(project, "app")).toBe("shop slug id keep old upper");
});

test.each([
  ["shared", /^error: .*broken link/],
  ["more.graphql", /^error: .*broken link/],
  [".#lock.graphql", /^old$/],
  ["notes.md", /^old$/],
])("a broken link called %s gives %s", async (name, expected) => {
  const project = newProject();
  symlinkSync("nowhere", project.path(`app/old/${name}`));
  expect(await find(project, "app/old")).toMatch(expected);
});
