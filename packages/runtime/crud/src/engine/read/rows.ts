import type { EntityMetadata, ObjectLiteral } from "typeorm";
import { crudOf } from "../../declare/crudOptions";
import { identityOf, setField } from "../model/entities";
import {
  fieldOf,
  remembered,
  type Field,
  type Link,
  type Table,
} from "../model/tables";
import { everyColumn } from "../rules/askRule";
import { readRulesOf } from "../rules/fieldRules";
import type { Session } from "../session";
import { valueIn, type Statement } from "../sql/statement";

/** What to load of a table. The key always comes too. */
export interface Selection {
  readonly table: Table;
  readonly fields: ReadonlySet<Field>;
  readonly links: ReadonlyMap<Link, Selection>;
  /** Set where no rule, guard or listener will see the rows. They are made from it, in place of their class. */
  readonly prototype?: object;
  /** Set where the response does not simply show each field once. */
  readonly measure?: Measure;
}

export type Measured = Pick<Row, "entity" | "stored" | "uses">;

/** The bytes that a row adds to the response. Once they are more than `room`, they need not be exact. */
export type Measure = (row: Measured, room: number) => number;

export interface Row {
  readonly entity: ObjectLiteral;
  /** As the driver gave them, fit to send back. */
  stored(fields: readonly Field[]): unknown[];
  readonly identity: string;
  /** How often the row stands in the response. */
  uses: number;
}

/** Writes a select list, and makes rows of what it brings. */
export class RowReader {
  readonly #table: Table;
  readonly #aliases = new Map<Field, string>();
  readonly #properties: [Field, string][] = [];
  readonly #prototype?: object;

  /** `alsoStored` are fetched for our own use, and are not set on the entity. */
  constructor(
    table: Table,
    fields: Iterable<Field>,
    alsoStored: Iterable<Field> = [],
    prototype?: object,
  ) {
    this.#prototype = prototype;
    this.#table = table;
    const { discriminatorColumn } = table.metadata;
    const properties = new Set([...table.key, ...fields]);
    const kind = discriminatorColumn ? [fieldOf(discriminatorColumn)] : [];
    for (const field of new Set([...properties, ...alsoStored, ...kind])) {
      const alias = `c${this.#aliases.size}`;
      this.#aliases.set(field, alias);
      if (properties.has(field)) this.#properties.push([field, alias]);
    }
  }

  selectList(statement: Statement, alias: string): string {
    const columns = [...this.#aliases].map(([field, name]) =>
      statement.selectedAs(alias, field, name),
    );
    return columns.join(", ") || "1";
  }

  read(session: Session, record: ObjectLiteral): Row {
    const entity: ObjectLiteral = this.#prototype
      ? Object.create(this.#prototype)
      : this.#classOf(record).create(undefined, { fromDeserializer: true });
    for (const [field, alias] of this.#properties)
      setField(entity, field, session.hydrated(field, valueIn(record, alias)));
    const stored = (fields: readonly Field[]) =>
      fields.map((field) => valueIn(record, this.#aliases.get(field)!));
    return {
      entity,
      stored,
      identity: identityOf(stored(this.#table.key)),
      uses: 0,
    };
  }

  #classOf(record: ObjectLiteral): EntityMetadata {
    const { metadata } = this.#table;
    if (!metadata.discriminatorColumn) return metadata;
    const kind =
      record[this.#aliases.get(fieldOf(metadata.discriminatorColumn))!];
    return (
      metadata.childEntityMetadatas.find(
        (child) => String(child.discriminatorValue) === String(kind),
      ) ?? metadata
    );
  }
}

const readers = new WeakMap<Selection, RowReader>();

export function readerFor(selection: Selection): RowReader {
  if (!readers.has(selection)) {
    const { table, fields, links, prototype } = selection;
    const foreignKeys = [...links.keys()].flatMap((link) =>
      link.holdsKey ? link.own : [],
    );
    const isRuled =
      !prototype &&
      (readRulesOf(table).length > 0 ||
        crudOf(table.metadata.target)?.isGuarded);
    readers.set(
      selection,
      new RowReader(
        table,
        fields,
        isRuled ? everyColumn(table) : foreignKeys,
        prototype,
      ),
    );
  }
  return readers.get(selection)!;
}

/** Every column and no relation, since a resolver or a guard of the application's may read any. */
export const wholeRow: (table: Table) => Selection = remembered((table) => ({
  table,
  fields: new Set(table.fields.values()),
  links: new Map(),
}));
