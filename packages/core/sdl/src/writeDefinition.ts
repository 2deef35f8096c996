import { own } from "@schemawright/diagnostics";
import type { Definition, Entry, Trivia } from "@schemawright/schema";
import type { RoughText } from "./roughText";
import {
  writeDescription,
  writeDirectives,
  writeFields,
  writePart,
} from "./writeMembers";

const KEYWORDS: Record<Definition["type"], string> = {
  Object: "type ",
  Interface: "interface ",
  Input: "input ",
  Enum: "enum ",
  Union: "union ",
  Scalar: "scalar ",
  Directive: "directive @",
  Schema: "schema",
};

export function writeDefinition(
  out: RoughText,
  { name, definition }: Entry,
): void {
  const names = (
    lead: string,
    mark: string,
    key: string,
    list: readonly string[] = [],
  ): void =>
    list.forEach((each, index) => {
      out.add(index === 0 ? lead : mark);
      writePart(out, each, definition, `${key}.${each}`);
    });
  function body<T extends Trivia | undefined>(
    members: [string, T][],
    write: (name: string, member: T) => void,
  ): void {
    if (members.length === 0) return;
    out.add("{");
    out.sequence(
      members,
      ([, member]) => member,
      (each) => write(...each),
    );
    out.add("}");
  }

  writeDescription(out, definition);
  out.add(
    (definition.isExtension ? "extend " : "") + KEYWORDS[definition.type],
  );
  writePart(out, name, definition, "name");
  if (definition.type === "Object" || definition.type === "Interface")
    names(" implements ", "&", "implements", definition.implements);
  if (definition.type === "Directive" && !definition.isExtension)
    writeFields(out, "()", definition.args);
  writeDirectives(out, definition);

  switch (definition.type) {
    case "Object":
    case "Interface":
    case "Input":
      return writeFields(out, "{}", definition.fields);
    case "Union":
      return names("=", "|", "types", definition.types);
    case "Enum":
      return body(
        definition.fields.map((each) => [each, own(definition.values, each)]),
        (value, details = {}) => {
          writeDescription(out, details);
          writePart(out, value, details, "name");
          writeDirectives(out, details);
        },
      );
    case "Schema":
      return body(Object.entries(definition.operations), (operation, root) =>
        out.add(`${operation}:${root.type}`),
      );
    case "Directive":
      if (!definition.isExtension)
        out.add(
          `${definition.isRepeatable ? " repeatable" : ""} on ${definition.locations.join("|")}`,
        );
  }
}
