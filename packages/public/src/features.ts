import { convert } from "@schemawright/convert/feature";
import { copy } from "@schemawright/copy/feature";
import type { Feature, JobKind } from "@schemawright/engine";
import { entities } from "@schemawright/entities/feature";
import { format } from "@schemawright/format/feature";
import { generate } from "@schemawright/generate/feature";
import { init } from "@schemawright/init/feature";
import { offline } from "@schemawright/offline/feature";
import { operations } from "@schemawright/operations/feature";
import { presets } from "@schemawright/presets/feature";
import { pull } from "@schemawright/pull/feature";
import { serve } from "@schemawright/serve/feature";

/** Every feature, in the order of the help. The first one's kind of job is the default. */
export const FEATURES: readonly Feature[] = [
  generate,
  entities,
  pull,
  serve,
  copy,
  offline,
  operations,
  format,
  convert,
  presets,
  init,
];

export const JOB_KINDS: readonly JobKind[] = FEATURES.flatMap(
  ({ jobKinds = [] }) => jobKinds,
);
