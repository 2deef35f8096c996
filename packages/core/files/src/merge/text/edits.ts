export interface Edit {
  start: number;
  end: number;
  text: string;
}

/** Insertions at one place keep their order, and go before a replacement that starts there. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = "";
  let offset = 0;
  for (const edit of edits.toSorted(
    (a, b) => a.start - b.start || a.end - b.end,
  )) {
    result += text.slice(offset, edit.start) + edit.text;
    offset = Math.max(offset, edit.end);
  }
  return result + text.slice(offset);
}
