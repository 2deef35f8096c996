import { capitalise } from "@schemawright/emit";
import { LEVELS, placeText, type Changes } from "./changes";

/** The changes for people to read, under a heading for each group that has any. */
export function printChanges({ api, operations, tables }: Changes): string {
  const groups: [heading: string, lines: string[]][] = LEVELS.map((level) => [
    capitalise(level),
    api
      .filter((change) => change.level === level)
      .map(({ description }) => description),
  ]);
  groups.push(
    [
      "Operations that break",
      operations.flatMap((operation) => [
        `${placeText(operation)}: ${operation.name ?? "(no name)"}`,
        ...operation.reasons.map(
          (reason) => `  ${placeText(reason)}: ${reason.description}`,
        ),
      ]),
    ],
    [
      "Tables",
      tables.map(
        ({ description, risks }) =>
          `${description} (${risks.join(", ") || "safe"})`,
      ),
    ],
  );
  return groups
    .filter(([, lines]) => lines.length > 0)
    .map(([heading, lines]) => `${[heading, ...lines].join("\n  ")}\n`)
    .join("\n");
}
