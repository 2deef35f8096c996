/** Rows travel in batches that end at whichever of these comes first. */
export const BATCH_ROWS = 1000;
export const BATCH_BYTES: number = 2 ** 19;

export function* chunksOf<Item>(
  items: Iterable<Item>,
  size: number,
): Iterable<Item[]> {
  let chunk: Item[] = [];
  for (const item of items)
    if (chunk.push(item) === size) {
      yield chunk;
      chunk = [];
    }
  if (chunk.length > 0) yield chunk;
}
