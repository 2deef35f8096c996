export type * from "./catalogue/catalogue";
export { readCatalogue } from "./catalogue/readCatalogue";
export { readAddress } from "./connection/address";
export { isModuleAddress, pathInAddress } from "./connection/addressKinds";
export { Connection, type Typeorm } from "./connection/connection";
export { withoutSecrets } from "./connection/secrets";
export type { Settings } from "./connection/settings";
export * from "./dialects";
