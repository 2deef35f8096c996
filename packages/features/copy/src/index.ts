export type { CopyConfig } from "./command/options";
export { DBSync, type DBSyncOptions } from "./library/dbSync";
export { EntitySync } from "./library/entitySync";
export type { EntitySyncOptions } from "./library/entitySyncOptions";
export type { MaskFunction } from "./masks/userMask";
