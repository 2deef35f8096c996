import type { Catalogue, Named } from "@schemawright/sql";
import {
  finishSnapshot,
  pathOf,
  type MappedTable,
  type Referred,
  type Snapshot,
} from "./snapshot";

/** The rows in which TypeORM has noted the SQL of views and computed columns. */
export type Records = readonly {
  table: string | null;
  name: string | null;
  value: string | null;
}[];

/** What a database holds, as the version before `wanted`. A table that `wanted` lacks is not ours to change. */
export function snapshotOfCatalogue(
  catalogue: Catalogue,
  records: Records,
  wanted: Snapshot,
): Snapshot {
  const { defaultSchema, collations } = catalogue;
  const { dialect } = wanted;
  const fullPath = ({ schema, name }: Named): string =>
    pathOf({ schema: schema ?? defaultSchema, name });
  const mapped = new Map(wanted.tables.map((each) => [fullPath(each), each]));
  /** The default schema is written only where the entities write it. */
  const placeOf = (
    named: Named,
    like: Named | undefined = mapped.get(fullPath(named)),
  ): Named => ({
    schema: named.schema === defaultSchema ? like?.schema : named.schema,
    name: named.name,
  });
  const recorded = (table: string | null, name: string): string | undefined =>
    records.find((row) => row.table === table && row.name === name)?.value ??
    undefined;

  /** Without a constraint, a database does not say what a link refers to. One to a key refers to the key that is there. */
  function asItIsNow<Link extends Referred>(link: Link): Link {
    const [wantedKey = [], liveKey = []] = [
      wanted.tables,
      catalogue.tables,
    ].map(
      (tables) =>
        tables.find((each) => fullPath(each) === fullPath(link.table))
          ?.primaryKey?.columns,
    );
    const isMoved =
      wantedKey.includes(link.column) &&
      !liveKey.includes(link.column) &&
      liveKey.length === 1;
    return isMoved ? { ...link, column: liveKey[0]! } : link;
  }

  const tables = catalogue.tables.map((table): MappedTable => {
    const like = mapped.get(fullPath(table));
    const place = placeOf(table);
    const usual = table.collation ?? collations?.[table.schema ?? ""];
    return {
      ...table,
      ...place,
      entity: like?.entity,
      linkedBy: like?.linkedBy,
      isUnmanaged: like === undefined,
      definition: recorded(null, table.name) ?? table.definition,
      // TypeORM leaves alone the rules that its driver does not read.
      checks: dialect.typeorm.reads.has("Check") ? table.checks : [],
      // No entity can describe an index of an expression, so its absence from one says nothing.
      indexes: table.indexes.filter(
        ({ name, parts }) =>
          !parts?.some(({ expression }) => expression) ||
          like?.indexes.some((each) => each.name === name),
      ),
      foreignKeys: table.foreignKeys.map((key) => ({
        ...key,
        target: placeOf(key.target),
      })),
      columns: table.columns.map((column) => {
        const { name, computed, enum: listed } = column;
        const twin = like?.columns.find((each) => each.name === name);
        const collation = column.collation ?? collations?.[table.schema ?? ""];
        // A column that names no collation has the table's.
        const isAsAsked = twin?.collation
          ? twin.collation === collation
          : twin?.charset
            ? collation?.startsWith(`${twin.charset}_`)
            : collation === usual;
        return {
          ...column,
          ...(isAsAsked && {
            charset: twin?.charset,
            collation: twin?.collation,
          }),
          fields: twin?.fields,
          side: twin?.side,
          unchecked: twin?.unchecked?.map(asItIsNow),
          enumType: twin?.enumType,
          default: /^NULL(::|$)/i.test(column.default ?? "")
            ? undefined
            : column.default,
          enum: listed?.name
            ? { ...listed, ...placeOf(listed as Named, place) }
            : listed,
          computed: computed && {
            ...computed,
            sql: recorded(table.name, name) ?? computed.sql,
          },
        };
      }),
    };
  });
  return finishSnapshot({ ...wanted, tables, isLive: true });
}
