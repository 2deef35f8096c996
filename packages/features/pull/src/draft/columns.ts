import type { Column } from "@schemawright/sql";
import { defaultEnumName, type ColumnDefinition } from "@schemawright/tables";
import { sizeOptions, typeOf } from "./columnTypes";
import { defaultOptions } from "./defaults";
import type { DraftEnum } from "./draft";
import type { TableDraft } from "./tableDraft";

/** Exempts a table for the columns that TypeORM cannot match. It comes first, since an exempt table is freer in the rest. */
export function checkColumns(draft: TableDraft): void {
  const { table, facts } = draft;
  const unknown = table.columns.filter(
    (column) => typeOf(column, table, facts).isStandIn,
  );
  if (unknown.length > 0)
    draft.exempt(
      "TypeORM lacks the type or misreads its values, and another stands in",
      unknown
        .map(
          ({ name, declaredType }) =>
            `${name} ${declaredType || "without a type"}`,
        )
        .join(", "),
    );
  const computed = table.columns.filter(
    (column) =>
      column.computed && facts.recorded(table, column.name) === undefined,
  );
  if (computed.length > 0)
    draft.exempt(
      "TypeORM drops a computed column that it did not make",
      computed.map(({ name }) => name).join(", "),
      "To have it synchronized, record the expression in typeorm_metadata and pull again.",
    );
}

/** `key` is the primary key, or what stands in for one. */
export function columnDefinition(
  column: Column,
  key: readonly string[],
  drafted: DraftEnum | undefined,
  draft: TableDraft,
): ColumnDefinition {
  const { table, facts } = draft;
  const { name } = column;
  const { type, isStandIn } = typeOf(column, table, facts);
  const common: ColumnDefinition = {
    type,
    name:
      !facts.hasOwnStrategy && draft.properties.get(name) === name
        ? undefined
        : name,
    enum: drafted && { form: "reference", name: drafted.name },
    array: (column.isArray && !isStandIn) || undefined,
  };
  if (table.kind !== "table") {
    if (column.comment) draft.leaveOut("comments on views", name);
    return { ...common, nullable: column.isNullable || undefined };
  }

  const lose = (kind: string): void => draft.leaveOut(kind, name);
  const generation = generationOptions(column, draft);
  const isPrimary = key.includes(name);
  return {
    ...common,
    enumName: enumTypeName(column, draft),
    ...sizeOptions(column, type, facts, lose),
    ...textOptions(column, lose),
    primary: isPrimary || undefined,
    primaryKeyConstraintName: isPrimary ? primaryKeyName(draft) : undefined,
    nullable: column.isNullable || undefined,
    ...(generation.generated
      ? {}
      : defaultOptions(column, type, facts.dialect)),
    ...generation,
    onUpdate: column.onUpdate?.replace(/\(\)$/, ""),
    comment: column.comment,
  };
}

/** TypeORM takes its own default name, when that is spelled out, for a change. */
function enumTypeName(
  column: Column,
  { table }: TableDraft,
): string | undefined {
  const { name } = column.enum ?? {};
  return name === defaultEnumName(table.name, column.name) ? undefined : name;
}

function textOptions(
  column: Column,
  lose: (kind: string) => void,
): ColumnDefinition {
  const { charset, collation } = column;
  // TypeORM would put them before the values, where MySQL refuses them.
  if (!column.enum || !collation) return { charset, collation };
  lose("collations of enums");
  return {};
}

export function primaryKeyName(draft: TableDraft): string | undefined {
  const { table, facts } = draft;
  const { name, columns } = table.primaryKey ?? { columns: [] };
  const usual = draft.usualName("PK", columns);
  return facts.dialect.abilities.namesPrimaryKeys && name !== usual
    ? name
    : undefined;
}

const RANDOM_UUID = /^(gen_random_uuid|uuid_generate_v\d)\(\)$/;

function generationOptions(
  column: Column,
  draft: TableDraft,
): ColumnDefinition {
  const { table, facts, concessions } = draft;
  const { counter, computed, default: sql = "" } = column;
  if (computed) {
    const isRefused =
      !computed.isStored && !facts.dialect.typeorm.makesVirtualColumns;
    if (isRefused) draft.leaveOut("virtual expressions", column.name);
    return {
      ...(!isRefused && {
        asExpression: facts.recorded(table, column.name) ?? computed.sql,
        generatedType: computed.isStored ? "STORED" : "VIRTUAL",
      }),
      insert: false,
      update: false,
    };
  }
  if (counter === "ALWAYS" || counter === "BY DEFAULT")
    return {
      generated: "identity",
      generatedIdentity: counter === "ALWAYS" ? counter : undefined,
    };
  const isUnseen = counter === "rowid" || concessions.plainKeys.has(column);
  if (isUnseen && draft.isSynchronized && !facts.generatedKeys) {
    if (counter === "increment") draft.leaveOut("AUTOINCREMENT", column.name);
    draft.notes.add(
      "inexpressible",
      "SQLite fills in these keys, but TypeORM does not see that, so save() has to be given them",
      `${draft.path}.${column.name}`,
      "With --generated-keys it reads the new key back, and these tables are not synchronized.",
    );
    return {};
  }
  if (counter || concessions.serials.has(column))
    return { generated: "increment", nullable: undefined };
  if (
    !facts.dialect.abilities.hasTypeAffinity &&
    column.type === "uuid" &&
    RANDOM_UUID.test(sql)
  )
    return {
      generated: "uuid",
      defaultSql: sql === "uuid_generate_v4()" ? undefined : sql,
    };
  return {};
}
