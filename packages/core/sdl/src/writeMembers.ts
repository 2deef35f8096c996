import { own } from "@schemawright/diagnostics";
import {
  directivePartKeys,
  directiveUses,
  tagged,
  typeText,
  type Annotated,
  type Field,
  type Value,
} from "@schemawright/schema";
import { asBlock, quoted } from "./format/strings";
import type { RoughText } from "./roughText";

/** A token, with the comments that its owner holds under a key. */
export function writePart(
  out: RoughText,
  text: string,
  owner: Annotated,
  key: string,
): void {
  out.around(own(owner.parts, key)?.comments, () => out.add(text));
}

export function writeDescription(out: RoughText, owner: Annotated): void {
  const { description: text, descriptionStyle } = owner;
  if (text !== undefined)
    writePart(
      out,
      descriptionStyle === "quoted" ? quoted(text) : asBlock(text),
      owner,
      "description",
    );
}

export function writeDirectives(out: RoughText, owner: Annotated): void {
  const uses = directiveUses(owner);
  if (uses.length === 0) return;
  const keys = directivePartKeys(uses.map(({ name }) => name));
  uses.forEach(({ name, args }, index) =>
    out.around(own(owner.parts, keys[index]!)?.comments, () => {
      out.add(`@${name}`);
      if (Object.keys(args).length > 0)
        writeEntries(out, "()", args, owner, keys[index]!);
    }),
  );
}

/** Nothing if there are none. */
export function writeFields(
  out: RoughText,
  brackets: "{}" | "()",
  fields: Record<string, Field> = {},
): void {
  const entries = Object.entries(fields);
  if (entries.length === 0) return;
  out.add(brackets[0]!);
  out.sequence(
    entries,
    ([, field]) => field,
    ([name, field]) => {
      writeDescription(out, field);
      writePart(out, name, field, "name");
      writeFields(out, "()", field.args);
      out.add(`:${typeText(field)}`);
      if (field.defaultValue !== undefined) {
        out.add("=");
        writeValue(out, field.defaultValue, field, "defaultValue");
      }
      writeDirectives(out, field);
    },
  );
  out.add(brackets[1]!);
}

function writeEntries(
  out: RoughText,
  brackets: "{}" | "()" | "[]",
  values: Record<string, Value> | Value[],
  owner: Annotated,
  key: string,
): void {
  out.add(brackets[0]!);
  out.sequence(
    Object.entries(values),
    ([name]) => own(owner.parts, `${key}.${name}`),
    ([name, value]) => {
      if (brackets !== "[]") out.add(`${name}:`);
      writeValue(out, value, owner, `${key}.${name}`);
    },
  );
  out.add(brackets[1]!);
}

function writeValue(
  out: RoughText,
  value: Value,
  owner: Annotated,
  key: string,
): void {
  if (typeof value === "string") return out.add(quoted(value));
  if (typeof value !== "object" || value === null)
    return out.add(String(value));
  if (Array.isArray(value)) return writeEntries(out, "[]", value, owner, key);
  const block = tagged(value, "$block");
  const token =
    block === undefined
      ? (tagged(value, "$enum") ?? tagged(value, "$number"))
      : asBlock(block);
  if (token === undefined) writeEntries(out, "{}", value, owner, key);
  else out.add(token);
}
