import {
  SCHEMA_OPTIONS,
  type SchemaJob,
  aFunction,
  JOB_OPTIONS,
  type OptionChecks,
} from "@schemawright/engine";
import { z } from "zod";
import type { OperationOptions } from "../options";

export interface OperationsJob
  extends SchemaJob, Omit<OperationOptions, "format" | "onWarning"> {
  kind: "operations";
  /** Also writes the sample variables, to `variables.ts`. */
  variables?: boolean;
}

export const OPTIONS: OptionChecks<OperationsJob> = {
  ...JOB_OPTIONS,
  ...SCHEMA_OPTIONS,
  depthLimit: z.number(),
  maxFields: z.custom(
    (value) => typeof value === "number",
    "Expected a number",
  ),
  includeDeprecated: z.boolean(),
  dedupe: aFunction,
  rootNames: z
    .strictObject({
      query: z.string(),
      mutation: z.string(),
      subscription: z.string(),
    })
    .partial(),
  sampleScalars: z.record(z.string(), z.unknown()),
  variables: z.boolean(),
};
