// A snapshot as it is stored. Every later release has to read what this one writes.

import type { MappedTable, Snapshot } from "@schemawright/changes";
import { fail, isRecord, own } from "@schemawright/diagnostics";
import { parseJson, type InputFile } from "@schemawright/files";
import { emptyTable } from "@schemawright/sql";
import { DIALECTS, nameOfDialect } from "./dialects";

const VERSION = 1;

/** What is false or empty is left out. */
const brief = (value: unknown): string =>
  JSON.stringify(value, (_, item: unknown) =>
    item === false || (Array.isArray(item) && item.length === 0)
      ? undefined
      : item,
  );

/** Each column and constraint has a line of its own, so that a review shows what has changed. */
function tableText(table: MappedTable): string {
  const members = Object.entries(JSON.parse(brief(table)) as object).map(
    ([key, value]) =>
      Array.isArray(value) && isRecord(value[0])
        ? `"${key}": [${value.map((item) => `\n        ${JSON.stringify(item)}`)}\n      ]`
        : `"${key}": ${JSON.stringify(value)}`,
  );
  return `\n    {${members.map((line) => `\n      ${line}`)}\n    }`;
}

/** `parent` names the migration whose snapshot this one was compared with. */
export const snapshotText = (
  { dialect, isFromSchema = false, records, tables }: Snapshot,
  parent: string | undefined,
): string => `{
  "version": ${VERSION},
  "parent": ${JSON.stringify(parent ?? null)},
  "dialect": "${nameOfDialect(dialect)}",
  "isFromSchema": ${isFromSchema},
  "records": ${JSON.stringify(records)},
  "tables": [${tables.map(tableText)}\n  ]
}
`;

/** A long history has many large snapshots, so of each but the last only this is read. */
export function parentIn(file: InputFile): string | undefined {
  const [, literal] = /"parent":\s*(null|"[^"\\]*")/.exec(file.text) ?? [];
  if (literal === undefined) readSnapshot(file);
  return literal?.startsWith('"') ? literal.slice(1, -1) : undefined;
}

const isNamed = (item: unknown): item is Record<string, unknown> =>
  isRecord(item) && typeof item.name === "string";

const isTable = (table: unknown): boolean =>
  isNamed(table) &&
  typeof table.kind === "string" &&
  ((table.columns ?? []) as unknown[]).every?.(
    (column) => isNamed(column) && typeof column.type === "string",
  );

export function readSnapshot(file: InputFile): Snapshot {
  const stored = parseJson(file);
  const location = { file: file.name };
  if (isRecord(stored) && Number(stored.version) > VERSION)
    fail(
      "invalid-history",
      "The snapshot is from a later release of Schemawright.",
      {
        location,
        fix: "Update the package.",
      },
    );
  const {
    version,
    isFromSchema,
    dialect: name,
    records,
    tables,
  } = isRecord(stored) ? stored : ({} as Record<string, unknown>);
  const dialect = own(DIALECTS, String(name));
  if (
    version !== VERSION ||
    !dialect ||
    !isNamed(records) ||
    !Array.isArray(tables) ||
    !tables.every(isTable)
  )
    fail("invalid-history", "The file is no snapshot, or has been damaged.", {
      location,
      fix: "Restore it from version control.",
    });
  return {
    dialect,
    isFromSchema: isFromSchema === true,
    records: records as unknown as Snapshot["records"],
    tables: (tables as MappedTable[]).map((table) => ({
      ...emptyTable(table, table.kind),
      ...table,
      columns: (table.columns ?? []).map((column) => ({
        ...column,
        isNullable: Boolean(column.isNullable),
        computed: column.computed && {
          ...column.computed,
          isStored: Boolean(column.computed.isStored),
        },
      })),
    })),
  };
}
