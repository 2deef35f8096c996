export type { CommandHost, Feature, Outcome } from "./commands";
export { checkOptions } from "./config/checkOptions";
export {
  configFilesIn,
  findConfig,
  jobsOfConfig,
  loadConfig,
  nearestConfig,
} from "./config/loadConfig";
export {
  aBoolean,
  aFunction,
  aString,
  dialect,
  GENERATE_OPTIONS,
  JOB_OPTIONS,
  oneOrMore,
  SCHEMA_OPTIONS,
  typeMapping,
  typeMappings,
  TYPESCRIPT_OPTIONS,
} from "./config/optionChecks";
export { selectJobs, type JobRequest } from "./config/selectJobs";
export { jobName } from "./job";
export type {
  AnyJob,
  JobBase,
  OneOrMore,
  SchemaJob,
  TypeScriptJob,
} from "./job";
export type {
  Content,
  JobContext,
  JobKind,
  OptionChecks,
  Zod,
} from "./jobKind";
export { printSdl } from "./printSdl";
export { printFiles } from "./renderUnits";
export { RunCache } from "./runCache";
export {
  runJobs,
  type GenerateOptions,
  type JobPlan,
  type JobResult,
  type RunOptions,
} from "./runJobs";
export {
  isCode,
  isGraphqlConfig,
  isUrl,
  pathInSchemaInput,
} from "./inputKinds";
export {
  loadToolConfig,
  projectsOf,
  replaceVariables,
} from "./sources/graphqlConfig";
export { nonEmpty, readSchema } from "./sources/readSchema";
export { schemaInputOf, withoutProse } from "./sources/schemaFile";
export { sdlInTemplates } from "./sources/templates";
export { blanked, looksLikeSdl } from "./sources/source";
export { HOLE, withoutOperations } from "./sources/withoutOperations";
export { typeScriptContent } from "./typeScriptContent";
export { watchTargets } from "./watchTargets";
export { pathsOf, type WriteResult } from "./writeResult";
