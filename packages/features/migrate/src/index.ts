export { countRows, describeCount, type Counted } from "./run/countRows";
export { readLiveSnapshot, warnOfLeftRows } from "./tables/liveTables";
export { snapshotOfExpanded, snapshotOfSchema } from "./tables/schemaTables";
