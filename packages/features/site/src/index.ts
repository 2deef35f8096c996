export type { NavigationJob, SiteJob } from "./job/jobOptions";
export { siteFiles } from "./job/siteFiles";
