export {
  generateAll,
  generateQuery,
  operationsOf,
  type Operations,
  type QueryOptions,
} from "./generateOperations";
export type {
  Dedupe,
  DedupeArgument,
  OperationOptions,
  Skeleton,
} from "./options";
export type { OperationsJob } from "./job/jobOptions";
