// What a draft does to the property of a rule. Every way to write it counts: its column, its relation, or a parent.
import { isDeepStrictEqual } from "node:util";
import type { ObjectLiteral } from "typeorm";
import { linkedValue, valueAt } from "../model/entities";
import { linksIn } from "../model/joinColumns";
import { copyJson, jsonTypeOf, valuesOfMember } from "../model/jsonTypes";
import type { Field } from "../model/tables";
import { jsonValue } from "../model/values";
import type { Session } from "../session";
import type { Draft } from "../write/draft";
import { covers, isCommon, type FieldRule } from "./fieldRules";

/** A driver gives `1` for what TypeORM sends as `"1"`. */
export const isSame = (a: unknown, b: unknown): boolean =>
  isDeepStrictEqual(a, b) ||
  (typeof a !== "object" && typeof b !== "object" && `${a}` === `${b}`);

/** Whether the write speaks of the property at all. The `initial` values of the class are nobody's write. */
export function isGiven(
  draft: Draft,
  rule: FieldRule,
  initial: ObjectLiteral,
): boolean {
  const { name, link, fields } = rule;
  const { table, item, row } = draft;
  const isInitial = (path: readonly string[]) =>
    isDeepStrictEqual(valueAt(item, path), valueAt(initial, path));
  if (link && !link.holdsKey) return linkedValue(item, link) !== undefined;
  if (fields.length === 0) {
    const path = name.split(".");
    return (
      Object.hasOwn(item, path[0]!) &&
      valueAt(item, path) !== undefined &&
      !isInitial(path)
    );
  }
  const isLinked = (field: Field) =>
    linksIn(table, field).some(
      (each) =>
        draft.hasReference(each) || linkedValue(item, each) !== undefined,
    );
  if (link && linkedValue(item, link) !== undefined) return true;
  return fields.some((field) =>
    link && isCommon(field, rule, table)
      ? draft.changes([field])
      : isLinked(field) ||
        (draft.sets(field) && (row || !isInitial(field.path))),
  );
}

/** The columns of a rule to which the write gives other values than `before` has: the stored row, or a new entity. */
export function changedFields(
  session: Session,
  draft: Draft,
  { fields }: FieldRule,
  before: ObjectLiteral,
): Field[] {
  return fields.filter((field) => {
    if (!draft.sets(field) && !draft.isSettled(field)) return false;
    if (!field.isProperty) return draft.changes([field]);
    const value =
      valueAt(before, field.path) ?? (draft.row ? null : field.column.default);
    // A function is a default in SQL, whose value is not known here.
    if (typeof value === "function") return true;
    // The stored text of JSON depends on the order of its keys.
    if (
      field.kind === "json" &&
      isDeepStrictEqual(valueAt(draft.item, field.path), value)
    )
      return false;
    return !isSame(
      draft.upcoming([field])[0] ?? null,
      session.stored(field, value ?? null) ?? null,
    );
  });
}

/** Whether the property gets another value. A list or a computed property is taken to. */
export function isChanged(
  session: Session,
  draft: Draft,
  rule: FieldRule,
  before: ObjectLiteral,
): boolean {
  const { link, fields, holder } = rule;
  if (holder) {
    const [{ path }, type] = [fields[0]!, jsonTypeOf(fields[0]!)!];
    const [old, fresh] = [before, draft.item].map((row) =>
      valuesOfMember(type, valueAt(row, path), rule),
    );
    return !isDeepStrictEqual(old, fresh);
  }
  // A relation that shares a column with others, such as a tenant's, is empty for as long as one of its columns is.
  const staysEmpty =
    link?.holdsKey &&
    draft.upcoming(fields).includes(null) &&
    (draft.row?.stored(fields).includes(null) ??
      fields.every(({ column }) => column.default == null));
  return (
    fields.length === 0 ||
    (!staysEmpty && changedFields(session, draft, rule, before).length > 0)
  );
}

/** A withheld value is shown as null, or is missing. Sending that back would erase what the caller has never seen. */
export function erases(draft: Draft, rule: FieldRule): boolean {
  const { table, item } = draft;
  const names = [rule.name, ...table.fields.keys(), ...table.links.keys()];
  const isNull = (name: string) => {
    const link = table.links.get(name);
    return (
      (link ? linkedValue(item, link) : valueAt(item, name.split("."))) === null
    );
  };
  return (
    rule.holder !== undefined ||
    names.some((name) => covers(rule, table, name) && isNull(name)) ||
    (rule.link?.isMany === true && draft.replaces(rule.link))
  );
}

/** Whether a JSON column is given just what the caller was shown of it. `refused` are the rules that withhold its members. */
export function isSentBack(
  draft: Draft,
  field: Field,
  refused: readonly FieldRule[],
  stored: ObjectLiteral,
): boolean {
  const type = jsonTypeOf(field)!;
  // GraphQL shows a missing member as null, so the two count as the same.
  const comparable = (row: ObjectLiteral, withheld: readonly FieldRule[]) => {
    const copy = copyJson(type, valueAt(row, field.path), {
      keeps: (holder, name) =>
        withheld.every(
          (rule) => rule.holder !== holder || rule.member !== name,
        ),
      plain: jsonValue,
    });
    return JSON.parse(JSON.stringify([copy], (_, value) => value ?? undefined));
  };
  return isDeepStrictEqual(
    comparable(draft.item, []),
    comparable(stored, refused),
  );
}
