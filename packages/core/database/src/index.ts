export { readCatalogue } from "./catalogue/readCatalogue";
export { piecesOf } from "./catalogue/sqliteDdl";
export { readAddress, warnOfIgnoredParameters } from "./connection/address";
export { isModuleAddress, pathInAddress } from "./connection/addressKinds";
export { connect, type Typeorm } from "./connection/connect";
export { Connection, inTurn } from "./connection/connection";
export {
  loadPackage,
  readOnlySettings,
  supportedDialect,
  workingNativeDriver,
} from "./connection/drivers";
export { failConnection, isFromDatabase } from "./connection/failures";
export { throwWithoutSecrets, withoutSecrets } from "./connection/secrets";
export { setUpSessions } from "./connection/session";
export { serverOf, type Settings } from "./connection/settings";
export { SqlJsFile } from "./connection/sqlJsFile";
