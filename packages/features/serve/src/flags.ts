import type { Limits } from "@schemawright/crud";
import type { ServerLimits } from "./limits";

export interface ServeFlags {
  port: number;
  database?: string;
  synchronize?: boolean;
  force?: boolean;
  indexForeignKeys?: boolean;
  /** The first is where to listen. */
  host?: string[];
  cors?: string[];
  importsMap?: string[];
  limit?: Partial<Limits & ServerLimits>;
  header?: Record<string, string>;
}
