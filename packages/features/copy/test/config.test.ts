import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { newDatabase, selectRows } from "../../../dev/support/newDatabase";
import { cli, succeeded } from "../../../dev/support/project";
import { testProject } from "../../../dev/support/testProject";

const MASKS = `{ "users.email": "email" }`;
const JOB = `kind: "pull", input: "sqlite:live.db", out: "src"`;
const OUTER = `export default { copy: { masks: { "users.email": (value) => "hidden" }, exclude: ["logs"] } }`;

/** Copies from the folder `app`, whose config is `inner`. */
async function copyWith(inner, outer, ...flags) {
  const project = testProject({
    "app/schemawright.config.mjs": inner,
    ...(outer && { "schemawright.config.mjs": outer }),
  });
  const from = await newDatabase(
    project,
    "sqlite",
    "CREATE TABLE users (id integer PRIMARY KEY, email text); CREATE TABLE logs (line text); INSERT INTO users VALUES (1, 'private')",
  );
  const path = project.path("dev.db");
  const run = project.node(
    [cli, "copy", from, `sqlite:${path}`, "--create", ...flags],
    { cwd: project.path("app") },
  );
  const emails = existsSync(path)
    ? (await selectRows(`sqlite:${path}`, "SELECT email FROM users")).flat()
    : undefined;
  return { ...run, emails };
}

test.each([
  [`export default [{ ${JOB} }, { copy: { masks: ${MASKS} } }]`, "[1].copy"],
  [`export default [{ kind: "copy", masks: ${MASKS} }]`, "[0]"],
  [`export default { ${JOB}, masks: ${MASKS} }`, "masks"],
  [`export default { ${JOB}, copy: { masks: ${MASKS} } }`, "copy"],
  [`export default { jobs: [{ ${JOB}, strict: true }] }`, "jobs[0].strict"],
  [`export default { masks: ${MASKS} }`, "masks"],
  [`export default { jobs: [{ ${JOB}, Mask: ${MASKS} }] }`, "jobs[0].Mask"],
  [
    `export default { copy: {}, jobs: [{ ${JOB}, copy: { masks: ${MASKS} } }] }`,
    "jobs[0].copy",
  ],
  [`export const masks = ${MASKS}; export default { copy: {} }`, "masks"],
])("%s is refused", async (config, path) => {
  expect(await copyWith(config)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(
      `schemawright.config.mjs: ${path}: error invalid-option: This would not be used`,
    ),
    emails: undefined,
  });
});

test.each([
  `export default [{ ${JOB} }]`,
  `export default { copy: { where: { users: "id = 1" } } }`,
  `export default { copy: { masks: { "users.email": "null" }, exclude: ["logs"] } }`,
  `import outer from "../schemawright.config.mjs"; export default { copy: { masks: outer.copy.masks } }`,
])("%s may not hide a config further up", async (config) => {
  expect(await copyWith(config, OUTER)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(
      /^\.\.\/schemawright.config.mjs: copy: error.*is nearer/,
    ),
    emails: undefined,
  });
});

test.each([
  [
    `import outer from "../schemawright.config.mjs";
     export const masks = outer.copy.masks;
     export default { copy: { ...outer.copy, where: { users: "id = 1" } } }`,
    OUTER,
    [],
  ],
  [`export default []`, OUTER, ["--config", "../schemawright.config.mjs"]],
  [OUTER, `export default { ${JOB}, scalars: { copy: "string" } }`, []],
])("a config that loses nothing is used: %s", async (inner, outer, flags) => {
  expect(succeeded(await copyWith(inner, outer, ...flags)).emails).toEqual([
    "hidden",
  ]);
});

test.each([
  `Promise.resolve({ masks: ${MASKS} })`,
  `{ masks: Object.create(${MASKS}) }`,
])("the copy %s is not taken for an empty one", async (copy) => {
  expect(await copyWith(`export default { copy: ${copy} }`)).toMatchObject({
    stderr: expect.stringContaining("Expected a plain object"),
    emails: undefined,
  });
});

test("a JSON config that does not parse is not shown with its secret", () => {
  const { stderr } = testProject({
    "schemawright.config.json": `{ "copy": { "secret": "pepper", } }`,
  }).run("copy", "sqlite:a.db", "sqlite:b.db");
  expect(stderr).toContain("not valid JSON");
  expect(stderr).not.toContain("pepper");
});
