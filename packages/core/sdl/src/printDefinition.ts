import { own } from "@schemawright/diagnostics";
import type { Definition, Entry, EnumType } from "@schemawright/schema";
import { builders } from "prettier/doc";
import type { MemberPrinter } from "./memberPrinter";
import { sequence, type Doc, type Item } from "./printComments";

const { group, hardline, ifBreak, indent, join, line } = builders;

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

function body(items: readonly Item[]): Doc {
  return items.length === 0
    ? ""
    : [" {", indent([hardline, sequence(items, hardline)]), hardline, "}"];
}

/** One block, laid out as Prettier does it. */
export function printDefinition(
  { name, definition }: Entry,
  printer: MemberPrinter,
): Doc {
  const description = printer.description(definition, 0);
  const head = [
    definition.isExtension ? "extend " : "",
    KEYWORDS[definition.type],
    printer.part(name, definition, "name"),
  ];
  const directives = printer.directives(definition);
  const names = (list: readonly string[] = [], key: string): Doc[] =>
    list.map((each) => printer.part(each, definition, `${key}.${each}`));

  switch (definition.type) {
    case "Object":
    case "Interface": {
      const interfaces = names(definition.implements, "implements");
      const heritage =
        interfaces.length === 0
          ? ""
          : [" implements ", indent(group(join([" &", line], interfaces)))];
      return [
        description,
        head,
        heritage,
        directives,
        body(printer.fields(definition.fields, 1, false)),
      ];
    }
    case "Input":
      return [
        description,
        head,
        directives,
        body(printer.fields(definition.fields, 1, true)),
      ];
    case "Enum":
      return [
        description,
        head,
        directives,
        body(enumValues(definition, printer)),
      ];
    case "Union": {
      const members = names(definition.types, "types");
      const list = [
        " =",
        ifBreak("", " "),
        indent([ifBreak([line, "| "]), join([line, "| "], members)]),
      ];
      return [
        description,
        group([head, directives, members.length === 0 ? "" : list]),
      ];
    }
    case "Scalar":
      return [description, head, directives];
    case "Schema": {
      const roots = Object.entries(definition.operations).map(
        ([operation, root]) => ({
          doc: `${operation}: ${root.type}`,
          trivia: root,
        }),
      );
      return [description, head, directives, body(roots)];
    }
    case "Directive": {
      if (definition.isExtension) return [head, directives];
      const tail = `${definition.isRepeatable ? " repeatable" : ""} on ${definition.locations.join(" | ")}`;
      return [
        description,
        head,
        printer.arguments(definition.args, 1),
        directives,
        tail,
      ];
    }
  }
}

function enumValues(
  { fields, values }: EnumType,
  printer: MemberPrinter,
): Item[] {
  return fields.map((name) => {
    const details = own(values, name);
    return {
      trivia: details,
      doc: details
        ? [
            printer.description(details, 1),
            printer.part(name, details, "name"),
            printer.directives(details),
          ]
        : name,
    };
  });
}
