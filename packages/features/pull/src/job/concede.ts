import { addToGroup } from "@schemawright/diagnostics";
import type { Table } from "@schemawright/sql";
import type { Concessions, Draft } from "../draft/draft";
import { keyOf, type Facts } from "../facts";
import { refuseUnseen } from "./checkPrivileges";
import type { Step } from "./pendingSteps";

/**
 * Gives up the smallest thing that makes each step go away. Returns whether the next draft has to be checked too,
 * which it need not be if only whole tables were exempted.
 */
export function concede(
  steps: readonly Step[],
  draft: Draft,
  facts: Facts,
  concessions: Concessions,
): boolean {
  const tables = new Map(
    [...draft.joinTables, ...draft.entities.map(({ table }) => table)].map(
      (table) => [keyOf(table), table],
    ),
  );
  const byTable = new Map<Table, Step[]>();
  const unseen = new Set<Table>();
  for (const step of steps) {
    const table = tables.get(keyOf({ schema: step.schema, name: step.table }))!;
    if (/^(createTable|addColumns)$/.test(step.action)) unseen.add(table);
    addToGroup(byTable, table, step);
  }
  // PostgreSQL shows us every table, and TypeORM only those with a privilege.
  if (facts.dialect.typeorm.needsPrivileges) refuseUnseen([...unseen], facts);

  let needsCheck = false;
  for (const [table, own] of byTable) {
    const before = sizeOf(concessions);
    const isJoinTable = draft.joinTables.includes(table);
    if (isJoinTable) concessions.joinTables.add(table);
    const stuck = own.filter(
      (step) => !isJoinTable && !mend(step, table, facts, concessions),
    );
    if (stuck.length === 0 && sizeOf(concessions) > before) needsCheck = true;
    else
      concessions.tables.set(
        table,
        [...new Set((stuck.length > 0 ? stuck : own).map(describe))].join("; "),
      );
  }
  return needsCheck;
}

const sizeOf = (concessions: Concessions): number =>
  Object.values(concessions).reduce((sum, { size }) => sum + size, 0);

function mend(
  { action, names, column: change }: Step,
  { columns, indexes }: Table,
  { dialect, generatedKeys }: Facts,
  concessions: Concessions,
): boolean {
  const { found, wanted } = change ?? {};
  if (found && found.isGenerated !== wanted!.isGenerated) {
    const column = columns.find(({ name }) => name === found.name)!;
    if (dialect.typeorm.parsesDefinitions && !generatedKeys)
      return Boolean(concessions.plainKeys.add(column));
    if (
      column.default?.includes("nextval(") &&
      found.generationStrategy === "increment"
    )
      return Boolean(concessions.serials.add(column));
  }
  // On MySQL, an index of the same name on any other table keeps TypeORM from seeing a column as unique.
  const isUnseen =
    dialect.abilities.scopesIndexNamesToTable &&
    found?.isUnique !== wanted?.isUnique;
  const culprits = indexes.filter((index) =>
    isUnseen
      ? index.isUnique && index.columns.join("\0") === found!.name
      : /Ind(ex|ices)$/.test(action) && names.includes(index.name),
  );
  for (const index of culprits) concessions.indexes.add(index);
  return culprits.length > 0;
}

const ASPECTS = {
  type: "type",
  enum: "values",
  isGenerated: "generation",
  default: "default",
  length: "length",
  precision: "precision",
  scale: "scale",
  isNullable: "nullability",
  isUnique: "uniqueness",
  asExpression: "expression",
} as const;

function describe({ action, names, column }: Step): string {
  if (!column) {
    const words = action.replace(
      /[A-Z]/g,
      (letter) => ` ${letter.toLowerCase()}`,
    );
    return `it would ${words} ${names.join(", ")}`.trim();
  }
  const aspect = (Object.keys(ASPECTS) as (keyof typeof ASPECTS)[]).find(
    (key) =>
      String(column.found[key] ?? "") !== String(column.wanted[key] ?? ""),
  );
  return `it misreads ${aspect ? `the ${ASPECTS[aspect]} of ` : ""}${names[0]}`;
}
