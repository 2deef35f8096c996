import type { TypeMapping } from "@schemawright/emit";
import {
  JOB_OPTIONS,
  SCHEMA_OPTIONS,
  typeMappings,
  type OptionChecks,
  type SchemaJob,
} from "@schemawright/engine";
import { z } from "zod";

export interface StoreJob extends SchemaJob {
  kind: "store";
  /** By default, `hasura` for a schema whose root is `query_root`, and else `crud`. */
  integration?: "crud" | "hasura";
  /** Types for scalars. A value is converted if its type is `Date`, `bigint` or `Uint8Array`. */
  scalars?: Record<string, TypeMapping>;
  /** The fields that the database sets to the time of each write, as `field` for every type that has it, or as `Type.field`. */
  updateTimes?: string[];
}

export const OPTIONS: OptionChecks<StoreJob> = {
  ...JOB_OPTIONS,
  ...SCHEMA_OPTIONS,
  integration: z.enum(["crud", "hasura"]),
  scalars: typeMappings,
  updateTimes: z.array(z.string()),
};
