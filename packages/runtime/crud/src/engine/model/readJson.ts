import { plainNumber } from "@schemawright/sql";
import type { ObjectLiteral } from "typeorm";
import { crudOf, type JsonType } from "../../declare/crudOptions";
import { givenEntries, isRecord } from "./entities";
import { classesOf, kindOfJson, membersOf } from "./jsonTypes";
import {
  readBinary,
  readBoolean,
  readNumber,
  readText,
  readTimestamp,
} from "./values";

/** Each gives undefined for a value that does not fit. */
const READERS: Record<
  string,
  [read: (value: unknown, type: JsonType) => unknown, expected: string]
> = {
  any: [(value) => value, "JSON"],
  text: [readText, "text"],
  id: [
    (value) => (Number.isSafeInteger(value) ? `${value}` : readText(value)),
    "text",
  ],
  int: [
    (value) => {
      const number = readNumber(value);
      return number === (number! | 0) ? number : undefined;
    },
    "a whole number of 32 bits",
  ],
  number: [readNumber, "a number"],
  boolean: [readBoolean, "true or false"],
  bigint: [
    (value) =>
      typeof value === "bigint" ||
      Number.isSafeInteger(value) ||
      /^-?\d+$/.test(readText(value) ?? "")
        ? BigInt(value as string)
        : undefined,
    "a whole number, in quotes if it is large",
  ],
  decimal: [plainNumber, "a number"],
  date: [readTimestamp, "an ISO 8601 date and time"],
  bytes: [readBinary, "base64"],
  enum: [
    (value, { values }) => values!.find((each) => each === value),
    "one of",
  ],
};

/** `misfit` is told of each part that does not fit its type, with words that complete "must be". */
export function readJson(
  root: JsonType,
  rootValue: unknown,
  rootPath: string,
  misfit: (path: string, expected: string) => void,
): unknown {
  function readObject(type: JsonType, value: unknown, path: string): unknown {
    if (!isRecord(value)) return misfit(path, "an object");
    const [holder, other] = classesOf(type, value);
    const { __typename: named = crudOf(holder)?.type, ...given } = value;
    if (other || named !== crudOf(holder)?.type)
      return misfit(
        `${path}.__typename`,
        `one of ${type.classes!()
          .map((each) => crudOf(each)!.type)
          .join(", ")}`,
      );
    const members = membersOf(holder!);
    const object: ObjectLiteral =
      kindOfJson(type) === "union" ? { __typename: named } : {};
    for (const [name] of givenEntries(given))
      if (!Object.hasOwn(members, name))
        misfit(`${path}.${name}`, `left out, since ${named} has no such field`);
    for (const [name, member] of Object.entries(members)) {
      const part = Object.hasOwn(given, name) ? given[name] : undefined;
      const typed = read(member, member.type, part, `${path}.${name}`);
      if (typed !== undefined) object[name] = typed;
    }
    return object;
  }

  /** `level` is what remains of the type's text, once the lists around the value are taken off. */
  function read(
    type: JsonType,
    level: string,
    value: unknown,
    path: string,
  ): unknown {
    if (value == null)
      return level.endsWith("!") ? misfit(path, "given") : value;
    const [, items] = /^\[(.*)\]!?$/.exec(level) ?? [];
    if (items)
      return Array.isArray(value)
        ? value.map((item, at) => read(type, items, item, `${path}.${at}`))
        : misfit(path, "a list");
    if (type.classes) return readObject(type, value, path);
    const [reader, expected] = READERS[kindOfJson(type)]!;
    return (
      reader(value, type) ??
      misfit(path, [expected, type.values?.join(", ") ?? []].flat().join(" "))
    );
  }

  return read(root, root.type, rootValue, rootPath);
}
