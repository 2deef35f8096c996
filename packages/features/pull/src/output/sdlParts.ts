import { isRecord, withoutUndefined } from "@schemawright/diagnostics";
import type { Annotated, Arguments, Value } from "@schemawright/schema";

type Options = Record<string, unknown>;

/** The arguments that take one of some words. */
const CHOICES =
  /^(onDelete|deferrable|strategy|generatedIdentity|generatedType|dialect)$/;

function valueOf(value: unknown, isChoice: boolean): Value {
  if (Array.isArray(value)) return value.map((item) => valueOf(item, false));
  if (isRecord(value)) return argumentsOf(value, false);
  return isChoice
    ? { $enum: String(value).replaceAll(" ", "_") }
    : (value as Value);
}

/** `onUpdate` is SQL on a column, and otherwise a choice. */
function argumentsOf(options: Options, isOnColumn: boolean): Arguments {
  return Object.fromEntries(
    Object.entries(withoutUndefined(options)).map(([key, value]) => [
      key,
      valueOf(value, CHOICES.test(key) || (key === "onUpdate" && !isOnColumn)),
    ]),
  );
}

export function addDirective<Owner extends Annotated>(
  owner: Owner,
  name: string,
  options: Options = {},
): Owner {
  const args = argumentsOf(options, name.endsWith("Column"));
  if (owner.directives?.[name])
    ((owner.repeatedDirectives ??= {})[name] ??= []).push(args);
  else (owner.directives ??= {})[name] = args;
  return owner;
}

/** A formatter would trim the lines of a block, and so change a comment that has spaces at their ends. */
export function described(
  comment: unknown,
): Pick<Annotated, "description" | "descriptionStyle"> {
  if (typeof comment !== "string") return {};
  const isBlock =
    comment.includes("\n") && !/^\s|\s$|[ \t]\n|\r|\n[ \t]/.test(comment);
  return {
    description: comment,
    descriptionStyle: isBlock ? "block" : "quoted",
  };
}
