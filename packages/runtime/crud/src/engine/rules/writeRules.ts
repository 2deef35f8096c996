import { isDeepStrictEqual } from "node:util";
import type { ObjectLiteral } from "typeorm";
import { CrudError, notFound } from "../errors";
import { isRecord, keyIn, linkedValue, valueAt } from "../model/entities";
import { copyJson, jsonTypeOf } from "../model/jsonTypes";
import { readKey } from "../model/keys";
import { tableOf, type Field, type Link, type Table } from "../model/tables";
import { expectedOf, readWritten } from "../model/values";
import { findRows, findForRules, hasKey, isOneOf } from "../read/findRows";
import type { Session } from "../session";
import { among, type Condition } from "../sql/conditions";
import type { Draft } from "../write/draft";
import { allows, askRule, withReferences } from "./askRule";
import {
  covers,
  fieldRulesOf,
  holdsFor,
  readRulesOf,
  type FieldRule,
} from "./fieldRules";
import { refusedRules } from "./readRules";

const refusal = (table: Table, { name, holder, member }: FieldRule) =>
  new CrudError(
    "forbidden",
    `You may not write ${table.name}.${name}${holder ? `, which holds ${member}` : ""}.`,
  );

/** Throws unless the caller passes a rule's guard, or its function for writing. */
async function checkWrite(
  session: Session,
  table: Table,
  rule: FieldRule,
  operation: string,
  row: ObjectLiteral,
): Promise<void> {
  if (rule.isGuard) await session.rules.guards?.pass(table, rule.name, row);
  if (
    rule.write &&
    !(await allows(session, table, rule, "write", operation, row))
  )
    throw refusal(table, rule);
}

/** Checks that the caller may change which rows a relation has, for a relation whose foreign key is elsewhere. */
export async function checkLinksChange(
  session: Session,
  link: Link | undefined,
  owners: (table: Table) => Condition,
): Promise<void> {
  if (!link || session.rules.isUnscoped) return;
  const table = tableOf(link.relation.entityMetadata);
  const rules = fieldRulesOf(table).filter(
    ({ name, write, isGuard }) => name === link.name && (write || isGuard),
  );
  if (rules.length === 0) return;
  for (const row of await findForRules(session, table, owners(table))) {
    const operation = session.isCreated(table, row) ? "create" : "update";
    for (const rule of rules.filter((each) => holdsFor(each, row)))
      await checkWrite(session, table, rule, operation, row);
  }
}

/** A driver gives `1` for what TypeORM sends as `"1"`. */
const isSame = (a: unknown, b: unknown): boolean =>
  isDeepStrictEqual(a, b) ||
  (typeof a !== "object" && typeof b !== "object" && `${a}` === `${b}`);

/** Fills in and checks the fields of one draft. */
class DraftRules {
  readonly #session: Session;
  readonly #draft: Draft;
  readonly #operation: "create" | "update";
  /** A new entity has the initial values of its class, which no caller has written. */
  readonly #initial: ObjectLiteral;
  #stored?: Promise<ObjectLiteral>;

  constructor(session: Session, draft: Draft) {
    this.#session = session;
    this.#draft = draft;
    this.#operation = draft.row ? "update" : "create";
    this.#initial = draft.table.metadata.create() as ObjectLiteral;
  }

  async apply(rules: readonly FieldRule[]): Promise<void> {
    const [session, { table, row }] = [this.#session, this.#draft];
    const given = rules.filter((rule) => this.#isGiven(rule));
    const isFilled = ({ set }: FieldRule) => set?.on.includes(this.#operation);
    if (session.rules.isUnscoped) {
      for (const rule of rules.filter(isFilled))
        if (!given.includes(rule)) await this.#fill(rule, false);
      return;
    }
    const changed: FieldRule[] = [];
    for (const rule of given)
      if (await this.#isChanged(rule)) changed.push(rule);
    for (const rule of rules.filter(isFilled))
      await this.#fill(rule, changed.includes(rule));
    if (!row) await session.rules.guards?.admit(table, () => this.#rows());
    for (const rule of given) {
      const isUnseen = row !== undefined && (await this.#isUnseen(rule));
      // Sending back what one was shown is no write. Whoever cannot see the value must not learn that it is the same.
      if (!changed.includes(rule) && !isUnseen) continue;
      const isServers = rule.set && !isFilled(rule);
      if (isServers || (isUnseen && !rule.isGuard && this.#erases(rule)))
        throw refusal(table, rule);
      if (!rule.link || rule.link.holdsKey || rule.isGuard)
        await checkWrite(
          session,
          table,
          rule,
          this.#operation,
          await this.#row(),
        );
    }
  }

  async #row(): Promise<ObjectLiteral> {
    const [session, draft] = [this.#session, this.#draft];
    const { table, row } = draft;
    if (!row)
      return withReferences(session, table, draft.toEntity(), (fields) =>
        draft.upcoming(fields),
      );
    return (this.#stored ??= findForRules(
      session,
      table,
      isOneOf(table, [row]),
    ).then(([stored]) => stored!));
  }

  async #rows(): Promise<ObjectLiteral[]> {
    return [await this.#row()];
  }

  /** Whether the write speaks of the rule's property at all. */
  #isGiven(rule: FieldRule): boolean {
    const draft = this.#draft;
    const { table, item, row } = draft;
    const { name, link, fields, holder } = rule;
    const isInitial = (path: readonly string[]) =>
      isDeepStrictEqual(valueAt(item, path), valueAt(this.#initial, path));
    if (link && !link.holdsKey) return linkedValue(item, link) !== undefined;
    if (fields.length === 0) {
      const path = name.split(".");
      return (
        Object.hasOwn(item, path[0]!) &&
        valueAt(item, path) !== undefined &&
        !isInitial(path)
      );
    }
    if (holder && !row) return this.#holdsMember(rule);
    const isLinked = (field: Field) =>
      [...table.links.values()].some(
        (each) =>
          each.holdsKey &&
          each.own.includes(field) &&
          (draft.hasReference(each) || linkedValue(item, each) !== undefined),
      );
    return fields.some(
      (field) =>
        isLinked(field) ||
        (draft.sets(field) &&
          (row || !isInitial(field.path) || draft.isSettled(field))),
    );
  }

  #holdsMember({ fields: [field], holder, member }: FieldRule): boolean {
    const [type, value] = [
      jsonTypeOf(field!)!,
      valueAt(this.#draft.item, field!.path),
    ];
    const without = (isLeftOut: boolean) =>
      copyJson(type, value, {
        keeps: (each, name) => !isLeftOut || each !== holder || name !== member,
      });
    return !isDeepStrictEqual(without(true), without(false));
  }

  /** Whether the write gives other values than the row has, or than a new one would get anyway. */
  async #isChanged({ fields }: FieldRule): Promise<boolean> {
    const [session, draft] = [this.#session, this.#draft];
    const before = draft.row ? await this.#row() : this.#initial;
    const differs = (field: Field): boolean => {
      if (!draft.sets(field) && !draft.isSettled(field)) return false;
      if (!field.isProperty) return draft.changes([field]);
      const value =
        valueAt(before, field.path) ?? (draft.row ? null : field.column.default);
      // A function is a default in SQL, whose value is not known here.
      return (
        typeof value === "function" ||
        !isSame(
          draft.upcoming([field])[0] ?? null,
          session.stored(field, value ?? null) ?? null,
        )
      );
    };
    return fields.length === 0 || fields.some(differs);
  }

  /** Whether the stored value may be one that the caller cannot see. A guard is not asked until the write needs it. */
  async #isUnseen(rule: FieldRule): Promise<boolean> {
    const { table } = this.#draft;
    const readRules = readRulesOf(table).filter((each) =>
      covers(each, table, rule.name),
    );
    if (rule.isGuard || readRules.length === 0) return rule.isGuard === true;
    const row = await this.#row();
    return (
      (await refusedRules(this.#session, table, readRules, "details", row))
        .length > 0
    );
  }

  /** A withheld value is shown as null, or is missing. Sending that back would erase what the caller has never seen. */
  #erases({ name, link, holder }: FieldRule): boolean {
    const { item } = this.#draft;
    const value = link
      ? linkedValue(item, link)
      : valueAt(item, name.split("."));
    return (
      holder !== undefined ||
      value === null ||
      (link?.isMany === true && this.#draft.replaces(link))
    );
  }

  /** `isDisputed` when the write has given the field a value too, which then has to be the server's. */
  async #fill(rule: FieldRule, isDisputed: boolean): Promise<void> {
    const [session, draft] = [this.#session, this.#draft];
    const { table } = draft;
    const { link, fields } = rule;
    const given = draft.upcoming(fields);
    const value = await askRule(
      session,
      rule.set!.value,
      this.#operation,
      await this.#row(),
    );
    const misfit = (expected: string) =>
      new Error(
        `The function that sets ${table.name}.${rule.name} must give ${expected}, and gave ${value == null ? value : `a value of type ${typeof value}`}. To refuse, throw.`,
      );
    if (link && value !== null) {
      const { target } = link;
      const key = readKey(
        target,
        isRecord(value) ? (keyIn(target, value) ?? []) : [value],
      );
      if (!key) throw misfit(`the key of a ${target.name}`);
      const [row] = await findRows(
        session,
        target,
        hasKey(session, target, key),
      );
      if (!row) throw notFound(`The ${target.name} to link as ${link.name}`);
      draft.fillLink(link, row);
    } else if (link) draft.fillLink(link, null);
    else {
      const typed = value == null ? value : readWritten(fields[0]!, value);
      if (typed === undefined) throw misfit(expectedOf(fields[0]!));
      draft.fill(fields[0]!, typed);
    }
    const filled = draft.upcoming(fields);
    if (isDisputed && given.some((each, at) => !isSame(each, filled[at])))
      throw refusal(table, rule);
  }
}

/** Fills in what the server sets, and refuses what the caller may not write. Every row that is stored passes here first. */
export async function applyFieldRules(
  session: Session,
  draft: Draft,
): Promise<void> {
  const { table, row, item } = draft;
  const rules = fieldRulesOf(table).filter((rule) =>
    holdsFor(rule, row?.entity ?? item),
  );
  if (rules.length > 0 || session.rules.guards)
    await new DraftRules(session, draft).apply(rules);
  // A new foreign key changes the lists of the rows at both its old and its new end.
  for (const link of table.links.values())
    if (link.holdsKey && !draft.isFilled(link.own) && draft.changes(link.own))
      await checkLinksChange(session, link.inverse, () =>
        among(
          link.far,
          [
            draft.upcoming(link.own),
            ...(row ? [row.stored(link.own)] : []),
          ].filter((values) => !values.includes(null)),
        ),
      );
}
