import {
  aFunction,
  dialect,
  typeMappings,
  TYPESCRIPT_OPTIONS,
  type OptionChecks,
  type TypeScriptJob,
} from "@schemawright/engine";
import { z } from "zod";
import type { EntityOptions } from "../options";

export interface EntitiesJob
  extends TypeScriptJob, Omit<EntityOptions, "onWarning"> {
  kind: "entities";
}

export const OPTIONS: OptionChecks<EntitiesJob> = {
  ...TYPESCRIPT_OPTIONS,
  dialect,
  propertyTypes: typeMappings,
  importResolver: aFunction,
  explicitTypes: z.boolean(),
  stringTargets: z.boolean(),
  typeormVersion: z.enum(["0.3", "1"]),
};
