import type { ObjectLiteral } from "typeorm";
import { setValueAt, valueAt } from "../model/entities";
import { copyJson, jsonTypeOf } from "../model/jsonTypes";
import type { Table } from "../model/tables";
import type { Session } from "../session";
import { allows } from "./askRule";
import { covers, holdsFor, type FieldRule } from "./fieldRules";

/** Those of some read rules that withhold their field of this row. A function that several name is asked once. */
export async function refusedRules(
  session: Session,
  table: Table,
  rules: readonly FieldRule[],
  operation: string,
  row: ObjectLiteral,
): Promise<FieldRule[]> {
  const verdicts = new Map<unknown, boolean>();
  const refused: FieldRule[] = [];
  for (const rule of session.rules.isUnscoped ? [] : rules) {
    if (!holdsFor(rule, row)) continue;
    if (!verdicts.has(rule.read))
      verdicts.set(
        rule.read,
        await allows(session, table, rule, "read", operation, row),
      );
    if (!verdicts.get(rule.read)) refused.push(rule);
  }
  return refused;
}

/** Whether the refused rules withhold all of a property, and not only members inside it. */
export const withholds = (
  refused: readonly FieldRule[],
  table: Table,
  name: string,
): boolean => refused.some((rule) => !rule.holder && covers(rule, table, name));

/** What is left of a property's value under the refused rules. */
export function shownValue(
  refused: readonly FieldRule[],
  table: Table,
  name: string,
  value: unknown,
): unknown {
  if (withholds(refused, table, name)) return undefined;
  const inside = refused.filter((rule) => rule.name === name);
  if (inside.length === 0) return value;
  return copyJson(jsonTypeOf(table.fields.get(name)!)!, value, {
    keeps: (holder, member) =>
      !inside.some((rule) => rule.holder === holder && rule.member === member),
  });
}

/** Takes from a loaded entity what the refused rules withhold. */
export function withhold(
  refused: readonly FieldRule[],
  table: Table,
  entity: ObjectLiteral,
): void {
  if (refused.length === 0) return;
  for (const { name, path } of table.fields.values()) {
    const value = valueAt(entity, path);
    const shown = shownValue(refused, table, name, value);
    if (shown !== value) setValueAt(entity, path, shown);
  }
  // A getter or a method is on the prototype, so it is covered and not removed.
  for (const { name, link, fields } of refused)
    if (!link && fields.length === 0)
      Object.defineProperty(entity, name, {
        value: undefined,
        writable: true,
        configurable: true,
      });
}

/** How the engine has loaded an entity whose table has read rules. */
export interface Loading {
  operation: string;
  /** The row as rules see it, which later changes to the entity do not reach. */
  row: ObjectLiteral;
}

export const loadings: WeakMap<object, Loading> = new WeakMap();
