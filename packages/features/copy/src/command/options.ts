import type { MaskChoice } from "../masks/assignMasks";

/** The `copy` of a config. The flags add to it. */
export interface CopyConfig {
  /** SQL conditions, by table. */
  where?: Readonly<Record<string, string>>;
  /** By `table.column`. */
  masks?: Readonly<Record<string, MaskChoice>>;
  /** What keys the masks. By default, `SCHEMAWRIGHT_MASK_SECRET`. */
  secret?: string;
  include?: readonly string[];
  exclude?: readonly string[];
}

export interface CopyFlags {
  where?: string[];
  mask?: string[];
  include?: string[];
  exclude?: string[];
  create?: boolean;
  replace?: boolean;
  skipTriggers?: boolean;
  dryRun?: boolean;
  config?: string;
}
