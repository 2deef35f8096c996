import { Modules } from "@schemawright/emit";
import {
  printFiles,
  readSchema,
  type Content,
  type JobContext,
} from "@schemawright/engine";
import { clientOf } from "../client";
import type { StoreJob } from "./jobOptions";

export async function storeContent(
  job: StoreJob,
  context: JobContext,
): Promise<Content> {
  const { folder, report } = context;
  const given = await readSchema([job.input].flat(), {
    ...context,
    headers: job.headers,
  });
  const declarations = clientOf(given, job, report);
  report.throwIfErrors();
  return {
    files: await printFiles(
      [{ path: "index.ts", declarations }],
      new Modules(() => "index.ts"),
      folder,
      job,
    ),
  };
}
