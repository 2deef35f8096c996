export { codeFrame } from "./codeFrame";
export { count } from "./count";
export type {
  Diagnostic,
  DiagnosticCode,
  Location,
  ObjectPath,
  WarningOptions,
} from "./diagnostic";
export { escapeRegExp } from "./escapeRegExp";
export { formatDiagnostic } from "./formatDiagnostic";
export { formatPath } from "./formatPath";
export { limits } from "./limits";
export { missingPeer } from "./missingPeer";
export { readAtMost } from "./readAtMost";
export {
  addToGroup,
  isRecord,
  mapValues,
  own,
  setOwn,
  withoutUndefined,
} from "./records";
export {
  fail,
  reporting,
  reportingAsync,
  Reporter,
  type Details,
} from "./reporter";
export { messageOf, SchemawrightError } from "./schemawrightError";
export { didYouMean, suggester } from "./suggest";
export { lineEndOf, splitLines, withLineEnds, withLineFeeds } from "./lineEnds";
