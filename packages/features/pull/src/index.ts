export type { PullJob } from "./job/jobOptions";
export { databaseAt, type Database as FoundDatabase } from "./job/findDatabase";
export { tablesMatching } from "./tablesMatching";
