import {
  typeScriptContent,
  type JobContext,
  type TypeScriptJob,
} from "@schemawright/engine";
import { onlyUnits } from "@schemawright/entities";
import { definesFields } from "@schemawright/files";
import { classesOf } from "../output/entityClasses";
import type { Database } from "./findDatabase";
import type { Form } from "./form";
import type { PullJob } from "./jobOptions";
import { warnOfStrategy } from "./warnOfStrategy";

export async function entitiesForm(
  job: PullJob,
  { settings }: Database,
  context: JobContext,
): Promise<Form> {
  const { folder, cwd, report } = context;
  const tsconfig = await folder.tsconfig.find();
  const options = {
    propertyTypes: job.propertyTypes,
    dataSource: settings,
    definesFields: definesFields(tsconfig?.options && tsconfig, cwd),
  };
  return {
    classes: (draft, facts, own) => classesOf(draft, facts, options, own),
    content(draft, facts) {
      const generated = classesOf(draft, facts, options, report);
      warnOfStrategy(generated, report);
      return typeScriptContent(
        onlyUnits(generated, job, report),
        job as TypeScriptJob,
        context,
      );
    },
  };
}
