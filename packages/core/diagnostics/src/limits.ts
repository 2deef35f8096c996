/** Bounds far above any real schema, which turn runaway input into a quick refusal. Within them a run fits in a heap of 1 GB. */
export const limits = {
  /** Bytes of all the input files of one run, or characters of SDL given as text. */
  inputSize: 16 * 1024 * 1024,
  /** Levels of brackets in SDL, and of lists and objects in a value. */
  nesting: 100,
  /** Tokens and comments of SDL, and values of JSON, in all the inputs of one run. */
  tokens: 1_000_000,
  /** Types, fields, arguments and enum values that become code, with each copy that a generator makes of them. */
  members: 200_000,
  /** Characters of all the operations of one run. */
  operationsSize: 128 * 1024 * 1024,
  /** How long a server may take to give a schema, or a module to keep a promise. */
  waitSeconds: 30,
  /** Errors and warnings of one job. */
  diagnostics: 50_000,
} as const;
