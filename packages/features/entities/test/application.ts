import { evaluate, mustCompile } from "../../../dev/support/compile";
import { testProject } from "../../../dev/support/testProject";

export const HEAD = 'import { DataSource, EntitySchema } from "typeorm";';
export const ID = "id: { type: Number, primary: true, generated: true }";
export const tsconfig = (options) =>
  JSON.stringify({
    compilerOptions: {
      strict: true,
      skipLibCheck: true,
      experimentalDecorators: true,
      emitDecoratorMetadata: true,
      target: "es2022",
      module: "nodenext",
      ...options,
    },
  });

/** Renders `src/schemas.*` into `src/gen`. */
export function rendered(files, ...flags) {
  const project = testProject({ "tsconfig.json": tsconfig(), ...files });
  const { stderr } = project.mustRun(
    "entities",
    Object.keys(files).find((path) => path.startsWith("src/schemas.")),
    "--out",
    "src/gen",
    ...flags,
  );
  return { project, warnings: stderr.match(/(?<=warning )[a-z-]+: .*/g) ?? [] };
}

/** Runs a script on SQLite, with the compiled `classes` and a `manager`. The `prelude` runs before the classes load. */
export function onSqlite(project, script, prelude = "") {
  mustCompile(project, "src", "esm", { noUnusedLocals: false });
  return evaluate(
    project,
    `${prelude} const { DataSource } = await import("typeorm");
    const classes = await import("./esm/gen/index.js");
    const { manager } = await new DataSource({ type: "sqljs", entities: classes.entities, synchronize: true }).initialize();
    ${script}`,
  );
}
