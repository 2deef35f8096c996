// A replay gives an answer that was made earlier, so the access that made it is checked again.
import { createHash } from "node:crypto";
import { statusAskedBy } from "../errors";
import { grouped } from "../grouped";
import { identityOf, keyIn } from "../model/entities";
import { readKey } from "../model/keys";
import { tableOf, type Table } from "../model/tables";
import { findForRules } from "../read/findRows";
import { readRulesOf } from "../rules/fieldRules";
import { refusedRules } from "../rules/readRules";
import { isRefusal } from "../scopes";
import type { Session } from "../session";
import { ALWAYS, allOf, among, type Condition } from "../sql/conditions";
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
  const { scopes } = session.fork();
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
  };
}

/** Whether the rows still exist, within the scopes if those count, and the read rules that they passed pass again. */
async function mayTakeAgain(
  session: Session,
  steps: readonly Step[],
  isScoped: boolean,
): Promise<boolean> {
  const groups = grouped(steps, ([id, operation]) => `${operation} ${id}`);
  for (const group of groups.values()) {
    const [id, operation] = group[0]!;
    const table = tableWithId(session, id);
    if (!table) return false;
    const scope = isScoped ? await session.scopes.of(table, operation) : ALWAYS;
    const checked = group.filter(
      ([, , , passed]) => scope !== ALWAYS || passed.length > 0,
    );
    if (checked.length === 0) continue;
    const keys = checked.map(([, , key]) => readKey(table, key));
    if (keys.some((key) => !key?.length)) return false;
    const storedKeys = keys.map((key) => session.storedKey(table, key!));
    const where = allOf(among(table.key, storedKeys), scope);
    const rows = new Map(
      (await findForRules(session, table, where)).map((row) => [
        identityOf(session.storedKey(table, keyIn(table, row)!)),
        row,
      ]),
    );
    for (const [at, [, , , passed]] of checked.entries()) {
      const row = rows.get(identityOf(storedKeys[at]!));
      if (!row) return false;
      const rules = readRulesOf(table).filter((rule) =>
        passed.includes(idOfRule(rule)),
      );
      if (
        (await refusedRules(session, table, rules, operation, row)).length > 0
      )
        return false;
    }
  }
  return true;
}

/** Whether the caller may have a recorded answer. A scope that asks for a log-in throws, so that the caller can try again. */
export async function mayReplay(
  session: Session,
  { scopes, digest, steps = [] }: UsedAccess,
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
  if (digest === digestOfScopes(session, conditions))
    return mayTakeAgain(session, steps, false);
  const expired = refusals.find((error) => statusAskedBy(error) === 401);
  if (expired) throw expired;
  // A scope may change by itself, as one with the time in it does. The same caller then only has to reach the same rows.
  return (
    isCallerNamed &&
    steps.length > 0 &&
    (await mayTakeAgain(session, steps, true).catch(unlessRefused)) === true
  );
}
