import { randomUUID } from "node:crypto";
import type { ObjectLiteral } from "typeorm";
import { crudOf } from "../../declare/crudOptions";
import { notFound } from "../errors";
import { checkLimit } from "../limits";
import {
  definedValues,
  isOnlyKey,
  keyIn,
  linkedValue,
  setField,
} from "../model/entities";
import { keyLinksOf } from "../model/joinColumns";
import type { Link, Table } from "../model/tables";
import { findVisible, isOneOf, linkedTo } from "../read/findRows";
import type { Row } from "../read/rows";
import { applyFieldRules, checkLinksChange } from "../rules/writeRules";
import type { Session } from "../session";
import { LINKING } from "./checkDraft";
import { Draft } from "./draft";
import { isListenedTo } from "./listeners";
import { checkNotRemade, matchItems, type Match } from "./matchItems";
import { removalFor, removeRow } from "./removeRow";
import { addPairs, removePairs, storeRow } from "./storeRow";
import { WrittenRows } from "./writtenRows";

/** The row that another is written below, and the link from it. */
export interface Parent {
  link: Link;
  row: Row;
}

/** Runs writes in one transaction, which fails if they leave a row outside the scope that it was written under. */
export function write<T>(
  session: Session,
  work: (writer: Writer) => Promise<T>,
): Promise<T> {
  return session.transaction(async () => {
    const written = new WrittenRows(session);
    const result = await work(new Writer(session, written));
    await written.checkScopes();
    return result;
  });
}

/** Stores trees of entities. It trusts their properties, which a front has cleaned, and checks their rows. */
export class Writer {
  readonly #session: Session;
  readonly #written: WrittenRows;
  /** A hook may put entities into the tree that refer back to it. */
  readonly #entered = new Set<ObjectLiteral>();

  constructor(session: Session, written: WrittenRows) {
    this.#session = session;
    this.#written = written;
  }

  async create(
    table: Table,
    item: ObjectLiteral,
    parent?: Parent,
  ): Promise<Row> {
    await this.#session.scopes.of(table, "create");
    if (this.#session.rules.fillsKey(table) && !keyIn(table, item))
      setField(item, table.key[0]!, randomUUID());
    const row = await this.#store(
      new Draft(this.#session, table, item),
      item,
      parent,
    );
    this.#written.note("create", table, [row]);
    return row;
  }

  /** The row must have been found and locked under the scope for "update". */
  update(
    table: Table,
    row: Row,
    item: ObjectLiteral,
    parent?: Parent,
  ): Promise<Row> {
    this.#written.note("update", table, [row]);
    return this.#store(
      new Draft(this.#session, table, item, row),
      item,
      parent,
    );
  }

  /** Creates a row at the far end of a link. A to-one link lets go of the row that it had. */
  async createLinked(
    { link, row }: Parent,
    table: Table,
    item: ObjectLiteral,
  ): Promise<Row> {
    if (link.isOwner) await this.#written.lock(table, [row]);
    if (link.holdsKey) {
      const created = await this.create(link.target, item, { link, row });
      const draft = new Draft(this.#session, table, {}, row);
      draft.pointAt(link, created, true);
      await applyFieldRules(this.#session, draft);
      await this.#storeRow(draft);
      return created;
    }
    if (!link.isMany)
      await this.#detach({ link, row }, await this.#linkedRows({ link, row }));
    const created = await this.create(link.target, item, { link, row });
    if (link.junction) await addPairs(this.#session, link, row, [created]);
    return created;
  }

  async unlink({ link, row }: Parent, table: Table, other: Row): Promise<void> {
    if (link.isOwner) await this.#written.lock(table, [row]);
    if (link.holdsKey) await this.#clear(table, row, link);
    else await this.#detach({ link, row }, [other]);
  }

  async #store(
    draft: Draft,
    item: ObjectLiteral,
    parent?: Parent,
  ): Promise<Row> {
    const { table } = draft;
    const back = parent?.link.inverse;
    this.#entered.add(item);
    if (back?.holdsKey) draft.pointAt(back, parent!.row, true);
    const given = [...table.links.values()].filter(
      (link) =>
        linkedValue(item, link) !== undefined && (link !== back || link.isMany),
    );
    for (const link of given.filter(({ holdsKey }) => holdsKey))
      await this.#point(draft, link, linkedValue(item, link));
    await applyFieldRules(this.#session, draft);
    const replaceLists = async (row: Row) => {
      for (const link of given.filter(({ holdsKey }) => !holdsKey)) {
        const value = linkedValue(item, link) ?? [];
        const items = [value].flat() as ObjectLiteral[];
        const keepsOld = !draft.replaces(link);
        const except = link === back ? parent!.row : undefined;
        await this.#replace({ link, row }, items, keepsOld, except);
      }
    };
    let { row } = draft;
    // A listener may derive a column from the lists, and must find them as they will be.
    const areListsFirst =
      row && draft.hasLists && isListenedTo(this.#session, table, "Update");
    if (areListsFirst) await replaceLists(row!);
    if (!row || !draft.isEmpty || areListsFirst) {
      const stored = await this.#storeRow(draft);
      row = stored.row;
      for (const [field, value] of definedValues(table, stored.entity))
        setField(item, field, value);
    }
    if (!areListsFirst) await replaceLists(row);
    return row;
  }

  async #storeRow(draft: Draft): ReturnType<typeof storeRow> {
    const stored = await storeRow(this.#session, draft);
    const changed = keyLinksOf(draft.table)
      .flatMap(({ own }) => own)
      .filter((field) => !draft.row || draft.changes([field]));
    this.#written.noteLinked(changed, stored.row);
    return stored;
  }

  async #point(draft: Draft, link: Link, value: unknown): Promise<void> {
    if (value === null) {
      // A row that the client may not see reads as null, so null is no change.
      const linked =
        draft.row && (await this.#linkedRows({ link, row: draft.row }));
      if (linked?.length !== 0) draft.clear(link);
      return;
    }
    const [match] = await matchItems(this.#session, link, [
      value as ObjectLiteral,
    ]);
    const { item, row } = match!;
    if (row && this.#edits(link, item))
      await this.#updateLinked(link, row, item);
    draft.pointAt(link, row ?? (await this.create(link.target, item)));
  }

  #edits(link: Link, item: ObjectLiteral): boolean {
    return (
      link.relation.isCascadeUpdate &&
      !isOnlyKey(link.target, item) &&
      !this.#entered.has(item)
    );
  }

  async #updateLinked(
    link: Link,
    row: Row,
    item: ObjectLiteral,
    parent?: Parent,
  ): Promise<void> {
    const [locked] = await this.#written.lock(link.target, [row]);
    await this.update(link.target, locked!, item, parent);
  }

  async #linkedRows({ link, row }: Parent): Promise<Row[]> {
    const { limits } = this.#session.rules;
    const rows = await findVisible(
      this.#session,
      link.target,
      linkedTo(link, row),
      {
        ...LINKING,
        limit: limits.nestedRows + 1,
      },
    );
    checkLimit(limits, "nestedRows", rows.length);
    return rows;
  }

  /** Links to rows that the client may not see stay as they are. So does that to `except`, which the other side is writing. */
  async #replace(
    parent: Parent,
    items: readonly ObjectLiteral[],
    keepsOld: boolean,
    except?: Row,
  ): Promise<void> {
    const isOurs = (row?: Row) => !except || row?.identity !== except.identity;
    const matches = (
      await matchItems(this.#session, parent.link, items, parent.row)
    ).filter(({ row }) => isOurs(row));
    const before = keepsOld
      ? []
      : (await this.#linkedRows(parent)).filter(isOurs);
    const wanted = new Set(matches.map(({ row }) => row?.identity));
    const orphans = before.filter((row) => !wanted.has(row.identity));
    await this.#orphan(parent, orphans);
    await this.#attach(
      parent,
      matches,
      new Set(before.map((row) => row.identity)),
    );
    await checkNotRemade(this.#session, parent.link, matches, orphans);
  }

  async #attach(
    parent: Parent,
    matches: readonly Match[],
    linked: Set<string>,
  ): Promise<void> {
    const { link } = parent;
    const [created, added]: [Row[], Row[]] = [[], []];
    for (const { item, row } of matches) {
      if (!row) {
        created.push(await this.create(link.target, item, parent));
        continue;
      }
      const isAdded = !linked.has(row.identity);
      linked.add(row.identity);
      if (isAdded) added.push(row);
      if (this.#edits(link, item))
        await this.#updateLinked(link, row, item, parent);
      else if (isAdded && !link.junction)
        await this.#updateLinked(link, row, {}, parent);
    }
    if (!link.junction) return;
    if (!link.isOwner) await this.#written.lock(link.target, added);
    await addPairs(this.#session, link, parent.row, [...added, ...created]);
  }

  /** Does with the rows that a list no longer has what their relation's `orphanedRowAction` says. */
  async #orphan(parent: Parent, rows: readonly Row[]): Promise<void> {
    const { junction, inverse, target } = parent.link;
    const action = junction ? "nullify" : inverse!.relation.orphanedRowAction;
    if (action === "disable") return;
    if (action !== "delete" && action !== "soft-delete")
      return this.#detach(parent, rows);
    if (rows.length === 0) return;
    await checkLinksChange(this.#session, parent.link, (table) =>
      isOneOf(table, [parent.row]),
    );
    const access = { operation: "delete", isLocking: true };
    const locked = await findVisible(
      this.#session,
      target,
      isOneOf(target, rows),
      access,
    );
    if (locked.length < rows.length)
      throw notFound(`The ${target.name} to delete`);
    // Under `@crud`, only a purge destroys a row that can be hidden.
    const removal =
      action === "soft-delete"
        ? "softDelete"
        : crudOf(target.metadata.target)?.isStrict
          ? removalFor(target, "delete")
          : "delete";
    for (const row of locked) {
      await removeRow(this.#session, target, row, removal);
      this.#written.forget(target, row);
    }
  }

  async #detach({ link, row }: Parent, others: readonly Row[]): Promise<void> {
    const locked = link.isOwner
      ? others
      : await this.#written.lock(link.target, others);
    if (link.junction) return removePairs(this.#session, link, row, locked);
    for (const other of locked)
      await this.#clear(link.target, other, link.inverse!);
  }

  async #clear(table: Table, row: Row, link: Link): Promise<void> {
    const draft = new Draft(this.#session, table, {}, row);
    draft.clear(link);
    await applyFieldRules(this.#session, draft);
    await this.#storeRow(draft);
  }
}
