/** All the bytes of a Node stream or a web stream. Undefined as soon as they are over the limit, and the stream is then cancelled. */
export async function readAtMost(
  limit: number,
  stream: AsyncIterable<Uint8Array> | null,
): Promise<Buffer | undefined> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of stream ?? []) {
    size += chunk.length;
    if (size > limit) return undefined;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
