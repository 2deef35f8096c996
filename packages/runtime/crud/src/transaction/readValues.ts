// Puts what hand-written code gives into the forms that the engine takes. A name that it would pass over is an error.
import type { ObjectLiteral } from "typeorm";
import { crudOf } from "../declare/crudOptions";
import { givenEntries, isRecord, keyIn } from "../engine/model/entities";
import {
  fieldsBelow,
  isSettable,
  type Link,
  type Table,
} from "../engine/model/tables";
import { wholeRow, type Selection } from "../engine/read/rows";
import type { Session } from "../engine/session";
import type { Order } from "../engine/sql/orderSql";
import { isListenedTo } from "../engine/write/listeners";
import { Linking } from "../engine/write/readInput";

function unknown(table: Table, name: string, kind: string): never {
  throw new Error(`${table.name} has no ${kind} "${name}".`);
}

/** An id as a resolver's argument has it: the value of a single key, or an object with the parts of a longer one. */
export const idArgument = (table: Table, id: unknown): unknown =>
  isRecord(id) && table.key.length === 1 ? keyIn(table, id)?.[0] : id;

/** The input for `readInput`, with embedded objects flattened, and the rows of each relation sorted into old and new. */
export function inputOf(
  session: Session,
  table: Table,
  values: object,
  operation: "create" | "update",
): ObjectLiteral {
  const { links: idNames = {} } = crudOf(table.metadata.target) ?? {};

  function linking({ target, isMany }: Link, value: unknown): Linking {
    if (value === null) return new Linking(null, undefined);
    const items = [value].flat();
    const isNew = (item: unknown): item is object =>
      isRecord(item) && !keyIn(target, item);
    const ids = items.filter((item) => !isNew(item));
    return new Linking(
      isMany || ids.length > 0
        ? ids.map((id) => idArgument(target, id))
        : undefined,
      items
        .filter(isNew)
        .map((item) => inputOf(session, target, item, "create")),
    );
  }

  function entriesOf(name: string, value: unknown): [string, unknown][] {
    const field = table.fields.get(name);
    if (field && !isSettable(field, operation))
      throw new Error(
        `${table.name}.${name} cannot be set in ${operation === "create" ? "a create" : "an update"}. Leave it out.`,
      );
    if (field || Object.hasOwn(idNames, name)) return [[name, value]];
    const link =
      table.links.get(name) ?? table.links.get(name.replace(/Id$/, ""));
    if (link) return [[link.name, linking(link, value)]];
    const embedded = fieldsBelow(table, name);
    if (embedded.length > 0)
      return value === null
        ? embedded.map((each) => [each.name, null])
        : givenEntries(value as object).flatMap(([inner, part]) =>
            entriesOf(`${name}.${inner}`, part),
          );
    // A property that is no column is for a setter or a listener, as a plain password is.
    const isExpected =
      name in (table.metadata.create() as object) ||
      isListenedTo(
        session,
        table,
        operation === "create" ? "Insert" : "Update",
      );
    return isExpected && !name.includes(".")
      ? [[name, value]]
      : unknown(table, name, "column or relation");
  }

  return Object.fromEntries(
    givenEntries(values).flatMap(([name, value]) => entriesOf(name, value)),
  );
}

export function selectionOf(table: Table, relations: object = {}): Selection {
  const links = givenEntries(relations)
    .filter(([, inner]) => inner)
    .map(([name, inner]): [Link, Selection] => {
      const link = table.links.get(name) ?? unknown(table, name, "relation");
      return [link, selectionOf(link.target, isRecord(inner) ? inner : {})];
    });
  const whole = wholeRow(table);
  return links.length > 0 ? { ...whole, links: new Map(links) } : whole;
}

export function ordersOf(
  table: Table,
  order: object = {},
  links: readonly Link[] = [],
  prefix = "",
): Order[] {
  return givenEntries(order).flatMap(([property, value]): Order[] => {
    const name = prefix + property;
    const link = table.links.get(name);
    if (isRecord(value))
      return link
        ? ordersOf(link.target, value, [...links, link])
        : ordersOf(table, value, links, `${name}.`);
    if (value !== "ASC" && value !== "DESC")
      throw new Error(`The order of ${table.name}.${name} is "ASC" or "DESC".`);
    const field = table.fields.get(name) ?? unknown(table, name, "column");
    return [{ links, field, isDescending: value === "DESC" }];
  });
}
