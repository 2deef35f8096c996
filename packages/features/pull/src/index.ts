export type { PullJob } from "./job/jobOptions";
