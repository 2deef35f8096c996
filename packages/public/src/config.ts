import type { CopyConfig } from "@schemawright/copy";
import type { EntitiesJob } from "@schemawright/entities";
import type { ClassesJob } from "@schemawright/generate";
import type { StoreJob } from "@schemawright/offline";
import type { OperationsJob } from "@schemawright/operations";
import type { PullJob } from "@schemawright/pull";
import type { NavigationJob, SiteJob } from "@schemawright/site";
import type { TypesJob } from "@schemawright/types";

export type Job =
  | ClassesJob
  | TypesJob
  | EntitiesJob
  | OperationsJob
  | PullJob
  | StoreJob
  | SiteJob
  | NavigationJob;

/** Several jobs, or one. */
export type Config =
  | { jobs: readonly Job[]; copy?: CopyConfig }
  | { copy: CopyConfig }
  | readonly Job[]
  | Job;

/** Gives a config its type. */
export function defineConfig(config: Config): Config {
  return config;
}
