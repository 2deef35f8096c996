/** A server's values travel as its own text, or as bytes. SQLite's keep their storage class, so an integer is a bigint. */
export type Value = Present | null;
export type Present = string | number | bigint | Uint8Array;
export type Row = Value[];

/** The bytes of what SQLite holds as text, though it is not valid. */
export class BrokenText extends Uint8Array {}

/** The UTF-8 that MySQL gives for a value, where that text does not stand for the value. */
export class InexactText extends Uint8Array {}

/** Says why a value cannot be copied, and never what it is. */
export class Misfit extends Error {}

export function misfit(reason: string): never {
  throw new Misfit(reason);
}

export const bufferOf = (bytes: Uint8Array): Buffer =>
  Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);

export const sizeOf = (row: Row): number =>
  row.reduce<number>(
    (size, value) => size + ((value as { length?: number })?.length ?? 8),
    0,
  );

export const uuidOf = (bytes: Uint8Array): string =>
  bufferOf(bytes)
    .toString("hex", 0, 16)
    .replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
