import { isRecord } from "@schemawright/diagnostics";

/** A value that the config works out when it is loaded. */
export class Expression {
  constructor(readonly code: string) {}
}

/** The text of a config, for Prettier to lay out. */
export function configSource(jobs: readonly object[]): string {
  return `import { defineConfig } from "schemawright";\n\nexport default defineConfig(${codeOf({ jobs })});\n`;
}

function codeOf(value: unknown): string {
  if (value instanceof Expression) return value.code;
  if (Array.isArray(value)) return `[${value.map(codeOf).join()}]`;
  if (!isRecord(value)) return JSON.stringify(value);
  const members = Object.entries(value)
    .filter(([, each]) => each !== undefined)
    .map(([key, each]) => `${JSON.stringify(key)}: ${codeOf(each)}`);
  // The line break makes Prettier give each member a line.
  return `{\n${members.join()}}`;
}
