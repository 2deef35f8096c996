import {
  fail,
  formatPath,
  isRecord,
  type ObjectPath,
} from "@schemawright/diagnostics";
import type { GraphQLResolveInfo } from "graphql";

/** A method's parameters are compared loosely, so a resolver may declare its own types for them. */
export type Resolver = {
  resolve(
    source: unknown,
    args: Record<string, unknown>,
    context: unknown,
    info: GraphQLResolveInfo,
  ): unknown;
}["resolve"];

export function malformed(path: ObjectPath, expected: string): never {
  fail("invalid-input", `Expected ${expected}.`, {
    location: { path: formatPath(path) },
  });
}

export function recordAt(
  value: unknown,
  path: ObjectPath,
): Record<string, unknown> {
  return isRecord(value) ? value : malformed(path, "an object");
}

export function listAt(value: unknown, path: ObjectPath): unknown[] {
  return Array.isArray(value) ? value : malformed(path, "a list");
}

/** Maps the entries of an object of objects, each with its path. */
export function mapEntries<T>(
  value: unknown,
  path: ObjectPath,
  read: (name: string, entry: Record<string, unknown>, path: ObjectPath) => T,
): T[] {
  return Object.entries(recordAt(value, path)).map(([name, entry]) =>
    read(name, recordAt(entry, [...path, name]), [...path, name]),
  );
}
