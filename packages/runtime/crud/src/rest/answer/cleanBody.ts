import { isDeepStrictEqual } from "node:util";
import type { ObjectLiteral } from "typeorm";
import { crudOf } from "../../declare/crudOptions";
import { inherited } from "../../declare/declarations";
import { ValidationFailure } from "../../engine/errors";
import { checkLimit, type Limits } from "../../engine/limits";
import {
  isOnlyKey,
  isRecord,
  keyIn,
  objectOfKey,
  setValueAt,
  valueAt,
} from "../../engine/model/entities";
import type { View } from "../../engine/model/exposure";
import { hasHiddenMembers } from "../../engine/model/jsonTypes";
import { readKey } from "../../engine/model/keys";
import type { Field, Link, Table } from "../../engine/model/tables";
import { isSetByServer } from "../../engine/rules/fieldRules";
import { keyFromParent } from "../../engine/write/items";
import { groupsOf } from "../exposure/groups";
import { isBlank } from "../exposure/views";
import { keyInReference } from "../ids";

const NOT_AN_OBJECT = Symbol("not an object");

/** A null in place of an embedded object is a null for each of its columns. */
function givenAt(body: ObjectLiteral, path: readonly string[]): unknown {
  let value: unknown = body;
  for (const name of path) {
    if (value == null) return value;
    if (!isRecord(value)) return NOT_AN_OBJECT;
    value = Object.hasOwn(value, name) ? value[name] : undefined;
  }
  return value;
}

/** The JSON columns that no client can replace, because of their hidden members. */
export const closedFields = (table: Table): Field[] =>
  [...table.fields.values()].filter(
    (field) => hasHiddenMembers(field) && !isSetByServer(table, field.name),
  );

/** Whether a value holds the rows of a relation in a form that no response has, so that a client cannot be sending it back. */
function isUnlikeResponse(table: Table, link: Link, value: unknown): boolean {
  const { target } = table.metadata;
  if (!groupsOf(target).some(({ member }) => member === link.name))
    return (
      inherited(target, (each) => each.subresources).has(link.name) &&
      Array.isArray(value) &&
      value.length > 0
    );
  return (
    inherited(target, (each) => each.memberDepths).get(link.name) === 1 &&
    [value]
      .flat()
      .some((item) => isRecord(item) && !isOnlyKey(link.target, item))
  );
}

/** Keeps what the view can write, and makes an object of each id and IRI. `shown` is what the client was given of the stored row. */
export function cleanBody(
  root: View,
  rootBody: ObjectLiteral,
  limits: Limits,
  shown: ObjectLiteral = {},
): ObjectLiteral {
  let rows = 0;

  function refuse(
    currentPath: string,
    property: string,
    expected: string,
  ): never {
    const constraints = { isOfType: `${property} must be ${expected}` };
    throw new ValidationFailure({
      [currentPath || root.table.name.toLowerCase()]: [
        { currentPath, property, constraints },
      ],
    });
  }

  /** An object with an id that no new row can be given means an existing row. To drop the id would replace that row with a copy. */
  function checkIsNew(
    link: Link,
    view: View,
    value: ObjectLiteral,
    path: string,
  ): void {
    const { target } = link;
    const isDropped = (field: Field) =>
      valueAt(value, field.path) != null &&
      !view.fields.has(field.name) &&
      !isSetByServer(target, field.name) &&
      !keyFromParent(link).includes(field);
    const part = target.key.find(isDropped);
    if (!part) return;
    const rest = target.key.filter((field) => field !== part);
    refuse(
      path,
      part.name,
      `left out of a new ${target.name}, or given with the rest of its key: ${rest.map(({ name }) => name).join(", ")}`,
    );
  }

  function cleanNested(
    link: Link,
    view: View,
    value: unknown,
    path: string,
  ): ObjectLiteral | undefined {
    const { target, relation } = link;
    const parts = isRecord(value) ? keyIn(target, value) : undefined;
    const key = isRecord(value)
      ? parts && readKey(target, parts)
      : keyInReference(target, value);
    if (isRecord(value) && !parts) checkIsNew(link, view, value, path);
    if (!key)
      return isRecord(value) && !parts && !isBlank(view)
        ? clean(view, value, path)
        : undefined;
    const mayBeNew = target.key.every((field) => view.fields.has(field.name));
    const cleaned =
      isRecord(value) && (mayBeNew || relation.isCascadeUpdate)
        ? clean(view, value, path)
        : objectOfKey(target, key);
    target.key.forEach((field, index) =>
      setValueAt(cleaned, field.path, key[index]),
    );
    return cleaned;
  }

  function clean(view: View, body: ObjectLiteral, path: string): ObjectLiteral {
    const cleaned: ObjectLiteral = {};
    for (const field of view.fields.values()) {
      const value = givenAt(body, field.path);
      if (value === NOT_AN_OBJECT)
        refuse(path, field.path.slice(0, -1).join("."), "an object");
      if (value !== undefined) setValueAt(cleaned, field.path, value);
    }
    // A client takes such a column for writable, so a new value must not be dropped in silence.
    for (const { name } of closedFields(view.table)) {
      const before = (path === "" && shown[name]) || null;
      const value = givenAt(body, [name]);
      if (value !== undefined && !isDeepStrictEqual(value, before))
        refuse(
          path,
          name,
          "left as it is, since it has members that you cannot see",
        );
    }
    // Under `@crud`, GraphQL may create rows here that REST cannot, and a client that sends some expects them to be stored.
    if (crudOf(view.table.metadata.target)?.isStrict)
      for (const [name, link] of view.table.links) {
        const isDropped = !link.holdsKey && !view.links.has(name);
        if (
          isDropped &&
          isUnlikeResponse(view.table, link, givenAt(body, [name]))
        )
          refuse(path, name, "left out, since this route cannot write it");
      }
    for (const { key, member } of view.computed)
      if (givenAt(body, [key]) !== undefined) cleaned[member] = body[key];
    for (const [name, { link, view: inner }] of view.links) {
      const value = givenAt(body, [name]);
      if (value === undefined || isSubresourceIri(view, name, value)) continue;
      if (link.isMany && !Array.isArray(value)) refuse(path, name, "a list");
      const items = link.isMany
        ? (value as unknown[])
        : value === null
          ? []
          : [value];
      checkLimit(limits, "nestedRows", items.length);
      checkLimit(limits, "responseRows", (rows += items.length));
      const below = path ? `${path}.${name}` : name;
      const nested = items.map(
        (item, index) =>
          cleanNested(
            link,
            inner,
            item,
            link.isMany ? `${below}[${index}]` : below,
          ) ??
          refuse(
            path,
            name,
            `the id or IRI of an existing ${link.target.name}${isBlank(inner) ? "" : ", or an object"}`,
          ),
      );
      cleaned[name] = link.isMany ? nested : (nested[0] ?? null);
    }
    return cleaned;
  }

  return clean(root, rootBody, "");
}

/** A response has it in place of the relation, and a client may send that back. */
const isSubresourceIri = (
  { table }: View,
  name: string,
  value: unknown,
): boolean =>
  typeof value === "string" &&
  /^\/api\/.+\/.+\//.test(value) &&
  value.endsWith(`/${name}`) &&
  inherited(table.metadata.target, (each) => each.subresources).has(name);
