import {
  formatPath,
  isRecord,
  type ObjectPath,
  type Reporter,
} from "@schemawright/diagnostics";
import { aFunction } from "@schemawright/engine";
import { z } from "zod";
import { MASK_NAMES } from "../masks/builtIn";
import type { CopyConfig } from "./options";

/** A promise, or an object that only inherits its keys, would pass for an empty one. */
const plain = z.custom<Record<string, unknown>>(
  (value) =>
    isRecord(value) &&
    [Object.prototype, null].includes(Object.getPrototypeOf(value)),
  "Expected a plain object",
);
const record = (item: z.ZodType) => plain.pipe(z.record(z.string(), item));

const CONFIG = z.strictObject({
  jobs: z.unknown().optional(),
  copy: plain.pipe(
    z
      .strictObject({
        where: record(z.string().trim().min(1)),
        masks: record(
          z.union(
            [z.enum(MASK_NAMES), aFunction(z)],
            `Expected "${MASK_NAMES.join('", "')}" or a function`,
          ),
        ),
        relations: record(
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
  ),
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
