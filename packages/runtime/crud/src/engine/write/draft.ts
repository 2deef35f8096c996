import { isDeepStrictEqual } from "node:util";
import type { ObjectLiteral } from "typeorm";
import { CrudError, invalid } from "../errors";
import {
  definedValues,
  entityWith,
  entityWithOnly,
  identityOf,
  linkedValue,
  valueAt,
} from "../model/entities";
import { columnsNaming, columnsToClear } from "../model/joinColumns";
import type { Field, Link, Table } from "../model/tables";
import type { Row } from "../read/rows";
import type { Session } from "../session";
import { additions, copyUnmapped } from "./items";

/** The columns of one row, as a write is going to set them. */
export class Draft {
  readonly table: Table;
  /** What the database has now. Undefined for a new row. */
  readonly row?: Row;
  readonly item: ObjectLiteral;
  /** The row's version counts up even if no column changes. */
  isCounted = false;
  readonly #session: Session;
  readonly #values: Map<Field, unknown>;
  readonly #references = new Map<Link, ObjectLiteral | null>();
  /** The relations that the write gives as they are stored. */
  readonly #kept = new Set<Link>();
  /** Foreign key columns that a relation has settled. */
  readonly #settled = new Map<Field, unknown>();
  /** The columns that the server has set. */
  readonly #filled = new Set<Field>();

  constructor(session: Session, table: Table, item: ObjectLiteral, row?: Row) {
    this.#session = session;
    this.item = item;
    this.table = table;
    this.row = row;
    this.#values = definedValues(table, item);
    if (row) for (const field of table.key) this.#values.delete(field);
  }

  get isEmpty(): boolean {
    return (
      this.#values.size + this.#references.size === 0 &&
      !this.hasUnmapped &&
      !this.isCounted
    );
  }

  /** Whether the item has something for listeners, such as a plain password. */
  get hasUnmapped(): boolean {
    const [given, initial] = [
      {},
      this.table.metadata.create() as ObjectLiteral,
    ];
    copyUnmapped(this.table, this.item, given);
    return Object.entries(given).some(
      ([name, value]) => !isDeepStrictEqual(value, initial[name]),
    );
  }

  /** Whether the item sets a relation whose key is elsewhere. */
  get hasLists(): boolean {
    return [...this.table.links.values()].some(
      (link) => !link.holdsKey && linkedValue(this.item, link) !== undefined,
    );
  }

  sets(field: Field): boolean {
    return this.#values.has(field);
  }

  isSettled(field: Field): boolean {
    return this.#settled.has(field);
  }

  isFilled(fields: readonly Field[]): boolean {
    return fields.every((field) => this.#filled.has(field));
  }

  /** Whether the item's list takes the place of the links that the row has. */
  replaces(link: Link): boolean {
    const value = linkedValue(this.item, link) as object;
    return this.row !== undefined && !additions.has(value);
  }

  /** Leaves a column as it is stored, whatever the item says. */
  omit(field: Field): void {
    this.#values.delete(field);
  }

  /** Sets a column for the server, whatever the item says. */
  fill(field: Field, value: unknown): void {
    this.#filled.add(field);
    this.#values.set(field, value);
  }

  /** Sets a relation for the server, whatever the item says. */
  fillLink(link: Link, target: Row | null): void {
    for (const field of link.own) this.#filled.add(field);
    for (const field of target ? link.own : columnsToClear(this.table, link)) {
      this.#settled.delete(field);
      this.#values.delete(field);
    }
    this.#references.delete(link);
    if (target) this.pointAt(link, target, true);
    else this.clear(link);
  }

  clears(link: Link): boolean {
    return this.#references.get(link) === null;
  }

  hasReference(link: Link): boolean {
    return this.#references.has(link);
  }

  /** Whether the write says where a relation is to lead, by the relation or by a column that stands for it. */
  directs(link: Link): boolean {
    const isGiven = (field: Field) =>
      (this.#filled.has(field) ||
        valueAt(this.item, field.path) !== undefined) &&
      this.#values.has(field) &&
      (!this.#kept.has(link) || this.changes([field]));
    return (
      this.#references.has(link) ||
      columnsNaming(this.table, link).some(isGiven)
    );
  }

  /** The stored form of what these columns will hold. */
  upcoming(fields: readonly Field[]): unknown[] {
    return fields.map((field) =>
      this.#values.has(field)
        ? this.#session.stored(field, this.#values.get(field))
        : this.#settled.has(field)
          ? this.#settled.get(field)
          : (this.row?.stored([field])[0] ?? null),
    );
  }

  changes(fields: readonly Field[]): boolean {
    return !this.#holds(fields, this.upcoming(fields));
  }

  /** Whether the row has these values already. */
  #holds(fields: readonly Field[], values: readonly unknown[]): boolean {
    const stored = this.row?.stored(fields) ?? fields.map(() => null);
    return identityOf(stored) === identityOf(values);
  }

  /** `isBinding` when the route names the row, and the body has no say. */
  pointAt(link: Link, target: Row, isBinding = false): void {
    const values = target.stored(link.far);
    if (values.includes(null))
      throw new CrudError(
        "conflict",
        `That ${link.target.name} lacks the value which ${this.table.name}.${link.name} refers to.`,
      );
    // A client that sends a row back with a new foreign key also sends the relation that it had.
    if (this.row && !isBinding && this.#holds(link.own, values))
      return void this.#kept.add(link);
    const fields = [...link.target.key, ...link.far];
    const reference = this.#session.reference(fields, target.stored(fields));
    link.own.forEach((field, index) =>
      this.#settle(link, field, values[index], isBinding),
    );
    this.#references.set(link, reference);
  }

  /** A column that has another use, as a key's or a tenant's has, keeps its value. */
  clear(link: Link): void {
    if (this.row?.stored(link.own).includes(null)) return;
    const fields = columnsToClear(this.table, link);
    if (fields.length === 0)
      throw new CrudError(
        this.row ? "conflict" : "invalid-input",
        `${this.table.name}.${link.name} needs a value.`,
      );
    for (const field of fields) this.#settle(link, field, null, false);
    this.#references.set(link, null);
  }

  #settle(link: Link, field: Field, value: unknown, isBinding: boolean): void {
    const isKey = this.row !== undefined && field.column.isPrimary;
    if (isKey && !this.#holds([field], [value]))
      throw new CrudError(
        "conflict",
        `${this.table.name}.${link.name} is part of the key, and cannot change.`,
      );
    if (isKey) return;
    const [upcoming] = this.upcoming([field]);
    // A client may send back the old value of a column that stands for the relation, but a value for a shared column must agree.
    const isMeant =
      this.changes([field]) ||
      (this.#values.get(field) != null &&
        !columnsNaming(this.table, link).includes(field));
    const isSpokenFor = this.#settled.has(field) || (!isBinding && isMeant);
    if (isSpokenFor && identityOf([upcoming]) !== identityOf([value]))
      throw invalid(
        `${this.table.name}.${link.name} disagrees with the value given for ${field.name}.`,
      );
    this.#settled.set(field, value);
    if (field.isProperty)
      this.#values.set(field, this.#session.hydrated(field, value));
  }

  /** What listeners and subscribers see, and may change. */
  toEntity(): ObjectLiteral {
    const { table, row } = this;
    const values = new Map(this.#values);
    if (row)
      for (const field of table.key)
        values.set(
          field,
          this.#session.hydrated(field, row.stored([field])[0]),
        );
    const entity = (row ? entityWithOnly : entityWith)(table, values);
    for (const [link, reference] of this.#references)
      link.relation.setEntityValue(entity, reference);
    copyUnmapped(table, this.item, entity);
    return entity;
  }
}
