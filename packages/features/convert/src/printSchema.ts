import type { Reporter } from "@schemawright/diagnostics";
import { printSdl, readSchemaFiles } from "@schemawright/engine";

export interface ConvertRequest {
  inputs: readonly string[];
  format: "json" | "sdl";
  sort?: boolean;
}

export async function printSchema(
  { inputs, format, sort }: ConvertRequest,
  report: Reporter,
): Promise<void> {
  const model = await readSchemaFiles(inputs, process.cwd(), report);
  report.throwIfErrors();
  process.stdout.write(
    format === "json"
      ? `${JSON.stringify(model, null, 2)}\n`
      : await printSdl(model, sort, report),
  );
}
