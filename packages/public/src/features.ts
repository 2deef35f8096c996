import { convert } from "@schemawright/convert/feature";
import { copy } from "@schemawright/copy/feature";
import { diff } from "@schemawright/diff/feature";
import type { Feature, JobKind } from "@schemawright/engine";
import { entities } from "@schemawright/entities/feature";
import { format } from "@schemawright/format/feature";
import { generate } from "@schemawright/generate/feature";
import { init } from "@schemawright/init/feature";
import { migrate } from "@schemawright/migrate/feature";
import { offline } from "@schemawright/offline/feature";
import { operations } from "@schemawright/operations/feature";
import { presets } from "@schemawright/presets/feature";
import { pull } from "@schemawright/pull/feature";
import { serve } from "@schemawright/serve/feature";
import { site } from "@schemawright/site/feature";
import { types } from "@schemawright/types/feature";

/** Every feature, under its heading in the help. The first one's kind of job is the default. */
export const FEATURES: Readonly<Record<string, readonly Feature[]>> = {
  "Write code": [generate, types, entities, offline, operations, init],
  "Work on a schema": [format, diff, convert, presets],
  "Work with a database": [pull, migrate, serve, copy],
  Document: [site],
};

export const JOB_KINDS: readonly JobKind[] = Object.values(FEATURES)
  .flat()
  .flatMap(({ jobKinds = [] }) => jobKinds);
