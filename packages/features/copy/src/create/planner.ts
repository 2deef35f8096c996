import type {
  Catalogue,
  Column,
  Dialect,
  ForeignKey,
  Index,
  Key,
  Named,
  Table,
} from "@schemawright/sql";
import { isPartial, keyOfName } from "../engine/links";
import { findNamed } from "../engine/names";
import { kindOf } from "../values/kinds";
import { portableDefault, portableType } from "./portableColumn";

/** Every dialect can make such an index, if not with all of its options. */
export const isPortable = ({ method, where, parts = [] }: Index): boolean =>
  !where &&
  /^(btree|hash)$/.test(method) &&
  !parts.some(
    (part) =>
      part.expression || part.prefix || part.collation || part.operatorClass,
  );

/** With the collations that it takes from its database spelled out, since the target's database may have another. */
export function withCollations(
  table: Table,
  { dialect, collations }: Catalogue,
): Table {
  const usual = collations?.[table.schema!];
  return {
    ...table,
    collation: table.collation ?? usual,
    columns: table.columns.map((column) =>
      kindOf(column, dialect) === "text"
        ? { ...column, collation: column.collation ?? usual }
        : column,
    ),
  };
}

const callsSequence = (column: Column): boolean =>
  column.default?.startsWith("nextval(") ?? false;

function keyWidthOf(table: Table, { name }: Column): number {
  const { primaryKey = [], uniques, indexes, foreignKeys } = table;
  const keys = [
    primaryKey,
    uniques,
    foreignKeys,
    indexes.filter((each) => each.isUnique && isPortable(each)),
  ].flat();
  return Math.max(
    0,
    ...keys.map(({ columns }) => (columns.includes(name) ? columns.length : 0)),
  );
}

/**
 * Describes the table that the target should get for one of the source's. It leaves out what the target cannot have
 * without a word, since the table is read back and compared once it is made.
 */
export class Planner {
  readonly #byName: Map<string, Table>;

  /** `homes` has a place in the target for each table of the source that is there, or will be made. */
  constructor(
    readonly from: Catalogue,
    readonly to: Dialect,
    readonly homes: ReadonlyMap<Table, Named | Table>,
  ) {
    this.#byName = new Map(
      [...homes.keys()].map((table) => [keyOfName(table), table]),
    );
  }

  plan(table: Table): Table {
    const { schema, name } = this.homes.get(table)!;
    const foreignKeys = table.foreignKeys
      .filter((key) => !isPartial(table, key))
      .flatMap((key) => this.#pointAtTarget(key));
    const placed = {
      ...withCollations(table, this.from),
      schema,
      name,
      foreignKeys,
      engine: undefined,
    };
    if (this.from.dialect.family !== this.to.family)
      return this.#translate(table, placed);
    return {
      ...placed,
      columns: placed.columns.map((column) => this.#keepColumn(table, column)),
      definition: this.#ownStatement(table, foreignKeys),
    };
  }

  #pointAtTarget(key: ForeignKey): ForeignKey | [] {
    const parent = this.homes.get(this.#byName.get(keyOfName(key.target))!);
    if (!parent) return [];
    const columns = "columns" in parent ? parent.columns : [];
    return {
      ...key,
      target: { schema: parent.schema, name: parent.name },
      targetColumns: key.targetColumns.map(
        (name) => findNamed(columns, name)?.name ?? name,
      ),
    };
  }

  /** The source's statement has even what a catalogue only names, so it is used where it means the same in the target. */
  #ownStatement(
    table: Table,
    foreignKeys: readonly ForeignKey[],
  ): string | undefined {
    const spelling = (keys: readonly ForeignKey[]): string =>
      JSON.stringify(keys.map((key) => [key.target.name, key.targetColumns]));
    const fits =
      this.from.dialect === this.to &&
      spelling(foreignKeys) === spelling(table.foreignKeys) &&
      !table.columns.some(callsSequence);
    // The counter is carried over later, unless its column is masked.
    return fits
      ? table.definition?.replace(
          /^\) ENGINE=\w+( AUTO_INCREMENT=\d+)?/m,
          ") ENGINE=InnoDB",
        )
      : undefined;
  }

  #isCounted(table: Table, column: Column): boolean {
    return (
      Boolean(column.counter || callsSequence(column)) &&
      kindOf(column, this.from.dialect) === "integer" &&
      this.to.ddl.canCount(table, column)
    );
  }

  #keepColumn(table: Table, column: Column): Column {
    if (this.#isCounted(table, column))
      return {
        ...column,
        default: undefined,
        counter: column.counter ?? "BY DEFAULT",
      };
    const isSourcesSequence =
      callsSequence(column) &&
      column.default!.includes(this.to.quoteName(table.schema!));
    const isTypeLacking =
      this.from.dialect.columnType(column.type)?.name !==
      this.to.columnType(column.type)?.name;
    return {
      ...column,
      counter: undefined,
      default: isSourcesSequence ? undefined : column.default,
      ...(isTypeLacking &&
        portableType(
          column,
          this.from.dialect,
          this.to,
          keyWidthOf(table, column),
        )),
    };
  }

  /** The column at the end of a chain of foreign keys, whose type the others must share. */
  #origin(table: Table, column: Column, seen = new Set<Column>()): Column {
    const key = table.foreignKeys.find(({ columns }) =>
      columns.includes(column.name),
    );
    const parent = key && this.#byName.get(keyOfName(key.target));
    const next = parent?.columns.find(
      ({ name }) =>
        name === key!.targetColumns[key!.columns.indexOf(column.name)],
    );
    return next && !seen.has(next)
      ? this.#origin(parent!, next, seen.add(column))
      : column;
  }

  #translateColumn(table: Table, column: Column): Column {
    const [from, to] = [this.from.dialect, this.to];
    const { name, isNullable } = column;
    const type = portableType(
      this.#origin(table, column),
      from,
      to,
      keyWidthOf(table, column),
    );
    const isCounted =
      to.columnType(type.type)?.kind === "integer" &&
      this.#isCounted(table, { ...column, domain: undefined });
    return isCounted
      ? { name, isNullable, ...type, counter: "BY DEFAULT" }
      : {
          name,
          isNullable,
          ...type,
          default: portableDefault(column, from, to),
        };
  }

  /** Names are left to the target, since dialects differ in where one must be unique. */
  #translate(table: Table, placed: Table): Table {
    const { ddl } = this.to;
    const keyOf = ({ columns, deferrable }: Key): Key => ({
      columns,
      deferrable,
    });
    const indexes = table.indexes.filter(isPortable);
    return {
      schema: placed.schema,
      name: placed.name,
      kind: "table",
      collation: ddl.exactCollation,
      columns: table.columns.map((column) =>
        this.#translateColumn(table, column),
      ),
      primaryKey: table.primaryKey && keyOf(table.primaryKey),
      uniques: [
        ...table.uniques,
        ...indexes.filter((each) => each.isUnique),
      ].map(keyOf),
      indexes: indexes
        .filter((each) => !each.isUnique)
        .map(({ name, columns, parts }) => ({
          name: ddl.namesIndexes ? "" : `${placed.name}_${name}`,
          columns,
          parts: parts?.map(({ column, isDescending }) => ({
            column,
            isDescending,
          })),
          isUnique: false,
          method: "btree",
        })),
      // As plain keys, these would refuse rows that the source holds.
      foreignKeys: placed.foreignKeys
        .filter((key) => !key.hasPeriod && !key.isUnenforced)
        .map((key) => ({
          ...keyOf(key),
          target: key.target,
          targetColumns: key.targetColumns,
          // An action that is meant for some of the columns must not erase the others.
          onDelete: key.onDeleteColumns ? "NO ACTION" : key.onDelete,
          onUpdate: key.onUpdate,
        })),
      checks: [],
      exclusions: [],
      others: [],
    };
  }
}
