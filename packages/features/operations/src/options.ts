import type { WarningOptions } from "@schemawright/diagnostics";
import type { Operation, PlainValue } from "@schemawright/schema";

export interface DedupeArgument {
  name: string;
  /** As SDL writes it. */
  type: string;
}

/** Names a field's variables: gives each argument under its variable's name. `path` starts at the root field. */
export type Dedupe = (
  field: { name: string; args: DedupeArgument[] },
  path: readonly string[],
) => Record<string, DedupeArgument>;

/** The fields to select. `true` on an object selects what would be selected without a skeleton. */
export interface Skeleton {
  [field: string]: boolean | Skeleton;
}

export interface OperationOptions extends WarningOptions {
  /** How many selection sets may nest. Defaults to 5. */
  depthLimit?: number;
  /** How many fields an operation may select, nearest first. Defaults to 300. */
  maxFields?: number;
  /** Defaults to true. */
  includeDeprecated?: boolean;
  dedupe?: Dedupe;
  /** The root types, where the schema does not say or says otherwise. */
  rootNames?: Partial<Record<Operation, string>>;
  /** Sample values for custom scalars. */
  sampleScalars?: Record<string, PlainValue>;
  /** Prettier options. */
  format?: {
    printWidth?: number;
    tabWidth?: number;
    useTabs?: boolean;
    endOfLine?: "lf" | "crlf" | "cr" | "auto";
  };
}
