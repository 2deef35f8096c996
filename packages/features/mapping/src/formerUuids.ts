// Earlier releases made a UUID of `BigInt! @PrimaryGeneratedColumn`. To make it a counter, TypeORM would drop the column with its values.

import { readUses } from "@schemawright/classes";
import { Reporter } from "@schemawright/diagnostics";
import { locate, type Model } from "@schemawright/schema";
import { keyColumnsOf } from "@schemawright/tables";
import { tablesOf } from "./mapTables";
import type { MappingOptions } from "./options";

/** A file that a run writes over. */
export interface Rewrite {
  before: string;
  after: string;
}

/** The generated UUIDs of a file, each as `Class.property`. */
function uuidsIn(code: string): string[] {
  return code
    .split(/\bexport class /)
    .flatMap((body) =>
      [
        ...body.matchAll(
          /@(?:PrimaryGeneratedColumn|Generated)\(\s*["']uuid["'][^]*?\breadonly (\w+)/g,
        ),
      ].map(([, property]) => `${/^\w*/.exec(body)}.${property}`),
    );
}

/** Stops a run that would turn such a key of the earlier output into a counter, until the schema says which it is. */
export function refuseFormerUuids(
  given: Model,
  options: MappingOptions,
  rewrites: readonly Rewrite[],
  report: Reporter,
): void {
  const lost = rewrites.flatMap(({ before, after }) => {
    const kept = uuidsIn(after);
    return uuidsIn(before).filter((key) => !kept.includes(key));
  });
  if (lost.length === 0) return;
  const model = readUses(given);
  const earlier = new Reporter().attempt(() =>
    tablesOf(model, { ...options, legacyTables: true }),
  );
  for (const entity of earlier?.entities ?? [])
    for (const { name, generated } of keyColumnsOf(entity))
      if (generated === "uuid" && lost.includes(`${entity.schemaName}.${name}`))
        report.error(
          "changed-table",
          `${entity.schemaName}.${name} is a UUID in the earlier output, and would become a 64-bit counter.`,
          {
            location: locate(model, [entity.schemaName, "fields", name]),
            fix: 'To keep the table, add strategy: uuid. For the counter, add type: "bigint" and migrate the table.',
          },
        );
}
