// A replay gives an answer that was made earlier, so the access that made it is checked again.
import { createHash } from "node:crypto";
import type { ObjectLiteral } from "typeorm";
import { CrudError, statusAskedBy } from "../errors";
import { grouped } from "../grouped";
import { identityOf, keyIn } from "../model/entities";
import { readKey } from "../model/keys";
import { tableOf, type Table } from "../model/tables";
import { findForRules, findRows } from "../read/findRows";
import { readRulesOf } from "../rules/fieldRules";
import { refusedRules } from "../rules/readRules";
import { isRefusal } from "../scopes";
import type { Session } from "../session";
import { ALWAYS, allOf, among, NEVER, type Condition } from "../sql/conditions";
import { conditionSql } from "../sql/conditionSql";
import { Statement } from "../sql/statement";
import { idOfRule, idOfTable, type Step, type Trail } from "../trail";

/** What a record keeps of the access under which its answer was made. */
export interface UsedAccess {
  scopes: [table: string, operation: string][];
  /** A digest of what those scopes gave once the write was done. */
  digest: string;
  /** The records of the first version have none. */
  steps?: Step[];
  /** Whether the caller could still read the rows of the answer once the write was done. A transaction may give that up. */
  wasReadable?: boolean;
}

export const digestOf = (value: unknown): string =>
  createHash("sha256")
    .update(
      JSON.stringify(value, (_, part) =>
        typeof part === "bigint" ? `${part}` : part,
      ),
    )
    .digest("hex");

/** The records of the first version name a table by its class. */
export function tableWithId(
  { database }: Session,
  id: string,
): Table | undefined {
  const all = database.source.entityMetadatas;
  const metadata =
    all.find((each) => !each.isJunction && idOfTable(tableOf(each)) === id) ??
    all.find(({ name }) => name === id);
  return metadata && tableOf(metadata);
}

/** A scope that refuses is undefined. */
function digestOfScopes(
  session: Session,
  scopes: readonly (Condition | undefined)[],
): string {
  const statement = new Statement(session.database);
  const texts = scopes.map((scope) =>
    scope ? conditionSql(statement, "t", scope) : "refused",
  );
  return digestOf(statement.finish(texts.join(";")));
}

const unlessRefused = (error: unknown): undefined | Promise<never> =>
  isRefusal(error) ? undefined : Promise.reject(error);

/** The scopes are asked anew, since a retry meets them as the write has left them. */
export async function usedAccess(
  session: Session,
  trail: Trail,
): Promise<UsedAccess> {
  const asked = new Map<string, [Table, string, Promise<Condition>]>();
  for (const [table, operations] of trail.asked.flatMap((each) => [...each]))
    for (const [operation, scope] of operations)
      asked.set(`${operation} ${idOfTable(table)}`, [table, operation, scope]);
  const after = session.fork();
  const { scopes } = after;
  const conditions = [];
  for (const [table, operation, before] of asked.values())
    conditions.push(
      (await scopes.of(table, operation).catch(unlessRefused)) ??
        (await before.catch(unlessRefused)),
    );
  return {
    scopes: [...asked.values()].map(([table, operation]) => [
      idOfTable(table),
      operation,
    ]),
    digest: digestOfScopes(session, conditions),
    steps: trail.steps,
    wasReadable: await areReadable(after, trail.steps),
  };
}

/** A step, and its row as it is stored now. */
interface Revisited {
  table: Table;
  step: Step;
  row?: ObjectLiteral;
  isInScope: boolean;
}

/** Looks up the rows of some steps. Those of a table that has neither a scope nor a read rule need no look. */
async function revisit(
  session: Session,
  steps: readonly Step[],
): Promise<Revisited[]> {
  const revisited: Revisited[] = [];
  for (const group of grouped(
    steps,
    ([id, operation]) => `${operation} ${id}`,
  ).values()) {
    const [id, operation] = group[0]!;
    const table = tableWithId(session, id);
    if (!table)
      throw new CrudError(
        "key-reused",
        "This Idempotency-Key was used for a table that is gone.",
      );
    const scope =
      (await session.scopes.of(table, operation).catch(unlessRefused)) ?? NEVER;
    if (scope === ALWAYS && readRulesOf(table).length === 0) continue;
    const keys = group.map(([, , key]) =>
      session.storedKey(table, readKey(table, key) ?? []),
    );
    const named = table.key.length > 0 ? among(table.key, keys) : NEVER;
    const identify = (row: ObjectLiteral) =>
      identityOf(session.storedKey(table, keyIn(table, row)!));
    const rows = new Map(
      (await findForRules(session, table, named)).map((row) => [
        identify(row),
        row,
      ]),
    );
    const scoped =
      scope === ALWAYS
        ? []
        : await findRows(session, table, allOf(named, scope));
    const inScope = new Set(scoped.map(({ entity }) => identify(entity)));
    for (const [at, step] of group.entries()) {
      const identity = identityOf(keys[at]!);
      revisited.push({
        table,
        step,
        row: rows.get(identity),
        isInScope: scope === ALWAYS || inScope.has(identity),
      });
    }
  }
  return revisited;
}

const isRead = ([, operation]: Step): boolean =>
  operation === "list" || operation === "details";

/** Whether the caller can read each row of the answer that still exists. */
const areReadable = async (
  session: Session,
  steps: readonly Step[],
): Promise<boolean> =>
  (await revisit(session, steps.filter(isRead))).every(
    ({ row, isInScope }) => !row || isInScope,
  );

/** Whether the read rules that let something into the answer pass again. Without its row, a rule cannot. */
async function passRules(
  session: Session,
  steps: readonly Step[],
): Promise<boolean> {
  const ruled = steps.filter(([, , , passed]) => passed.length > 0);
  for (const { table, step, row } of await revisit(session, ruled)) {
    const [, operation, , passed] = step;
    const rules = readRulesOf(table).filter((rule) =>
      passed.includes(idOfRule(rule)),
    );
    if (
      !row ||
      (await refusedRules(session, table, rules, operation, row)).length > 0
    )
      return false;
  }
  return true;
}

/** Whether the caller may have a recorded answer. A scope that asks for a log-in throws, so that the caller can try again. */
export async function mayReplay(
  session: Session,
  { scopes, digest, steps = [], wasReadable }: UsedAccess,
  isCallerNamed: boolean,
): Promise<boolean> {
  const conditions = [];
  const refusals: unknown[] = [];
  for (const [id, operation] of scopes) {
    const table = tableWithId(session, id);
    conditions.push(
      await (table &&
        session.scopes
          .of(table, operation)
          .catch((error) => (refusals.push(error), unlessRefused(error)))),
    );
  }
  // A scope that goes by memberships gives the same condition after one has ended, so the rows are looked at too.
  if (digest === digestOfScopes(session, conditions))
    return (
      (!wasReadable || (await areReadable(session, steps))) &&
      passRules(session, steps)
    );
  const expired = refusals.find((error) => statusAskedBy(error) === 401);
  if (expired) throw expired;
  // A scope may change by itself, as one with the time in it does. The same caller then only has to reach the same rows.
  return (
    isCallerNamed &&
    steps.length > 0 &&
    (await revisit(session, steps)).every(({ isInScope }) => isInScope) &&
    passRules(session, steps)
  );
}
