import {
  importedSymbol,
  type CodeSymbol,
  type Expression,
} from "@schemawright/emit";
import type { Field, PlainValue } from "@schemawright/schema";

export interface ImportedName {
  /** The exported name, when it differs from the key in the map. */
  name?: string;
  importPath: string;
  /** Directive arguments to pass one by one, in this order. Any others follow as one object. */
  positional?: readonly string[];
  /** Whether the decorator controls access, and so must stand where requests pass it. Defaults to what its name suggests. */
  isGuard?: boolean;
}

export interface DecoratorCall {
  name: string;
  importPath: string;
  args?: readonly Expression[];
}

export interface DecoratorContext {
  typeName: string;
  /** Undefined when the directive is on the type itself. */
  fieldName?: string;
  field?: Field;
  /** The class or enum of the field's type, to use in an argument. */
  fieldClass?: Expression;
  /** What the imports map has under a name, to use in an argument. Rejects a name that it lacks. */
  imported(name: string): Expression;
  /** Stops with an error that points at the directive. */
  reject(problem: string, fix?: string): never;
}

export type DecoratorFactory = (
  args: Record<string, PlainValue>,
  context: DecoratorContext,
) => DecoratorCall | readonly DecoratorCall[];

/** A module name, a name in a module, or a function that turns a directive into decorators. */
export type ImportsMapEntry = string | ImportedName | DecoratorFactory;

export type ImportsMap = Readonly<Record<string, ImportsMapEntry>>;

/** These export decorators with names such as `Field` and `Entity`, and never a schema's types. */
export const FRAMEWORK_PACKAGES: ReadonlySet<string> = new Set([
  "typeorm",
  "class-validator",
  "class-transformer",
  "type-graphql",
  "@nestjs/graphql",
]);

export function symbolOfEntry(
  key: string,
  entry: ImportsMapEntry | undefined,
): CodeSymbol | undefined {
  if (typeof entry === "string") return importedSymbol(entry, key);
  return typeof entry === "object"
    ? importedSymbol(entry.importPath, entry.name ?? key, key)
    : undefined;
}
