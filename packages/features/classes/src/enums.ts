import type { Reporter } from "@schemawright/diagnostics";
import {
  literalType,
  unionType,
  Usage,
  type Declaration,
  type Documentation,
  type EnumDeclaration,
  type Unit,
} from "@schemawright/emit";
import { locate, typesOf } from "@schemawright/schema";
import type { EnumStyle } from "./options";
import type { TypeTable } from "./typeTable";

/** What stands for an enum in each style. */
export function enumDeclarations(
  declaration: EnumDeclaration,
  style: EnumStyle = "enum",
): Declaration[] {
  if (style === "enum") return [declaration];
  const { name, doc, members } = declaration;
  const type = unionType(members.map(({ value }) => literalType(value)));
  return style === "const"
    ? [
        { ...declaration, isObject: true },
        { kind: "alias", name, doc, type },
      ]
    : [{ kind: "alias", name, doc: withValues(declaration), type }];
}

/** The members of a union have no place for comments, so the union's own lists them. */
function withValues({ doc, members }: EnumDeclaration): Documentation {
  const items = members.flatMap(({ name, doc: { text, deprecated } = {} }) => {
    const notes = [
      text,
      deprecated === undefined ? undefined : `Deprecated: ${deprecated}`,
    ].filter(Boolean);
    return notes.length > 0 ? `- \`${name}\`: ${notes.join(" ")}` : [];
  });
  const parts = [doc?.text, items.join("\n")].filter(Boolean);
  return { ...doc, text: parts.join("\n\n") || undefined };
}

/** A union is only a type, so code that names it as a value would not compile. */
export function checkUnionEnums(
  units: readonly Unit[],
  table: TypeTable,
  report: Reporter,
): void {
  const { symbols } = new Usage(
    units.flatMap(({ declarations }) => declarations ?? []),
  );
  const values = new Set(
    [...symbols].flatMap(([{ unit, name }, isValue]) =>
      isValue && unit === name ? name : [],
    ),
  );
  const [name] =
    typesOf(table.model).find(
      ([each, { type }]) =>
        type === "Enum" && values.has(table.exportName(each)),
    ) ?? [];
  if (name !== undefined)
    report.error(
      "invalid-option",
      `A decorator needs ${name} at run time, and with \`enums: "union"\` it is only a type.`,
      {
        location: locate(table.model, [name]),
        fix: "Use --enums const, which has the same types and an object too.",
      },
    );
}
