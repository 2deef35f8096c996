/** Bounds far above any real schema, which turn runaway input into a quick refusal. */
export const limits = {
  /** Bytes of all the input files of one run, or characters of SDL given as text. */
  inputSize: 16 * 1024 * 1024,
  /** Levels of brackets in SDL, and of lists and objects in a value. */
  nesting: 100,
} as const;
