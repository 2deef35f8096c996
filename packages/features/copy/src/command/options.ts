import type { MaskChoice } from "../masks/assignMasks";

/** The `copy` of a config. The flags add to it. */
export interface CopyConfig {
  /** SQL conditions, by table. */
  where?: Readonly<Record<string, string>>;
  /** By `table.column`, or by a pattern such as `*.*_email`. */
  masks?: Readonly<Record<string, MaskChoice>>;
  /**
   * Keys that the database lacks, from `child.column` to `parent.column`.
   * With `addsParent`, such a key, or one that the database has, adds its parent to a subset and never drops its child.
   */
  relations?: Readonly<
    Record<string, string | { parent: string; addsParent?: boolean }>
  >;
  /** Of the tables that no filter reaches, copies only the rows that kept rows need. */
  onlyRelated?: boolean;
  /** Refuses the copy while a column has neither a mask nor `keep`. */
  strict?: boolean;
  /** Prints the account of the run as JSON. */
  json?: boolean;
  /** What keys the masks. By default, `SCHEMAWRIGHT_MASK_SECRET`. */
  secret?: string;
  include?: readonly string[];
  exclude?: readonly string[];
}

export interface CopyFlags {
  where?: string[];
  mask?: string[];
  relation?: string[];
  onlyRelated?: boolean;
  strict?: boolean;
  json?: boolean;
  include?: string[];
  exclude?: string[];
  create?: boolean;
  replace?: boolean;
  skipTriggers?: boolean;
  dryRun?: boolean;
  config?: string;
}
