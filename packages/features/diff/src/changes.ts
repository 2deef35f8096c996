import type { Location } from "@schemawright/diagnostics";

/** From the worst to the mildest. */
export const LEVELS = ["breaking", "dangerous", "safe"] as const;

export interface ApiChange {
  level: (typeof LEVELS)[number];
  /** A stable name for the kind of change, such as `FIELD_REMOVED`. */
  type: string;
  description: string;
}

export type Place = Pick<Location, "file" | "line" | "column">;

export interface BrokenOperation extends Place {
  /** Null for an operation without a name. */
  name: string | null;
  /** The place of a reason may be in a fragment, and so in another file. */
  reasons: (Place & { description: string })[];
}

export interface TableChange {
  description: string;
  /** A step without any is safe. */
  risks: string[];
}

export interface Changes {
  api: ApiChange[];
  operations: BrokenOperation[];
  tables: TableChange[];
}

export const placeText = ({ file, line, column }: Place): string =>
  `${file}:${line}:${column}`;
