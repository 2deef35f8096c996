export type { TypesJob } from "./job/jobOptions";
