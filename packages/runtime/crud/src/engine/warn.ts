/** Tells the developer of something that works, but perhaps not as they mean it. */
export const warn = (message: string): void =>
  process.emitWarning(message, "SchemawrightWarning");
