import { didYouMean } from "@schemawright/diagnostics";
import { Layout, Modules } from "@schemawright/emit";
import {
  type Content,
  type JobContext,
  printFiles,
  readSchema,
} from "@schemawright/engine";
import { PrettierConfig } from "@schemawright/files";
import { operationsOf } from "../generateOperations";
import type { OperationsJob } from "./jobOptions";

/** A file for each operation, in a folder for each kind. */
export async function operationsContent(
  job: OperationsJob,
  context: JobContext,
): Promise<Content> {
  const { folder, report } = context;
  const model = await readSchema([job.input].flat(), {
    ...context,
    headers: job.headers,
  });
  const format = {
    ...(await new PrettierConfig().optionsFor(
      folder.pathOf("queries/operation.graphql"),
    )),
    ...job.format,
  };
  const { variables, ...groups } = operationsOf(
    model,
    { ...job, format },
    report,
    { only: job.only, variables: job.variables },
  );

  const names = Object.values(groups).flatMap((operations) =>
    Object.keys(operations),
  );
  for (const name of job.only?.filter((each) => !names.includes(each)) ?? []) {
    report.error(
      "invalid-option",
      `"only" names ${name}, which is not a root field.`,
      { fix: didYouMean(name, names) },
    );
  }
  const files = Object.entries(groups).flatMap(([kind, operations]) => {
    // The layout settles names that one disk or another cannot tell apart.
    const layout = new Layout(
      Object.keys(operations).map((name) => ({ name, kind })),
      { strategy: "type-folder" },
    );
    const wanted = Object.entries(operations).filter(
      ([name]) => job.only?.includes(name) ?? true,
    );
    return wanted.map(([name, text]) => ({
      path: layout.pathOf(name).replace(/ts$/, "graphql"),
      text,
    }));
  });
  if (!job.variables) return { files };
  const samples = {
    path: "variables.ts",
    declarations: [
      { kind: "constant", name: "variables", value: variables } as const,
    ],
  };
  const printed = await printFiles([samples], new Modules(String), folder, job);
  return { files: [...files, ...printed] };
}
