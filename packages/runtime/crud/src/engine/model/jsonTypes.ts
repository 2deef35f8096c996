// What the schema says of the inside of JSON columns. Every front reads and shows them by this.
import type { ObjectLiteral } from "typeorm";
import { crudOf, type JsonType } from "../../declare/crudOptions";
import { isRecord } from "./entities";
import { remembered, type Field } from "./tables";

export type JsonClass = { prototype: object };

export const jsonTypeOf: (field: Field) => JsonType | undefined = remembered(
  ({ column, name }) => {
    const { json = {} } = crudOf(column.entityMetadata.target) ?? {};
    return Object.hasOwn(json, name) ? json[name] : undefined;
  },
);

export const membersOf = (
  holder: JsonClass,
): Readonly<Record<string, JsonType>> => crudOf(holder)?.members ?? {};

export const kindOfJson = ({ type }: JsonType): string =>
  type.replace(/[[\]!]/g, "");

/** The classes of all objects that a value of the type can hold, at any depth. */
export const classesInside: (root: JsonType) => JsonClass[] = remembered(
  (root) => {
    const found = new Set(root.classes?.());
    for (const holder of found)
      for (const member of Object.values(membersOf(holder)))
        for (const each of member.classes?.() ?? []) found.add(each);
    return [...found];
  },
);

/** A column is replaced whole and searched as text, so clients can do neither with one that has hidden members. */
export function hasHiddenMembers(field: Field): boolean {
  const type = jsonTypeOf(field);
  return (type ? classesInside(type) : []).some((holder) =>
    Object.values(membersOf(holder)).some(({ isHidden }) => isHidden),
  );
}

/** The classes that an object may be of. In a union, one that does not say is known by its members, as far as they tell. */
export function classesOf(
  type: JsonType,
  object: ObjectLiteral,
): readonly JsonClass[] {
  const all = type.classes?.() ?? [];
  const named = all.find(
    (each) =>
      crudOf(each)!.type === object.__typename ||
      each.prototype === Object.getPrototypeOf(object),
  );
  const fitting = all.filter((each) =>
    Object.keys(object).every((key) => Object.hasOwn(membersOf(each), key)),
  );
  return named ? [named] : fitting.length > 0 ? fitting : all;
}

export interface Copying {
  /** Whether a member is copied. If the object's class is not certain, each that has the member is asked. */
  keeps(holder: JsonClass, name: string): boolean;
  /** Converts what is neither a list nor an object with members. With it, the copy is plain JSON. */
  plain?(value: unknown): unknown;
}

/** Copies a stored value with only some of the members that its type has. */
export function copyJson(
  type: JsonType,
  value: unknown,
  copying: Copying,
): unknown {
  const { keeps, plain } = copying;
  if (Array.isArray(value))
    return value.map((item) => copyJson(type, item, copying));
  if (!type.classes || !isRecord(value)) return plain ? plain(value) : value;
  const classes = classesOf(type, value);
  const copy: ObjectLiteral = plain
    ? {}
    : Object.create(Object.getPrototypeOf(value));
  if (kindOfJson(type) === "union" && classes.length === 1)
    copy.__typename = crudOf(classes[0])!.type;
  for (const [name, member] of Object.entries(value)) {
    const holders = classes.filter((each) =>
      Object.hasOwn(membersOf(each), name),
    );
    if (holders.length > 0 && holders.every((each) => keeps(each, name)))
      copy[name] = copyJson(membersOf(holders[0]!)[name]!, member, copying);
  }
  return copy;
}

/** Each value that one member has inside a stored value, with its place. Nulls are left out. */
export function valuesOfMember(
  type: JsonType,
  value: unknown,
  wanted: { holder?: JsonClass; member: string },
  place = "",
): [place: string, value: unknown][] {
  // An item has no identity but its content, so in a list the whole item stands for its member.
  if (Array.isArray(value))
    return value
      .filter((item) => valuesOfMember(type, item, wanted).length > 0)
      .map((item) => [place, item]);
  if (!type.classes || !isRecord(value)) return [];
  return classesOf(type, value).flatMap((holder) =>
    Object.entries(membersOf(holder)).flatMap(
      ([name, member]): [string, unknown][] =>
        holder === wanted.holder &&
        name === wanted.member &&
        value[name] != null
          ? [[place, value[name]]]
          : valuesOfMember(member, value[name], wanted, `${place}.${name}`),
    ),
  );
}
