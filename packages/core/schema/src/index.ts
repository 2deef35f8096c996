export * from "./accessors";
export type { Entries, Entry } from "./blocks/entry";
export { splitModel } from "./blocks/splitModel";
export { BUILT_IN_DIRECTIVES, BUILT_IN_SCALARS } from "./builtIns";
export { checkModel } from "./checkModel";
export * from "./dependencies";
export {
  deprecationOf,
  directiveUses,
  setDirectiveUses,
  type DirectiveUse,
} from "./directiveUses";
export { edited, inheritOrigins, locate } from "./locate";
export { MemberCount, weighName } from "./memberCount";
export type * from "./model";
export { directivePartKeys } from "./partKeys";
export { modelAroundField } from "./read/readField";
export { parsePrinted, parseSdl, type SdlSource } from "./read/parseSdl";
export {
  isMeantAsModel,
  JsonInput,
  readModel,
  schemaToJS,
  type SchemaInput,
} from "./schemaToJS";
export * from "./tokens/scanner";
export * from "./tokens/stringValues";
export { nullability, typeText } from "./typeReferences";
export { plainArguments, plainValue, tagged, valueText } from "./values";
