/** Gives a pattern that matches the text as it is. */
export const escapeRegExp = (text: string): string =>
  text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
