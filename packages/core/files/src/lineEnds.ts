export function withLineFeeds(text: string): string {
  return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
}

/** Gives text that has only `\n` the line ends of `model`. */
export function withLineEndsOf(model: string, text: string): string {
  const end = model.includes("\r") ? /\r\n?|\n/.exec(model)![0] : "\n";
  return end === "\n" ? text : text.replaceAll("\n", end);
}
