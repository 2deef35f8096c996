import type { CommandHost } from "@schemawright/engine";
import { JOB_KINDS } from "@schemawright/public";
import { commander } from "./commander";
import type { Finish } from "./exitStatus";
import {
  addCodeOptions,
  addDialectOption,
  addJobAction,
  addSchemaOptions,
  addTypeScriptOptions,
  commaList,
} from "./jobCommand";
import { runCommand, showProgress, withoutStdout } from "./terminal";

export function commandHost(finish: Finish): CommandHost {
  return {
    jobKinds: JOB_KINDS,
    run: async (work) => finish(await runCommand(work)),
    addTypeScriptOptions,
    addDialectOption,
    addSchemaOptions,
    withoutStdout,
    addJobAction: (
      command,
      kind,
      ownOptions,
      { isCode } = { isCode: true },
    ) => {
      command.option("-o, --out <dir>", "the output folder");
      if (isCode) addCodeOptions(command);
      addJobAction(command, kind, ownOptions, finish);
    },
    commaList,
    showProgress,
    refuseValue(message) {
      throw new commander.InvalidArgumentError(message);
    },
    showDiff: async (name, before, after) =>
      (await import("./showDiff")).showDiff(name, before, after),
  };
}
