import {
  call,
  fixedCode,
  generatedSymbol,
  type Call,
  type CodeSymbol,
  type Declaration,
  type Expression,
  type Unit,
} from "@schemawright/emit";
import type { Options } from "@schemawright/tables";
import type { EntityOptions } from "../options";
import { typeorm } from "../typeormSymbol";
import { EXACT_SQL, exactSql } from "./exactSql";
import { isReadAsObject, OBJECT_TEXT } from "./objectText";
import { quoteAtRisk, TABLE_COMMENT } from "./tableComment";
import {
  keyOfName,
  WITH_NAMES,
  withNames,
  type PinnedNames,
} from "./withNames";

/** Options of a schema that a generator of ours made. */
export interface MadeSchema {
  name: string;
  tableName: string;
  columns: Record<string, Options>;
  relations: Record<string, Options>;
  [option: string]: unknown;
}

/**
 * Changes the schemas where only code beside the classes can say a thing, and gives that code. It takes out a column's
 * `exactSql`, the `unnamed` of a foreign key, and the `indexName` and `primaryKeyConstraintName` of a join table.
 */
export function extractHelpers(
  schemas: readonly MadeSchema[],
  options: EntityOptions,
  claimName: (wanted: string) => string,
): Unit[] {
  const units: Unit[] = [];
  const unit = (...declarations: (Declaration & { name: string })[]): number =>
    units.push({
      name: declarations.at(-1)!.name,
      kind: "scalar",
      declarations,
    });
  const claimed = new Map<string, string>();
  const symbolOf = (wanted: string, text: string): CodeSymbol => {
    if (!claimed.has(wanted)) {
      claimed.set(wanted, claimName(wanted));
      unit(fixedCode(claimed.get(wanted)!, text));
    }
    return generatedSymbol(claimed.get(wanted)!);
  };
  const callOf = (wanted: string, text: string, ...args: unknown[]): Call =>
    call(symbolOf(wanted, text), ...(args as string[]));

  for (const schema of schemas) {
    const { comment, columns } = schema;
    const quote = quoteAtRisk(comment, options);
    if (quote)
      schema.comment = callOf("tableComment", TABLE_COMMENT, comment, quote);
    for (const column of Object.values(columns)) {
      if (isReadAsObject(column, options))
        column.transformer = symbolOf("objectText", OBJECT_TEXT);
      const sql = take(column, "exactSql");
      if (sql !== undefined)
        column.default = callOf("exactSql", EXACT_SQL, sql);
    }
  }

  const names: PinnedNames = {};
  for (const schema of schemas) takeNames(schema, names);
  if (Object.keys(names).length > 0) {
    const [helper, name] = ["withNames", "namingStrategy"].map(claimName) as [
      string,
      string,
    ];
    unit(fixedCode(helper, WITH_NAMES, [typeorm("DefaultNamingStrategy")]), {
      kind: "constant",
      name,
      doc: {
        text: "Without this in the DataSource, a migration renames these.",
      },
      value: call(generatedSymbol(name, helper), names as Expression),
    });
  }
  return units;
}

function take(options: Options, key: string): unknown {
  const value = options[key];
  delete options[key];
  return value;
}

function takeNames(schema: MadeSchema, names: PinnedNames): void {
  const pin = (
    method: string,
    table: unknown,
    columns: readonly unknown[],
    name: unknown,
  ): void => {
    if (name !== undefined)
      (names[method] ??= {})[keyOfName(String(table), columns.map(String))] =
        name as string | null;
  };
  const listOf = (value: unknown): Options[] =>
    typeof value === "object" ? ([value].flat() as Options[]) : [];
  const pinSide = (table: unknown, joins: Options[]): unknown[] => {
    const columns = joins.map(({ name }) => name);
    for (const join of joins) {
      pin("indexName", table, columns, take(join, "indexName"));
      if (take(join, "unnamed")) pin("foreignKeyName", table, columns, null);
    }
    return columns;
  };

  for (const key of listOf(schema.foreignKeys)) {
    const columns = (key.columnNames as string[]).map(
      (property) => schema.columns[property]?.name ?? property,
    );
    if (take(key, "unnamed"))
      pin("foreignKeyName", schema.tableName, columns, null);
  }
  for (const { joinColumn, joinTable } of Object.values(schema.relations)) {
    pinSide(schema.tableName, listOf(joinColumn));
    for (const table of listOf(joinTable)) {
      const columns = [
        table.joinColumn ?? table.joinColumns,
        table.inverseJoinColumn ?? table.inverseJoinColumns,
      ].flatMap((side) => pinSide(table.name, listOf(side)));
      const name = take(table, "primaryKeyConstraintName");
      pin("primaryKeyName", table.name, columns, name);
    }
  }
}

/** The function that a helper's code stands for. */
export function helperOf(
  text: string,
  usualStrategy: object,
): ((argument: never) => unknown) | undefined {
  if (text === EXACT_SQL.trim()) return exactSql;
  if (text === TABLE_COMMENT.trim()) return String;
  if (text !== WITH_NAMES.trim()) return undefined;
  return (names: PinnedNames) => withNames(names, usualStrategy);
}
