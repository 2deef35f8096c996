export type { StoreJob } from "./job/jobOptions";
