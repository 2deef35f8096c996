import type { ObjectLiteral } from "typeorm";
import { keyIn } from "./model/entities";
import type { Table } from "./model/tables";
import { jsonValue } from "./model/values";
import type { FieldRule } from "./rules/fieldRules";
import type { AskedScopes } from "./scopes";

/** A row that a write has read or written, as an idempotency record keeps it. */
export type Step = [
  table: string,
  operation: string,
  key: unknown[],
  /** The read rules that let the caller see something of it. */
  passed: string[],
];

/** Names a table in a record. The name of its class may differ in the next build. */
export const idOfTable = ({ metadata }: Table): string =>
  metadata.parentEntityMetadata
    ? `${metadata.tablePath}#${metadata.discriminatorValue}`
    : metadata.tablePath;

export const idOfRule = ({ name, holder, member }: FieldRule): string =>
  holder ? `${name}.${member}` : name;

/** The access that a write has used, so that a replay can ask whether its caller has it too. */
export class Trail {
  readonly asked: AskedScopes[] = [];
  readonly #steps = new Map<string, Step>();

  get steps(): Step[] {
    return [...this.#steps.values()];
  }

  note(
    table: Table,
    operation: string,
    entity: ObjectLiteral,
    passed: readonly FieldRule[] = [],
  ): void {
    const key = (keyIn(table, entity) ?? []).map(jsonValue);
    const step: Step = [idOfTable(table), operation, key, passed.map(idOfRule)];
    this.#steps.set(JSON.stringify(step), step);
  }
}
