import type { ObjectLiteral } from "typeorm";
import type { RuleFunction } from "../../declare/declarations";
import { linkedValue, setField } from "../model/entities";
import { keyLinksOf } from "../model/joinColumns";
import { fieldOf, remembered, type Field, type Table } from "../model/tables";
import { isRefusal, refusalFor } from "../scopes";
import type { Session } from "../session";
import type { FieldRule } from "./fieldRules";

/** All columns, since a rule or a guard may read any. */
export const everyColumn: (table: Table) => Field[] = remembered(
  ({ metadata }) => metadata.columns.map(fieldOf),
);

/** Gives each relation that holds a foreign key an object with that key, so that a rule can read `row.owner.id`. */
export function withReferences(
  session: Session,
  table: Table,
  entity: ObjectLiteral,
  stored: (fields: readonly Field[]) => unknown[],
): ObjectLiteral {
  for (const link of keyLinksOf(table)) {
    if (linkedValue(entity, link) !== undefined) continue;
    const values = stored(link.own);
    const reference = values.includes(null)
      ? null
      : session.reference(link.far, values);
    link.relation.setEntityValue(entity, reference);
  }
  return entity;
}

/** The row that a rule is shown. It must have been read with every column. */
export function rowForRules(
  session: Session,
  table: Table,
  row: { entity: ObjectLiteral; stored(fields: readonly Field[]): unknown[] },
): ObjectLiteral {
  const entity = Object.create(Object.getPrototypeOf(row.entity));
  for (const field of table.fields.values())
    setField(entity, field, session.hydrated(field, row.stored([field])[0]));
  return withReferences(session, table, entity, row.stored);
}

/** What the function of a rule gives. As with a scope, whatever it throws is a refusal. */
export async function askRule(
  session: Session,
  rule: RuleFunction,
  operation: string,
  row: ObjectLiteral,
): Promise<unknown> {
  const [{ ctx }, { manager }] = [session.rules, session];
  try {
    return await rule({ operation, ctx, manager, row } as never);
  } catch (error) {
    throw refusalFor(error);
  }
}

/** Only `true` allows. Anything that is merely truthy, such as a scope's `where`, is a mistake that would open the field. */
export async function allows(
  session: Session,
  table: Table,
  rule: FieldRule,
  kind: "read" | "write",
  operation: string,
  row: ObjectLiteral,
): Promise<boolean> {
  const verdict = await askRule(session, rule[kind]!, operation, row).catch(
    (error) =>
      kind === "read" && isRefusal(error) ? false : Promise.reject(error),
  );
  if (verdict && verdict !== true)
    throw new Error(
      `The ${kind} rule of ${table.name}.${rule.name} must give true or false.`,
    );
  return verdict === true;
}
