// Decides what each foreign key becomes: a relation, or only a constraint.

import type { ForeignKey, Index, Key } from "@schemawright/sql";
import {
  findCycleClosers,
  type ReferentialOptions,
} from "@schemawright/tables";
import { keyOf, pathOf } from "../facts";
import { typeOf } from "./columnTypes";
import { isNameSeen, quotedList } from "./constraints";
import { hasSameColumns, uniqueKeysOf } from "./keys";
import type { TableDraft } from "./tableDraft";

export interface Reference {
  key: ForeignKey;
  from: TableDraft;
  to: TableDraft;
  /** Undefined where there can be no relation. */
  kind?: "many-to-one" | "one-to-one";
  /** The relation makes the constraint. */
  isOnRelation: boolean;
  /** The unique key that the relation makes as well. */
  unique?: Key | Index;
  isRequired: boolean;
}

const columnIn = ({ table }: TableDraft, name: string) =>
  table.columns.find((column) => column.name === name);

export function referencesOf(
  from: TableDraft,
  drafts: ReadonlyMap<string, TableDraft>,
): Reference[] {
  const { table, facts } = from;
  const found: Reference[] = [];
  for (const key of table.foreignKeys.toSorted(
    (a, b) => a.columns.length - b.columns.length,
  )) {
    const to = drafts.get(keyOf(key.target));
    if (
      to?.table.kind !== "table" ||
      key.targetColumns.length !== key.columns.length ||
      !key.targetColumns.every((name) => columnIn(to, name))
    ) {
      from.exempt(
        "TypeORM would drop a foreign key to what is not pulled",
        `to ${pathOf(key.target, facts)}`,
      );
      continue;
    }
    const isRequired = key.columns.every(
      (name) => !columnIn(from, name)!.isNullable,
    );
    found.push({ key, from, to, isOnRelation: false, isRequired });
  }

  const claimed = new Set<string>();
  const references = [...found];
  // Of two keys that share a column, that with the types of its target gets the relation.
  for (const reference of found.toSorted(
    (a, b) => Number(hasOtherTypes(a)) - Number(hasOtherTypes(b)),
  )) {
    const { key, isRequired } = reference;
    const trouble = troubleWith(reference, claimed);
    if (trouble)
      from.notes.add(
        "inexpressible",
        `These foreign keys are kept but get no relation, since ${trouble}`,
        `${from.path} (${key.columns.join(", ")})`,
      );
    else for (const name of key.columns) claimed.add(name);
    if (!trouble && !isRequired && key.columns.length > 1)
      from.notes.add(
        "inexpressible",
        "Where only some of these columns are null, their relation loads as null, and save() then erases the others",
        `${from.path} (${key.columns.join(", ")})`,
        "If a row can be like that, do not load the relation before saving it.",
      );
    const made = trouble ? reference : asRelation(reference);
    if (!made.isOnRelation && !facts.declaresForeignKeys)
      from.exempt(
        "this TypeORM would drop a foreign key that only @ForeignKey can declare",
        key.columns.join(", "),
        "To have it synchronized, install typeorm 0.3.23 or later and pull again.",
      );
    references[found.indexOf(reference)] = made;
  }
  return references;
}

/** Why a relation would do harm, if it would. `claimed` are the columns that have one. */
function troubleWith(
  reference: Reference,
  claimed: ReadonlySet<string>,
): string | undefined {
  const { key, from } = reference;
  if (key.columns.some((name) => claimed.has(name)))
    return "each shares a column with one";
  if (!typePairsOf(reference).every(holdSameValues))
    return "their columns hold another kind of value than the key that they refer to";
  const { table } = reference.to;
  const isUnique = [table.primaryKey?.columns, ...uniqueKeysOf(table)].some(
    (names) => names?.every((name) => key.targetColumns.includes(name)),
  );
  if (!isUnique) return "what they refer to is not unique";
  // Such a relation can load as null while a column has a value.
  const nulls = new Set(
    key.columns.map((name) => columnIn(from, name)!.isNullable),
  );
  return key.isUnchecked || nulls.size > 1
    ? "a row can have a value there and no parent, and save() would erase that value"
    : undefined;
}

/** The type of each column, and that of the column which it refers to. */
function typePairsOf({ key, from, to }: Reference): [string, string][] {
  const typeIn = (draft: TableDraft, name: string): string =>
    typeOf(columnIn(draft, name)!, draft.table, draft.facts).type;
  return key.columns.map((name, at) => [
    typeIn(from, name),
    typeIn(to, key.targetColumns[at]!),
  ]);
}

/** The types of each kind differ only in size. A `char` is in neither, since PostgreSQL pads its values. */
const KINDS = [
  /^((tiny|small|medium|big)?int|integer|int[248])$/,
  /^(n?varchar|character varying|varying character|text)$/,
];

const holdSameValues = ([own, far]: [string, string]): boolean =>
  own === far || KINDS.some((kind) => kind.test(own) && kind.test(far));

export const hasOtherTypes = (reference: Reference): boolean =>
  typePairsOf(reference).some(([own, far]) => own !== far);

function asRelation(reference: Reference): Reference {
  const { columns } = reference.key;
  const { table } = reference.from;
  if (hasSameColumns(table.primaryKey?.columns, columns))
    return { ...reference, kind: "one-to-one", isOnRelation: true };
  if (!uniqueKeysOf(table).some((each) => hasSameColumns(each, columns)))
    return { ...reference, kind: "many-to-one", isOnRelation: true };
  // With its constraint, a one-to-one also makes a unique one, under a name that cannot be chosen.
  const usual = reference.from.usualName("REL", columns);
  const unique = [...table.uniques, ...table.indexes].find(
    ({ name }) => name !== undefined && name === usual,
  );
  const isOnRelation = unique !== undefined;
  return { ...reference, kind: "one-to-one", isOnRelation, unique };
}

/** Makes a relation of each cycle optional. Its columns stay required. */
export function breakCycles(relations: readonly Reference[]): void {
  const required = relations.filter(({ isRequired }) => isRequired);
  for (const each of findCycleClosers(
    required.map(({ from }) => from),
    required,
  ))
    each.isRequired = false;
}

/** The constraint's `name` where one has to be given, or `unnamed`. */
export function constraintName({ key, from, to }: Reference): {
  name?: string;
  unnamed?: boolean;
} {
  const { name, columns } = key;
  const isSeen = ["FOREIGN KEY ", "FOREIGN KEY"].some((words) =>
    isNameSeen(
      name,
      `${words}${quotedList(columns)} REFERENCES "${to.table.name}"`,
      from,
    ),
  );
  if (!isSeen && from.isSynchronized) {
    if (name !== undefined) from.leaveOut("names of constraints", name);
    return { unnamed: true };
  }
  const usual = from.usualName("FK", columns);
  return { name: name === usual ? undefined : name };
}

export function actionsOf({
  onDelete,
  onUpdate,
  deferrable,
}: ForeignKey): ReferentialOptions {
  const given = (action: string): string | undefined =>
    action === "NO ACTION" ? undefined : action;
  return { onDelete: given(onDelete), onUpdate: given(onUpdate), deferrable };
}
