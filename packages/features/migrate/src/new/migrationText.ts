// The text of a migration. It imports nothing from Schemawright, so TypeORM alone can run it.

import { describeStep, type Plan, type RowCheck } from "@schemawright/changes";
import { lineComments, templateLiteral } from "@schemawright/emit";
import type { Dialect, Statement } from "@schemawright/sql";

/** MySQL's backticks are easier to read in a plain string, where that needs no more than one line. */
const sqlLiteral = (sql: string): string =>
  sql.includes("`") && !sql.includes("\n")
    ? JSON.stringify(sql)
    : templateLiteral(sql);

const query = (sql: string): string =>
  `await queryRunner.query(${sqlLiteral(sql)})`;

function statementText(statement: Statement): string {
  if (typeof statement === "string") return `${query(statement)};`;
  return "forEach" in statement
    ? `for (const { sql } of ${query(statement.forEach)}) await queryRunner.query(sql);`
    : `if ((${query(statement.refuse)}).length > 0) throw new Error(${JSON.stringify(statement.because)});`;
}

const WITHOUT_FOREIGN_KEYS = `
/** \`migration:revert\` leaves foreign keys on, and SQLite cannot turn them off inside a transaction. */
async function withoutForeignKeys(queryRunner: QueryRunner, work: () => Promise<void>): Promise<void> {
  const [{ foreign_keys: areOn }] = await queryRunner.query("PRAGMA foreign_keys");
  const wasInTransaction = queryRunner.isTransactionActive;
  if (!areOn && wasInTransaction) return work();
  if (wasInTransaction) await queryRunner.commitTransaction();
  await queryRunner.query("PRAGMA foreign_keys = OFF");
  await queryRunner.startTransaction();
  try {
    await work();
    await queryRunner.commitTransaction();
  } catch (error) {
    await queryRunner.rollbackTransaction();
    throw error;
  } finally {
    if (areOn) await queryRunner.query("PRAGMA foreign_keys = ON");
    if (wasInTransaction) await queryRunner.startTransaction();
  }
}`;

function methodText(
  name: string,
  plan: Plan,
  guards: readonly Statement[],
): string {
  const { opening, steps, closing, needsForeignKeysOff } = plan;
  const body = [
    [...guards, ...opening].map(statementText),
    ...steps.map((step) => [
      lineComments(describeStep(step)),
      ...step.statements.map(statementText),
    ]),
    closing.map(statementText),
  ]
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join("\n"))
    .join("\n\n");
  const parameter = body.includes("await queryRunner")
    ? "queryRunner"
    : "_queryRunner";
  return `async ${name}(${parameter}: QueryRunner): Promise<void> {\n${
    needsForeignKeysOff
      ? `await withoutForeignKeys(queryRunner, async () => {\n${body}\n});`
      : body
  }\n}`;
}

const checksOf = ({ steps }: Plan): RowCheck[] => [
  ...new Map(
    steps
      .flatMap(({ checks }) => checks)
      .map((each) => [JSON.stringify(each), each]),
  ).values(),
];

/** `notes` say what a reader has to know before undoing it. */
export function migrationText(
  className: string,
  up: Plan,
  down: Plan,
  notes: readonly string[],
  dialect: Dialect,
): string {
  const checks = checksOf(up).map(
    ({ effect, subject, reason, sql }) =>
      `{\neffect: "${effect}", subject: ${JSON.stringify(subject)}, reason: ${JSON.stringify(reason)}${sql ? `, sql: ${sqlLiteral(sql)}` : ""} }`,
  );
  // Where a failure cannot be undone, `down` has to look at the rows first. For `up`, `migrate run` does so.
  const guards = (dialect.ddl.isTransactional ? [] : checksOf(down)).flatMap(
    ({ effect, subject, reason, sql }) =>
      effect === "fails" && sql
        ? {
            refuse: `SELECT 1 FROM (${sql}) counted WHERE count > 0`,
            because: `A row of ${subject} stops this: ${reason}.`,
          }
        : [],
  );
  const summary = [
    `A migration for ${dialect.title}. Edit it as you like: nothing rewrites it.`,
    ...up.steps.filter(({ risks }) => risks.length > 0).map(describeStep),
    ...notes,
  ];
  return `${summary.map(lineComments).join("\n")}

import type { MigrationInterface, QueryRunner } from "typeorm";

export class ${className} implements MigrationInterface {
name = "${className}";
${
  checks.length > 0
    ? `\n/** \`schemawright migrate run\` counts these rows beforehand. If you make \`up\` mend some, remove their check. */\nchecks = [${checks.join(", ")}];\n`
    : ""
}
${methodText("up", up, [])}

${methodText("down", down, guards)}
}
${up.needsForeignKeysOff || down.needsForeignKeysOff ? WITHOUT_FOREIGN_KEYS : ""}
`;
}
