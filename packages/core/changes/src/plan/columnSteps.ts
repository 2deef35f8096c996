import type { PartChange } from "./parts";
import type { Step } from "./step";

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
  /** Whether one of these steps has added a part too. */
  hasAdded(part: PartChange): boolean;
}
