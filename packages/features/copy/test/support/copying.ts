import { newDatabase } from "../../../../dev/support/newDatabase";
import { cli } from "../../../../dev/support/project";
import { isFull } from "../../../../dev/support/suite";
import { testProject } from "../../../../dev/support/testProject";

export const DIALECTS = isFull ? ["postgres", "mysql", "sqlite"] : ["sqlite"];

/** Stands beside `SERVERS`. */
export const SQLITE = { name: "SQLite", dialect: "sqlite", select() {} };

/** Two new databases, and the command from the one to the other. The second may be on another of `SERVERS`. */
export async function copying(
  [fromDialect, fromSql],
  [toDialect, toSql, toServer] = [fromDialect],
  files = {},
) {
  const project = testProject(files);
  const from = await newDatabase(project, fromDialect, fromSql);
  const undo = toServer?.select();
  const to = await newDatabase(project, toDialect, toSql).finally(undo);
  const env = {
    ...process.env,
    SCHEMAWRIGHT_MASK_SECRET: "pepper",
    TZ: "Asia/Kathmandu",
  };
  const copy = (...flags) =>
    project.node([cli, "copy", from, to, ...flags], { env });
  return { project, from, to, copy };
}
