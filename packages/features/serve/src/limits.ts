/** Those of the server itself. The engine's own are `Limits` of schemawright/crud. */
export const SERVER_LIMITS = {
  bodyBytes: 1024 * 1024,
  /** Selection sets within each other. */
  queryDepth: 12,
  /** Fields in an operation, with its fragments spread. */
  queryFields: 5000,
};

export type ServerLimits = typeof SERVER_LIMITS;

export const LIMIT_NAMES: readonly string[] = [
  ...Object.keys(SERVER_LIMITS),
  ..."pageSize nestedRows responseRows responseBytes filterTerms filterValues depth connectionWaitMs lockWaitMs statementMs".split(
    " ",
  ),
];
