// What only SHOW CREATE TABLE tells of a table.
import { mysql, type Dialect, type Table } from "@schemawright/sql";
import type { Queryable } from "./queryable";
import { unreadClauses, type OwnText } from "./unreadClauses";

/** The user may see some columns only, or the table has gone since it was listed. */
const CANNOT_SHOW = ["ER_TABLEACCESS_DENIED_ERROR", "ER_NO_SUCH_TABLE"];

const NAME = /`((?:[^`]|``)*)`|"((?:[^"]|"")*)"/;
const QUOTED = new RegExp(String.raw`${NAME.source}|'(?:[^'\\]|\\[^])*'`, "g");

/** A collation implies its character set, the catalogue has an index's method, and MariaDB checks its JSON by itself. */
const IMPLIED =
  /\b(CHARACTER SET|COLLATE|(DEFAULT )?NULL|ON (DELETE|UPDATE) RESTRICT|USING (BTREE|HASH)|CHECK \(json_valid)\b/g;

interface Item extends OwnText {
  /** It had bytes that are not UTF-8. */
  isMangled: boolean;
  /** Its default as SQL, if that is a date with a time. */
  moment?: string;
}

/** The statement has one line for each column, index and constraint. */
function itemsOf(statement: string): Item[] {
  const lines = statement.split(/^\)/m)[0]!.split("\n").slice(1);
  return lines.map((line) => {
    const [, backticked, quoted = ""] = NAME.exec(line) ?? [];
    return {
      name: line.startsWith("  PRIMARY KEY")
        ? "PRIMARY"
        : (backticked?.replaceAll("``", "`") ?? quoted),
      sql: line.replace(QUOTED, "").replace(IMPLIED, ""),
      moment: / DEFAULT ('\d[\d :.-]+')/.exec(line.replace(NAME, ""))?.[1],
      isMangled: line.includes("\uFFFD"),
    };
  });
}

/**
 * information_schema cuts a default at a zero byte, and has `?` for what is no text or is an emoji.
 * MySQL's statement has such a value in hex. MariaDB's does not, so there it is only noted.
 * MySQL's information_schema also keeps a timestamp in the zone in which it was written, and the statement has it in the session's.
 */
function restoreDefaults(
  table: Table,
  items: readonly Item[],
  collation: string,
): void {
  for (const column of table.columns) {
    const { name, type } = column;
    const item = items.find((each) => each.name === name);
    const hex = / DEFAULT 0x([\dA-F]+)/.exec(item?.sql ?? "")?.[1];
    const isUnicode =
      type.endsWith("char") &&
      (column.collation ?? collation).startsWith("utf8");
    if (hex)
      column.default = isUnicode
        ? mysql.quoteText(Buffer.from(hex, "hex").toString())
        : `0x${hex}`;
    else if (type === "timestamp" && item?.moment) column.default = item.moment;
    else if (item?.isMangled && column.default?.includes("?")) {
      column.default = undefined;
      table.others.push({
        kind: "defaults that the server cannot print",
        name,
      });
    }
  }
}

/** In an expression, the statement loses emoji and the bytes that are not UTF-8. */
function isFaithful(
  statement: string,
  { columns, checks, indexes }: Table,
): boolean {
  const expressions = [
    ...columns.map(
      (column) => column.computed?.sql ?? /^\(.*/s.exec(column.default ?? ""),
    ),
    ...checks.map(({ expression }) => expression),
    ...indexes.flatMap(({ parts = [] }) =>
      parts.map((part) => part.expression),
    ),
  ];
  const letters = expressions.join().match(/\P{ASCII}/gu) ?? [];
  return (
    !statement.includes("\uFFFD") &&
    letters.every((each) => statement.includes(each))
  );
}

/** Adds the server's own statement to a table that is otherwise read. `collation` is its database's. */
export async function addStatement(
  table: Table,
  connection: Queryable,
  dialect: Dialect,
  collation: string,
): Promise<void> {
  const [row] = await connection
    .query<Record<string, string>>(
      `SHOW CREATE TABLE ${dialect.ddl.path(table)}`,
    )
    .catch((error: { code: string }) =>
      CANNOT_SHOW.includes(error.code) ? [] : Promise.reject(error),
    );
  if (!row) return;
  const statement = row["Create Table"]!;
  if (isFaithful(statement, table)) table.definition = statement;
  const items = itemsOf(statement);
  restoreDefaults(table, items, collation);
  table.others.push(...unreadClauses(table, dialect, items));
}
