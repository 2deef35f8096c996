import { createHmac, createSecretKey, type KeyObject } from "node:crypto";
import type { Mask } from "../engine/step";
import { misfit, uuidOf, type Present } from "../values/value";
import { dateMask } from "./dates";
import type { Room } from "./room";

export const MASK_NAMES = [
  "null",
  "hash",
  "email",
  "name",
  "date",
  "ip",
  "phone",
  "keep",
] as const;
export type MaskName = (typeof MASK_NAMES)[number];

/** With fewer bits than this, ten million values could well give two that are equal. */
const SAFE_BITS = 60;
const ATTEMPTS = 1000;

const LETTERS = "abcdefghijklmnopqrstuvwxyz234567";
const [CONSONANTS, VOWELS] = ["bdfghklmnprstvwz", "aeiou"];

/** In one case, so that they are also unique where case is ignored. */
function letters(digest: Buffer, length: number): string {
  let text = "";
  for (let at = 0; at < length; at++) text += LETTERS[digest[at]! & 31];
  return text;
}

function madeUpName(digest: Buffer, length: number): string {
  let text = "";
  for (let at = 0; at < 20; at++) {
    const letter =
      at % 2 ? VOWELS[digest[at]! % 5]! : CONSONANTS[digest[at]! & 15]!;
    text += at % 10 ? letter : (at ? " " : "") + letter.toUpperCase();
  }
  return text.slice(0, length).trimEnd();
}

interface Form {
  bits: number;
  make(digest: Buffer, value: Present): string | Buffer;
}

/** No host has an address in 240.0.0.0/4 or 2001:db8::/32. */
function addressForm(length: number): Form | undefined {
  if (length < "240.255.255.255".length) return undefined;
  const groups = (digest: Buffer) =>
    digest.toString("hex", 0, 12).match(/.{4}/g)!;
  return {
    bits: 28,
    make: (digest, value) =>
      length >= 39 && String(value).includes(":")
        ? `2001:db8:${groups(digest)
            .map((each) => each.replace(/^0+(?=.)/, ""))
            .join(":")}`
        : [240 | digest[0]!, ...digest.subarray(1, 4)].join("."),
  };
}

/** North America has no area code 555. */
function phoneForm(length: number): Form | undefined {
  const start = length >= 12 ? "+1555" : "555";
  const digits = Math.min(7, length - start.length);
  if (digits < 4) return undefined;
  return {
    bits: 3 * digits,
    make: (digest) =>
      start +
      String(digest.readUIntBE(0, 6) % 10 ** digits).padStart(digits, "0"),
  };
}

/** Undefined if the mask makes nothing that the column could hold. */
function formOf(name: MaskName, { kind, length }: Room): Form | undefined {
  if (name === "hash" && kind === "uuid")
    return {
      bits: 122,
      make(digest) {
        digest[6] = (digest[6]! & 15) | 64;
        digest[8] = (digest[8]! & 63) | 128;
        return uuidOf(digest);
      },
    };
  const size = Math.min(length, 32);
  if (name === "hash" && kind === "bytes")
    return {
      bits: 8 * size,
      make: (digest) =>
        length > 32 && length <= 255
          ? Buffer.alloc(length, digest)
          : digest.subarray(0, size),
    };
  if (name === "ip" && (kind === "address" || kind === "text"))
    return addressForm(length);
  if (kind !== "text") return undefined;
  if (name === "phone") return phoneForm(length);
  if (name === "hash")
    return { bits: 5 * size, make: (digest) => letters(digest, size) };
  if (name === "name")
    return {
      bits: 3 * Math.min(length - 1, 20),
      make: (digest) => madeUpName(digest, length),
    };
  const domain = length >= 24 ? "@example.com" : "@x.test";
  const user = Math.min(16, length - domain.length);
  return user > 0
    ? { bits: 5 * user, make: (digest) => letters(digest, user) + domain }
    : undefined;
}

/** A column that refers to an integer may hold it as text, or as a decimal. */
function integerOf(value: Present): bigint {
  if (typeof value === "bigint") return value;
  const [, digits] =
    (typeof value !== "object" && /^(-?\d+)(\.0*)?$/.exec(String(value))) ||
    misfit("it is no integer");
  return BigInt(digits!);
}

export class Masker {
  readonly #key: KeyObject;

  constructor(secret: string) {
    this.#key = createSecretKey(Buffer.from(secret));
  }

  digest(value: Present, salt = ""): Buffer {
    const hmac = createHmac("sha256", this.#key);
    return (
      typeof value === "object"
        ? hmac.update(`${salt}:`).update(value)
        : hmac.update(`${salt}:${value}`)
    ).digest();
  }

  maskFor(name: Exclude<MaskName, "keep">, room: Room): Mask | undefined {
    if (name === "null") return () => null;
    if (name === "hash" && room.kind === "integer")
      return (value) => this.#shuffle(integerOf(value));
    if (name === "date")
      return /^(date|timestamp|text)$/.test(room.kind)
        ? dateMask((day) => this.digest(day, "date"), room.isUnique)
        : undefined;
    const form = formOf(name, room);
    if (!form) return undefined;
    if (room.kind === "uuid")
      return (value) =>
        form.make(
          this.digest(typeof value === "string" ? value.toLowerCase() : value),
          value,
        );
    return room.isUnique && form.bits < SAFE_BITS
      ? this.#withoutRepeats(form)
      : (value) => form.make(this.digest(value), value);
  }

  /** Remembers whose each result is, and tries again when it is another value's. */
  #withoutRepeats({ make }: Form): Mask {
    const owners = new Map<string, number>();
    return (value) => {
      const owner = this.digest(value).readUIntBE(26, 6);
      for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
        const result = make(
          this.digest(value, attempt ? `${attempt}` : ""),
          value,
        );
        const key = result.toString("latin1");
        if (!owners.has(key)) owners.set(key, owner);
        if (owners.get(key) === owner) return result;
      }
      return misfit("it is too short to give each value a mask of its own");
    };
  }

  /** 0 and -1 stay, since they often stand for no row. What would become one of them takes its place. */
  #shuffle(value: bigint): bigint {
    if (value < 0n) return ~this.#shuffle(~value);
    return value && (this.#permute(value) || this.#permute(0n));
  }

  /** A Feistel permutation of the integers with as many bits, which so fit any column that this one does. */
  #permute(value: bigint): bigint {
    const bits = BigInt(value < 128n ? 7 : value.toString(2).length - 1);
    const widths = [bits / 2n, bits - bits / 2n] as const;
    const lowest = (width: bigint, of: bigint) =>
      BigInt.asUintN(Number(width), of);
    const halves = [
      lowest(widths[0], value),
      lowest(widths[1], value >> widths[0]),
    ];
    for (let round = 0; round < 6; round++) {
      const noise = this.digest(halves[1 - (round % 2)]!, `${bits}.${round}`);
      halves[round % 2]! ^= lowest(widths[round % 2]!, noise.readBigUInt64BE());
    }
    return ((value >> bits) << bits) | (halves[1]! << widths[0]) | halves[0]!;
  }
}
