import type { Other, Rule, Table } from "@schemawright/sql";
import {
  newColumn,
  newEntity,
  type EntityRule,
  type Relation,
  type TableOptions,
} from "@schemawright/tables";
import { keyOf, pathOf, placeIn, type Facts } from "../facts";
import type { Namer } from "../names/namer";
import { Notes } from "../notes";
import { leftOutOf } from "./beyondTypeorm";
import { checkColumns, columnDefinition } from "./columns";
import { indicesOf, keptChecks, uniquesOf } from "./constraints";
import type { Concessions, Draft, DraftEntity } from "./draft";
import { noteHazards } from "./hazards";
import { asJoinTable } from "./joinTables";
import { keyOfTable, orderedColumns } from "./keys";
import { Naming } from "./naming";
import { breakCycles, referencesOf, type Reference } from "./references";
import { foreignKeyOf, relationsOf } from "./relations";
import { TableDraft } from "./tableDraft";

/** Says a database in TypeORM's words. Whatever cannot be said is in the notes. */
export function draftDatabase(
  { tables, others }: { tables: readonly Table[]; others: readonly Other[] },
  facts: Facts,
  concessions: Concessions,
  namer: Namer,
): Draft {
  const notes = new Notes();
  const all = tables
    .map((table) => new TableDraft(table, facts, concessions, notes))
    .filter(isUsable);
  const keys = new Map(all.map((draft) => [draft, survey(draft)]));
  const byKey = new Map(all.map((draft) => [keyOf(draft.table), draft]));
  const held = new Map(all.map((draft) => [draft, referencesOf(draft, byKey)]));
  const referred = new Set([...held.values()].flat().map(({ to }) => to));
  const joinTables = all.flatMap(
    (draft) => asJoinTable(draft, held.get(draft)!, referred) ?? [],
  );
  for (const { draft } of joinTables) held.delete(draft);

  const drafts = [...held.keys()];
  const relations = [...held.values()].flat().filter(({ kind }) => kind);
  breakCycles(relations);
  const naming = new Naming(drafts, relations, joinTables, namer);
  const related = relationsOf(relations, joinTables, naming);
  const entities = drafts.map((draft) =>
    entityOf(
      draft,
      keys.get(draft)!,
      held.get(draft)!,
      related.get(draft)!,
      naming,
    ),
  );
  for (const other of others) notes.leftOut(other.kind, pathOf(other, facts));
  return {
    entities,
    enums: [...new Set(naming.enums.values())],
    joinTables: joinTables.map(({ draft }) => draft.table),
    notes,
  };
}

function isUsable(draft: TableDraft): boolean {
  const { name, schema = "", columns } = draft.table;
  const kind = `${schema}${name}`.includes(".")
    ? "tables with a dot in their name, which TypeORM cannot reach"
    : columns.length === 0
      ? "tables without a column"
      : name.startsWith(draft.facts.prefix)
        ? undefined
        : "tables without the entityPrefix";
  if (kind) draft.leaveOut(kind);
  return !kind;
}

/** Notes what a table has that TypeORM has not, and gives its key. */
function survey(draft: TableDraft): string[] {
  const { table, facts, concessions } = draft;
  for (const { kind, name } of leftOutOf(table)) draft.leaveOut(kind, name);
  if (table.primaryKey?.deferrable) draft.leaveOut("deferral of primary keys");
  if (
    facts.dialect.typeorm.parsesDefinitions &&
    table.primaryKey?.name !== undefined
  )
    draft.leaveOut("names of constraints", table.primaryKey.name);
  const reason = concessions.tables.get(table);
  if (reason) draft.exempt("TypeORM would change it", reason);
  if (table.kind === "table") checkColumns(draft);
  else if (facts.recorded(table) === undefined)
    draft.exempt("TypeORM tries to make again each view that it did not make");
  if (table.kind !== "table" && table.comment)
    draft.leaveOut("comments on views");
  else if (table.comment && !facts.commentsTables)
    draft.leaveOut("comments on tables, which need typeorm 0.3.18");

  // TypeORM puts these into its own queries as they are.
  const { columns, indexes } = table;
  const odd = [
    { name: table.schema ?? "" },
    table,
    ...columns,
    ...indexes,
  ].find(({ name }) => /['"`\\]/.test(name));
  if (odd) draft.exempt("TypeORM does not escape a quote in a name", odd.name);
  const key = keyOfTable(draft);
  noteHazards(draft, key);
  return key;
}

function entityOf(
  draft: TableDraft,
  key: readonly string[],
  references: readonly Reference[],
  relations: Relation[],
  naming: Naming,
): DraftEntity {
  const { table, facts } = draft;
  const columns = new Map(
    orderedColumns(draft).map((each) => [
      draft.properties.get(each.name)!,
      each,
    ]),
  );
  const taken = new Set(references.flatMap(({ unique }) => unique ?? []));
  const { name } = naming.classes.get(draft)!;
  const path = [name];
  const ruleOf = (rule: Rule): EntityRule => ({
    path,
    name: rule.name,
    expression: rule.expression,
    options: {},
  });
  const entity = newEntity(name, {
    kind: table.kind === "table" ? "table" : "view",
    tableName: table.name.slice(facts.prefix.length),
    tableOptions: {
      ...placeIn(draft.path === table.name ? undefined : table.schema, facts),
      ...(table.kind === "table"
        ? {
            withoutRowid: table.withoutRowid || undefined,
            engine: table.engine,
            comment: facts.commentsTables ? table.comment : undefined,
          }
        : viewOptions(draft, naming)),
      synchronize: draft.isSynchronized && undefined,
    },
    columns: [...columns].map(([property, column]) =>
      newColumn(
        { path },
        property,
        columnDefinition(column, key, naming.enums.get(column), draft),
      ),
    ),
    relations,
    indices: indicesOf(draft, taken).map((index) => ({ ...index, path })),
    uniques: uniquesOf(draft, taken).map((unique) => ({ ...unique, path })),
    checks: keptChecks(draft).map(ruleOf),
    exclusions: table.exclusions.map(ruleOf),
    foreignKeys: references
      .filter(({ isOnRelation }) => !isOnRelation && facts.declaresForeignKeys)
      .map((reference) => foreignKeyOf(reference, naming)),
  });
  return { table, entity, columns, remarks: draft.remarks };
}

function viewOptions(draft: TableDraft, { classes }: Naming): TableOptions {
  const { table, facts } = draft;
  const expression = facts.recorded(table) ?? table.definition;
  if (expression === undefined)
    draft.leaveOut("queries that the user may not see");
  const words = new Set(expression?.match(/[\p{L}\p{N}_$]+/gu));
  const dependsOn = [...classes].flatMap(([{ table: other }, { name }]) =>
    other !== table && other.kind !== "table" && words.has(other.name)
      ? name
      : [],
  );
  return {
    expression: expression ?? "",
    materialized: table.kind === "materialized view" || undefined,
    dependsOn: dependsOn.length > 0 ? dependsOn : undefined,
  };
}
