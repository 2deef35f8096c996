// A repeated mutation gets the values of its first answer, though its rows may have been changed or deleted since.
import type { ObjectLiteral, ValueTransformer } from "typeorm";
import { CrudError } from "../engine/errors";
import { identityOf, keyIn, setField } from "../engine/model/entities";
import { readKey } from "../engine/model/keys";
import { isTimeKey } from "../engine/model/microseconds";
import type { Field, Table } from "../engine/model/tables";
import { jsonValue } from "../engine/model/values";
import { countRows } from "../engine/read/children";
import { readRows } from "../engine/read/readRows";
import { countBytes, isPlainObject } from "../engine/read/responseBytes";
import {
  covers,
  readRulesOf,
  type FieldRule,
} from "../engine/rules/fieldRules";
import {
  loadings,
  refusedRules,
  shownValue,
  withholds,
} from "../engine/rules/readRules";
import type { Session } from "../engine/session";
import { among } from "../engine/sql/conditions";
import { askedOf, type Asked, type Relation } from "./asked";
import type { Ready } from "./execution";
import { GuardRefusal, isGuardedField } from "./guards";
import { markUnread } from "./partialRows";
import {
  argumentsOf,
  callOf,
  operationOf,
  rowsIn,
  type Reading,
} from "./readAhead";

interface KeptValue {
  value: unknown;
  isTransformed?: true;
}

/** What an idempotency record has of a row. It is a stored format. */
export interface Kept {
  /** It is empty where a table without a key has a NULL in the columns that stand in for one. */
  key: unknown[];
  /** The fields that the answer has shown. */
  values: Map<string, KeptValue>;
  /** The relations that were read ahead, by their keys in the response. */
  relations: Map<string, { call: string; value: Kept | Kept[] | null }>;
}

const transformersOf = (field?: Field): ValueTransformer[] =>
  [field?.column.transformer ?? []].flat();

/** A record loses the class of an object, so such a value is kept as its column's transformer stores it. */
function keptValue(field: Field | undefined, value: unknown): KeptValue {
  const transformers = transformersOf(field);
  const hasClass = [value]
    .flat()
    .some(
      (each) =>
        Object(each) === each &&
        !isPlainObject(each) &&
        !(
          each instanceof Date ||
          each instanceof Uint8Array ||
          Array.isArray(each)
        ),
    );
  return hasClass && transformers.length > 0
    ? {
        value: transformers.reduce((made, each) => each.to(made), value),
        isTransformed: true,
      }
    : { value };
}

/** The read rules that withhold something of what the query names. Without a stored row, they all do. */
async function refusedOn(
  session: Session,
  { table, names }: Asked,
  row: ObjectLiteral,
): Promise<FieldRule[]> {
  const rules = readRulesOf(table).filter((rule) =>
    [...names].some((name) => covers(rule, table, name)),
  );
  const loading = loadings.get(row);
  return loading
    ? refusedRules(session, table, rules, loading.operation, loading.row)
    : rules;
}

const askedBelow = (
  { session, info }: Reading,
  { link, nodes, definition }: Relation,
): Asked =>
  askedOf(session, info, link.target, { nodes, type: definition.type });

/** A relation's value, with each of its rows replaced. */
const mapped = <From, To>(
  value: From | From[] | null,
  rows: ReadonlyMap<From, To>,
): To | To[] | null =>
  Array.isArray(value)
    ? value.map((row) => rows.get(row)!)
    : value && rows.get(value)!;

/** Takes from some rows, and from those that are ready below them, what the answer shows and no more. */
export async function keep(
  reading: Reading,
  asked: Asked,
  rows: readonly ObjectLiteral[],
): Promise<Map<ObjectLiteral, Kept>> {
  const { execution, session } = reading;
  const { table, names, relations } = asked;
  const kept = new Map<ObjectLiteral, Kept>();
  for (const row of new Set(rows)) {
    const refused = await refusedOn(session, asked, row);
    const values: Kept["values"] = new Map();
    for (const name of names) {
      const field = table.fields.get(name);
      // A listener may have set a property that is no column.
      const own: unknown = Object.getOwnPropertyDescriptor(row, name)?.value;
      const isValue = field ?? (own !== undefined && Object(own) !== own);
      if (isValue && !withholds(refused, table, name))
        values.set(
          name,
          keptValue(field, shownValue(refused, table, name, row[name])),
        );
    }
    const key = (keyIn(table, row) ?? []).map(jsonValue);
    kept.set(row, { key, values, relations: new Map() });
  }
  const anyParent = rows.find((row) => execution.ready.has(row));
  const ready = anyParent && execution.ready.get(anyParent);
  for (const relation of relations) {
    const { call, values } = ready?.get(relation.key) ?? {};
    if (!values) continue;
    const below = await keep(
      reading,
      askedBelow(reading, relation),
      rowsIn([...values.values()]),
    );
    for (const [parent, value] of values)
      kept.get(parent)!.relations.set(relation.key, {
        call: call!,
        value: mapped(value as ObjectLiteral | null, below),
      });
  }
  return kept;
}

/** Those of the rows that still exist, as they are now. */
async function currentRows(
  session: Session,
  asked: Asked,
  kept: readonly Kept[],
  operation: string,
): Promise<Map<Kept, ObjectLiteral | undefined>> {
  const { table } = asked;
  const keys = new Map(
    kept.flatMap((each) => {
      const key = readKey(table, each.key);
      return key?.length ? [[each, session.storedKey(table, key)]] : [];
    }),
  );
  const [all, found] = [[...keys.values()], new Map<string, ObjectLiteral>()];
  // These rows are not what the response shows, so they have a tally of their own.
  const aside = session.fork();
  const take = session.rules.limits.pageSize;
  for (let start = 0; start < all.length; start += take) {
    const within = among(table.key, all.slice(start, start + take));
    for (const row of await readRows(aside, asked, { operation, within, take }))
      found.set(identityOf(session.storedKey(table, keyIn(table, row)!)), row);
  }
  return new Map(
    [...keys].map(([each, key]) => [each, found.get(identityOf(key))]),
  );
}

/** A row that is gone has its key, and then gets what was kept. */
function goneRow(table: Table, { key }: Kept): ObjectLiteral {
  const row = table.metadata.create(undefined, {
    fromDeserializer: true,
  }) as ObjectLiteral;
  for (const { name } of table.fields.values())
    markUnread(
      row,
      name,
      () =>
        new CrudError(
          "not-found",
          `This ${table.name} is gone, and the first answer did not have its ${name}.`,
        ),
    );
  const parts = readKey(table, key);
  for (const [at, field] of table.key.entries())
    setField(row, field, parts?.[at]);
  return row;
}

/** The framework will show a field's guard the old values, so it must first pass the present ones. */
async function passesGuards(
  { rules }: Session,
  { table, names }: Asked,
  row: ObjectLiteral,
): Promise<boolean> {
  try {
    for (const name of names)
      if (isGuardedField(table, name))
        await rules.guards?.pass(table, name, loadings.get(row)?.row ?? row);
    return true;
  } catch (error) {
    if (error instanceof GuardRefusal) return false;
    throw error;
  }
}

/** Gives a row the values of the first answer, as far as the caller may still read them. */
async function overlay(
  session: Session,
  asked: Asked,
  row: ObjectLiteral,
  { values }: Kept,
  isGone: boolean,
): Promise<void> {
  const { table } = asked;
  const refused = await refusedOn(session, asked, row);
  for (const name of asked.names) {
    const [field, kept] = [table.fields.get(name), values.get(name)];
    if (withholds(refused, table, name)) {
      if (isGone && field) row[name] = undefined;
    } else if (kept && !(field && isTimeKey(field))) {
      const value = (
        kept.isTransformed ? transformersOf(field) : []
      ).reduceRight((made, each) => each.from(made), kept.value);
      row[name] = shownValue(refused, table, name, value);
    }
  }
}

/** The rows of a replay. `kept` has each as often as it stands in the response. What the first answer lacks is as it is now. */
export async function restore(
  reading: Reading,
  asked: Asked,
  kept: readonly Kept[],
  operation: string,
): Promise<Map<Kept, ObjectLiteral>> {
  const { execution, session, info } = reading;
  const distinct = [...new Set(kept)];
  const current = await currentRows(session, asked, distinct, operation);
  const rows = new Map<Kept, ObjectLiteral>();
  for (const each of distinct) {
    const found = current.get(each);
    const row = found ?? goneRow(asked.table, each);
    if (!found || (await passesGuards(session, asked, found)))
      await overlay(session, asked, row, each, !found);
    rows.set(each, row);
  }
  // A repeat may name other fields, or the same ones more often.
  countRows(session, kept.length);
  countBytes(
    session,
    asked,
    kept.map((each) => {
      const entity = rows.get(each)!;
      const stored = (fields: readonly Field[]) =>
        fields.map(
          ({ name }) => Object.getOwnPropertyDescriptor(entity, name)?.value,
        );
      return { entity, stored, uses: 1 };
    }),
  );
  const ready = new Map<string, Ready>();
  for (const relation of asked.relations) {
    const { key, link } = relation;
    const args = await argumentsOf(info, relation);
    const call = args && callOf(link, args);
    if (
      !call ||
      !distinct.some((each) => each.relations.get(key)?.call === call)
    )
      continue;
    const valueIn = ({ relations }: Kept) => relations.get(key)?.value ?? null;
    const below = await restore(
      reading,
      askedBelow(reading, relation),
      kept.flatMap((each) => valueIn(each) ?? []),
      operationOf(link),
    );
    const values = new Map(
      distinct.map((each) => [rows.get(each)!, mapped(valueIn(each), below)]),
    );
    ready.set(key, { call, values });
  }
  for (const [{ relations }, row] of rows)
    if (relations.size > 0) execution.ready.set(row, ready);
  return rows;
}
