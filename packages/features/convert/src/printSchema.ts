import { own, type Reporter } from "@schemawright/diagnostics";
import { printSdl, readSchema, type CommandHost } from "@schemawright/engine";
import { ModuleLoader } from "@schemawright/files";
import { typesOf, type Model } from "@schemawright/schema";

export interface ConvertFlags {
  api?: boolean;
  sort?: boolean;
  header?: Record<string, string>;
}

export async function printSchema(
  inputs: readonly string[],
  format: "json" | "sdl",
  { api, sort, header }: ConvertFlags,
  host: CommandHost,
  report: Reporter,
): Promise<void> {
  const cwd = process.cwd();
  const model = await host.withoutStdout(() =>
    readSchema(inputs, {
      cwd,
      loader: new ModuleLoader(cwd),
      report,
      headers: header,
    }),
  );
  report.throwIfErrors();
  process.stdout.write(
    format === "json"
      ? `${JSON.stringify(model, null, 2)}\n`
      : api
        ? await (await import("./printApi")).printApi(model, sort, report)
        : await printSdl(await expanded(model, report), sort, report),
  );
}

/** The presets load only for a schema that has `@crud`. */
async function expanded(model: Model, report: Reporter): Promise<Model> {
  if (!typesOf(model).some(([, type]) => own(type.directives, "crud")))
    return model;
  const { withWrittenCrud } = await import("@schemawright/api");
  const whole = withWrittenCrud(model, report);
  report.throwIfErrors();
  return whole;
}
