import type { Statement } from "@schemawright/sql";
import { stagingOf, type ColumnPair, type TablePair } from "../compare/changes";
import { subjectOf } from "./context";
import type { PartChange } from "./parts";
import { step, type Step } from "./step";

/** The steps for columns, by the stage of the migration that they belong to. */
export interface ColumnSteps {
  /** A counter may rest on a key, and so goes before that. */
  counterDrops: Step[];
  /** An index may rest on a computed column, which so goes after that. */
  computedDrops: Step[];
  /** The columns that fills will write. */
  adds: Step[];
  changes: Step[];
  /** After every step that reads the old values. */
  drops: Step[];
  rebuildsTables: boolean;
  /** What stops the migration before its first step. */
  guards: Statement[];
  /** Whether one of these steps has added a part too. */
  hasAdded(part: PartChange): boolean;
}

/** Works out replacements in columns of their own, each key before the links that follow it. */
export const stagingSteps = (
  tables: readonly TablePair[],
  isStaged: (pair: ColumnPair) => boolean,
  statements: (table: TablePair, pair: ColumnPair, name: string) => Statement[],
): Step[] =>
  tables
    .flatMap((table) =>
      table.columns
        .filter((pair) => pair.replacement && isStaged(pair))
        .map((pair) => ({ table, pair })),
    )
    .sort((a, b) => (a.pair.depth ?? 0) - (b.pair.depth ?? 0))
    .map(({ table, pair }) =>
      step(
        `Work out the new values of ${subjectOf(table.after, pair.after)}`,
        statements(table, pair, stagingOf(table, pair)),
        { locks: true },
      ),
    );
