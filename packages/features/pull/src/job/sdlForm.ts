import { classUnits } from "@schemawright/classes";
import { fail, Reporter } from "@schemawright/diagnostics";
import type { JobContext } from "@schemawright/engine";
import { PrettierConfig } from "@schemawright/files";
import { typeormPreset } from "@schemawright/mapping";
import { printModel } from "@schemawright/sdl";
import { modelOf } from "../output/sdlModel";
import type { Form } from "./form";
import type { PullJob } from "./jobOptions";
import { warnOfStrategy } from "./warnOfStrategy";

const PATH = "schema.graphql";

const FOR_CLASSES = [
  "layout",
  "index",
  "importExtension",
  "merge",
  "verify",
  "transform",
  "only",
  "propertyTypes",
] as const;

export function sdlForm(job: PullJob, { folder, report }: JobContext): Form {
  const stranger = FOR_CLASSES.find((key) => job[key]);
  if (stranger)
    fail("invalid-option", `"${stranger}" is for entities, and not for SDL.`, {
      fix:
        stranger === "merge"
          ? "Keep what you add in another file, as `extend type`."
          : "Give it to the job that generates classes from the SDL.",
    });
  const presets = [typeormPreset];
  const classes: Form["classes"] = (draft, facts, own) =>
    classUnits(
      modelOf(draft, facts),
      { presets, typeormVersion: facts.typeormVersion },
      own,
    );
  return {
    classes,
    async content(draft, facts) {
      warnOfStrategy(classes(draft, facts, new Reporter()), report);
      const format = {
        ...(await new PrettierConfig().optionsFor(folder.pathOf(PATH))),
        ...job.format,
      };
      const text = printModel(modelOf(draft, facts), format, report);
      return { files: [{ path: PATH, text }] };
    },
  };
}
