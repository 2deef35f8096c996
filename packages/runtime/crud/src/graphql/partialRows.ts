// A row that has only some of its columns must not answer `undefined` for the others.
import type { ObjectLiteral } from "typeorm";
import { remembered, type Field, type Table } from "../engine/model/tables";
import { readRulesOf } from "../engine/rules/fieldRules";

/** Such a row is made without its constructor, so its class must be no more than a list of columns. */
export const canBePartial: (table: Table) => boolean = remembered((table) => {
  const { metadata, fields } = table;
  const sample = metadata.create(undefined, {
    fromDeserializer: true,
  }) as ObjectLiteral;
  return (
    !metadata.discriminatorColumn &&
    metadata.embeddeds.length + metadata.lazyRelations.length === 0 &&
    Object.keys(sample).every(
      (name) => fields.has(name) || sample[name] === undefined,
    ) &&
    [...fields.keys()].every(
      (name) => !(name in Object.getPrototypeOf(sample)),
    ) &&
    // The rule of a computed property covers it on every row, named or not.
    readRulesOf(table).every((rule) => rule.link || rule.fields.length > 0)
  );
});

/** Makes the reading of a column fail, until it is given a value. */
export function markUnread(
  object: object,
  name: string,
  failure: () => Error,
): void {
  Object.defineProperty(object, name, {
    configurable: true,
    enumerable: false,
    get() {
      throw failure();
    },
    set(value: unknown) {
      Object.defineProperty(this, name, {
        value,
        writable: true,
        enumerable: true,
        configurable: true,
      });
    },
  });
}

const prototypesOf = remembered<Table, Map<string, object>>(() => new Map());

/** Clients choose the sets of columns, and there is no end to them. */
const MOST_PROTOTYPES = 100;

/** The prototype of the rows that have these columns and their key. It is kept, since V8 is slow on each new one. */
export function partialPrototype(
  table: Table,
  fields: ReadonlySet<Field>,
): object {
  const known = prototypesOf(table);
  const id = [...fields].map(({ name }) => name).join();
  if (known.has(id)) return known.get(id)!;
  if (known.size === MOST_PROTOTYPES) known.clear();
  const prototype: object = Object.create(
    Object(table.metadata.target).prototype,
  );
  for (const field of table.fields.values())
    if (!fields.has(field) && !table.key.includes(field))
      markUnread(
        prototype,
        field.name,
        () =>
          new Error(
            `${table.name}.${field.name} was not read, since the query does not name it. Give connectCrud { readAhead: { except: [${table.name}] } }.`,
          ),
      );
  known.set(id, prototype);
  return prototype;
}
