import {
  formatPath,
  type ObjectPath,
  type Reporter,
} from "@schemawright/diagnostics";
import { aFunction } from "@schemawright/engine";
import { z } from "zod";
import { MASK_NAMES } from "../masks/builtIn";
import type { CopyConfig } from "./options";

const CONFIG = z.strictObject({
  jobs: z.unknown().optional(),
  copy: z
    .strictObject({
      where: z.record(z.string(), z.string().trim().min(1)),
      masks: z.record(
        z.string(),
        z.union(
          [z.enum(MASK_NAMES), aFunction(z)],
          `Expected "${MASK_NAMES.join('", "')}" or a function`,
        ),
      ),
      relations: z.record(
        z.string(),
        z.union(
          [
            z.string(),
            z.strictObject({
              parent: z.string(),
              addsParent: z.boolean().optional(),
            }),
          ],
          'Expected "parent.column", or { parent, addsParent }',
        ),
      ),
      onlyRelated: z.boolean(),
      strict: z.boolean(),
      json: z.boolean(),
      secret: z.string().min(1),
      include: z.array(z.string()).min(1),
      exclude: z.array(z.string()),
    })
    .partial(),
});

export function checkConfig(
  config: Record<string, unknown>,
  file: string,
  report: Reporter,
): CopyConfig {
  for (const { path, message } of CONFIG.safeParse(config).error?.issues ?? [])
    report.error("invalid-option", `${message}.`, {
      location: { file, path: formatPath(path as ObjectPath) },
    });
  report.throwIfErrors();
  return config.copy as CopyConfig;
}
