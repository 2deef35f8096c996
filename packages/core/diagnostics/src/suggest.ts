/** `Did you mean "String"?` for a near miss, or undefined when no candidate is close. */
export function didYouMean(
  word: string,
  candidates: Iterable<string>,
): string | undefined {
  const wanted = word.toLowerCase();
  let bound = Math.min(3, Math.floor(word.length / 3)) + 1;
  let best: string | undefined;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) >= bound) continue;
    const distance = editDistance(wanted, candidate.toLowerCase());
    if (distance < bound) [bound, best] = [distance, candidate];
  }
  return best === undefined ? undefined : `Did you mean "${best}"?`;
}

const SUGGESTED_WORDS = 100;

/** `didYouMean` for many words. Each costs a look at every candidate, so only the first ones get a suggestion. */
export function suggester(
  candidates: () => Iterable<string>,
): (word: string) => string | undefined {
  const suggestions = new Map<string, string | undefined>();
  return (word) => {
    if (!suggestions.has(word) && suggestions.size < SUGGESTED_WORDS)
      suggestions.set(word, didYouMean(word, candidates()));
    return suggestions.get(word);
  };
}

/** Swapping two neighbours counts as one edit, as it is the commonest typo. */
function editDistance(a: string, b: string): number {
  let twoBack: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const replaced = previous[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1);
      const swapped =
        i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(
        previous[j]! + 1,
        row[j - 1]! + 1,
        replaced,
        swapped ? twoBack[j - 2]! + 1 : Infinity,
      );
    }
    [twoBack, previous] = [previous, row];
  }
  return previous[b.length]!;
}
