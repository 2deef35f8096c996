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
import { findRows, findVisible, isOneOf, linkedTo } from "../read/findRows";
import type { Row } from "../read/rows";
import { applyFieldRules, checkLinksChange } from "../rules/writeRules";
import type { Session } from "../session";
import { allOf } from "../sql/conditions";
import { LINKING } from "./checkDraft";
import { Draft } from "./draft";
import { isListenedTo } from "./listeners";
import { checkNotRemade, matchItems, type Match } from "./matchItems";
import { addPairs, removePairs } from "./pairs";
import { removeRows } from "./removeRow";
import { storeRows, type Stored } from "./storeRow";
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
    {
      parent,
      isConditional,
    }: { parent?: Parent; isConditional?: boolean } = {},
  ): Promise<Row> {
    this.#written.note("update", table, [row]);
    const draft = new Draft(this.#session, table, item, row);
    // Without a new version, a second editor who expects the old one would replace the first one's list.
    draft.isCounted = Boolean(
      isConditional && draft.hasLists && table.metadata.versionColumn?.isUpdate,
    );
    return this.#store(draft, item, parent);
  }

  /** Creates a row at the far end of a link. A to-one link lets go of the row that it had. */
  async createLinked(
    given: Parent,
    table: Table,
    item: ObjectLiteral,
  ): Promise<Row> {
    const parent = await this.#lockOwner(given, table);
    const { link, row } = parent;
    if (!link.isMany && !link.holdsKey)
      await this.#detach(parent, await this.#lockLinked(parent));
    const created = await this.create(link.target, item, parent);
    if (link.junction) await addPairs(this.#session, link, row, [created]);
    if (link.holdsKey)
      await this.#relink(table, [row], (draft) =>
        draft.pointAt(link, created, true),
      );
    return created;
  }

  /** Removes a link, if it still stands once its owner is locked. */
  async unlink(given: Parent, table: Table, other: Row): Promise<void> {
    const parent = await this.#lockOwner(given, table);
    const { link, row } = parent;
    const { target } = link;
    if (!link.isOwner) await this.#written.lock(target, [other]);
    const stands = allOf(isOneOf(target, [other]), linkedTo(link, row));
    if ((await findRows(this.#session, target, stands)).length === 0)
      throw notFound(target.name);
    if (link.holdsKey)
      await this.#relink(table, [row], (draft) => draft.clear(link));
    else await this.#detach(parent, [other]);
  }

  /** If the parent owns the link, this locks it, and gives it as it is then. */
  async #lockOwner({ link, row }: Parent, table: Table): Promise<Parent> {
    const [locked] = link.isOwner
      ? await this.#written.lock(table, [row])
      : [row];
    return { link, row: locked! };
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
      const [stored] = await this.#storeRows([draft]);
      row = stored!.row;
      for (const [field, value] of definedValues(table, stored!.entity))
        setField(item, field, value);
    }
    if (!areListsFirst) await replaceLists(row);
    return row;
  }

  async #storeRows(drafts: readonly Draft[]): Promise<Stored[]> {
    const stored = await storeRows(this.#session, drafts);
    for (const [at, draft] of drafts.entries()) {
      const changed = keyLinksOf(draft.table)
        .flatMap(({ own }) => own)
        .filter((field) => !draft.row || draft.changes([field]));
      this.#written.noteLinked(changed, stored[at]!.row);
    }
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
    await this.update(link.target, locked!, item, { parent });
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

  /**
   * The rows that a link leads to. They and the `named` ones are locked first, so that no other write can move them
   * between this look and what is done about it.
   */
  async #lockLinked(
    parent: Parent,
    named: readonly Row[] = [],
  ): Promise<Row[]> {
    const { target, isOwner } = parent.link;
    let linked = await this.#linkedRows(parent);
    // Every change to a link locks the side that owns it, and that is the parent.
    if (isOwner) return linked;
    const locked = new Set<string>();
    for (let open = [...named, ...linked]; open.length > 0;) {
      await findRows(this.#session, target, isOneOf(target, open), {
        isLocking: true,
      });
      for (const { identity } of open) locked.add(identity);
      linked = await this.#linkedRows(parent);
      open = linked.filter(({ identity }) => !locked.has(identity));
    }
    return linked;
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
    const named = matches.flatMap(({ row }) => row ?? []);
    const before = keepsOld
      ? []
      : (await this.#lockLinked(parent, named)).filter(isOurs);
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
    const [created, added, unedited]: [Row[], Row[], Row[]] = [[], [], []];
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
      else if (isAdded) unedited.push(row);
    }
    if (!link.junction)
      return this.#relink(
        link.target,
        await this.#written.lock(link.target, unedited),
        (draft) => draft.pointAt(link.inverse!, parent.row, true),
      );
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
    const isHidden =
      action === "soft-delete" ||
      (crudOf(target.metadata.target)?.isStrict &&
        target.metadata.deleteDateColumn);
    const removal = isHidden ? "softDelete" : "delete";
    await removeRows(this.#session, target, locked, removal);
    for (const row of locked) this.#written.forget(target, row);
  }

  async #detach({ link, row }: Parent, others: readonly Row[]): Promise<void> {
    const locked = link.isOwner
      ? others
      : await this.#written.lock(link.target, others);
    if (link.junction) return removePairs(this.#session, link, row, locked);
    await this.#relink(link.target, locked, (draft) =>
      draft.clear(link.inverse!),
    );
  }

  /** Sets or clears one relation of some locked rows. */
  async #relink(
    table: Table,
    rows: readonly Row[],
    change: (draft: Draft) => void,
  ): Promise<void> {
    const drafts = rows.map((row) => new Draft(this.#session, table, {}, row));
    for (const draft of drafts) {
      change(draft);
      await applyFieldRules(this.#session, draft);
    }
    await this.#storeRows(drafts);
  }
}
