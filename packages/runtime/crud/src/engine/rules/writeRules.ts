import type { ObjectLiteral } from "typeorm";
import { CrudError, notFound } from "../errors";
import { identityOf, isRecord, keyIn, linkedValue } from "../model/entities";
import { keyLinksOf } from "../model/joinColumns";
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
import {
  changedFields,
  erases,
  isChanged,
  isGiven,
  isSame,
  isSentBack,
} from "./ruledChanges";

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
  const created = new Set(session.createdKeys(table).map(identityOf));
  for (const row of await findForRules(session, table, owners(table))) {
    const key = session.storedKey(table, keyIn(table, row)!);
    const operation = created.has(identityOf(key)) ? "create" : "update";
    for (const rule of rules.filter((each) => holdsFor(each, row)))
      await checkWrite(session, table, rule, operation, row);
  }
}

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
    const [session, draft] = [this.#session, this.#draft];
    const { table, row } = draft;
    if (row) await this.#omitSentBack(rules);
    const given = rules.filter((rule) => isGiven(draft, rule, this.#initial));
    const isFilled = ({ set }: FieldRule) => set?.on.includes(this.#operation);
    const { isUnscoped, guards } = session.rules;
    const before = row && given.length > 0 ? await this.#row() : this.#initial;
    for (const rule of rules.filter(isFilled)) {
      const disputed = given.includes(rule)
        ? changedFields(session, draft, rule, before)
        : [];
      const isOverruled =
        isUnscoped && given.includes(rule) && this.#isWhole(rule);
      if (!isOverruled) await this.#fill(rule, disputed);
    }
    if (isUnscoped) return;
    if (!row) await guards?.admit(table, async () => [await this.#row()]);
    for (const rule of given.filter((each) => !isFilled(each))) {
      const isUnseen = row !== undefined && (await this.#isUnseen(rule));
      // Sending back what one was shown is no write. Whoever cannot see the value must not learn that it is the same.
      if (!isUnseen && !isChanged(session, draft, rule, before)) continue;
      if (rule.set) throw refusal(table, rule);
      if (isUnseen && !rule.isGuard && erases(draft, rule))
        throw new CrudError(
          "forbidden",
          `This would erase what you may not read of ${table.name}.${rule.name}.`,
        );
      // The rule of a list is asked for each link that changes.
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

  /** A JSON column that comes back as it was shown lacks its withheld members, so it is left as it is. */
  async #omitSentBack(rules: readonly FieldRule[]): Promise<void> {
    const [session, draft] = [this.#session, this.#draft];
    const inside = rules.filter(
      ({ holder, read, fields }) => holder && read && draft.sets(fields[0]!),
    );
    for (const field of new Set(inside.map(({ fields }) => fields[0]!))) {
      const stored = await this.#row();
      const covering = rules.filter(
        (rule) => rule.read && covers(rule, draft.table, field.name),
      );
      const refused = await refusedRules(
        session,
        draft.table,
        covering,
        "details",
        stored,
      );
      const isPartlyShown =
        refused.length > 0 && refused.every(({ holder }) => holder);
      if (isPartlyShown && isSentBack(draft, field, refused, stored))
        draft.omit(field);
    }
  }

  /** Whether the write gives a rule's own relation, or all of its columns, and not only one that it shares. */
  #isWhole({ link, fields }: FieldRule): boolean {
    const draft = this.#draft;
    return (
      (link && linkedValue(draft.item, link) !== undefined) ||
      fields.every((field) => draft.sets(field) || draft.isSettled(field))
    );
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

  /** The write has given values of its own to the `disputed` columns, which then have to be the server's. */
  async #fill(rule: FieldRule, disputed: readonly Field[]): Promise<void> {
    const [session, draft] = [this.#session, this.#draft];
    const { table } = draft;
    const { link, fields } = rule;
    const given = draft.upcoming(disputed);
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
    const filled = draft.upcoming(disputed);
    if (given.some((each, at) => !isSame(each, filled[at])))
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
  for (const link of keyLinksOf(table))
    if (!draft.isFilled(link.own) && draft.changes(link.own))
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
