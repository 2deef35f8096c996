export type { CopyConfig } from "./command/options";
export { DBSync, type DBSyncOptions } from "./library/dbSync";
export { EntitySync, type EntitySyncOptions } from "./library/entitySync";
export type { MaskFunction } from "./masks/userMask";
