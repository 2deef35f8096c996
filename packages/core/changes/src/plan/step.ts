import type { Statement } from "@schemawright/sql";

/** A step without any is safe. One that `locks` reads or rewrites a whole table, while writers wait. */
export type Risk = "needs data" | "loses data" | "locks";

/** Counts rows before the migration's first statement, and so under the old names. */
export interface RowCheck {
  /** Whether such a row stops the migration, or loses a value to it. */
  effect: "fails" | "loses";
  subject: string;
  reason: string;
  /** Gives one `count`. It is undefined where the rows can be known only part of the way through. */
  sql?: string;
}

export interface Step {
  description: string;
  risks: Risk[];
  /** Where a table is rebuilt, the step that does so has the statements of the others. */
  statements: Statement[];
  checks: RowCheck[];
  /** What is gone for good after this step. */
  loss?: string;
}

export interface Plan {
  steps: Step[];
  /** The settings of the session, before and after the steps. */
  opening: Statement[];
  closing: Statement[];
  /** The steps drop or rebuild a table, which takes that foreign keys are off. */
  needsForeignKeysOff: boolean;
}

/** Each check brings its risk. */
export function step(
  description: string,
  statements: readonly Statement[],
  more: {
    checks?: readonly (RowCheck | false | undefined)[];
    locks?: boolean;
    needsData?: boolean;
    loss?: string;
  } = {},
): Step {
  const checks = (more.checks ?? []).flatMap((each) => each || []);
  const has = (effect: RowCheck["effect"]): boolean =>
    checks.some((each) => each.effect === effect);
  const risks: (Risk | false | undefined)[] = [
    (more.needsData || has("fails")) && "needs data",
    (has("loses") || more.loss !== undefined) && "loses data",
    more.locks && "locks",
  ];
  return {
    description,
    risks: risks.flatMap((each) => each || []),
    statements: [...statements],
    checks,
    loss: more.loss,
  };
}

/** One line of a report. */
export const describeStep = ({ description, risks }: Step): string =>
  `[${risks.join(", ") || "safe"}] ${description}`;
