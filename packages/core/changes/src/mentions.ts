import { escapeRegExp } from "@schemawright/diagnostics";

/** Whether SQL may refer to a name. It errs towards yes, since a text in the SQL can look like one. */
export const mentions = (sql: string | undefined, name: string): boolean =>
  sql !== undefined &&
  new RegExp(`(?<![\\w$])${escapeRegExp(name)}(?![\\w$])`, "i").test(
    sql.replace(/(["`])\1/g, "$1"),
  );
