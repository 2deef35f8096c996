// What becomes of something that is declared twice.

import { own, type Details, type Reporter } from "@schemawright/diagnostics";
import { directiveUses, setDirectiveUses } from "../directiveUses";
import { locate } from "../locate";
import type { Annotated, Definition, Field } from "../model";
import { typeText } from "../typeReferences";
import { valueText } from "../values";

/** Keeps the first of two declarations that agree, with what only the second one says. */
export function mergeRepeatedField(
  label: string,
  first: Field,
  second: Field,
  report: Reporter,
): void {
  const related = {
    message: "The other one is here.",
    location: locate(first, []),
  };
  reportRepeat(
    label,
    signature(first),
    signature(second),
    { location: locate(second, []), related },
    report,
  );
  addAnnotations(first, second, report);
}

/** Gives a piece and its arguments the directives and descriptions that only its repeat has. */
export function addAnnotations<Piece extends Annotated & Pick<Field, "args">>(
  first: Piece,
  second: Piece,
  report: Reporter,
): Piece {
  const uses = directiveUses(first);
  const known = new Set(uses.map((use) => JSON.stringify(use)));
  const deprecation = uses.find(({ name }) => name === "deprecated");
  const count = uses.length;
  for (const use of directiveUses(second)) {
    if (known.has(JSON.stringify(use))) continue;
    // GraphQL allows only one.
    if (use.name !== "deprecated" || !deprecation) uses.push(use);
    else if (deprecation.args.reason === undefined)
      Object.assign(deprecation.args, use.args);
    else if (use.args.reason !== undefined)
      report.warning(
        "repeated-member",
        "The first declaration has another reason for @deprecated, so this one is left out.",
        { location: locate(second, []) },
      );
  }
  if (uses.length > count) setDirectiveUses(first, uses);
  if (second.description !== undefined)
    first.description ||= second.description;
  for (const [name, argument] of Object.entries(first.args ?? {}))
    addAnnotations(argument, own(second.args, name) ?? argument, report);
  return first;
}

export function reportRepeat(
  label: string,
  first: string,
  second: string,
  places: Details,
  report: Reporter,
): void {
  if (first === second) {
    report.warning(
      "repeated-member",
      `${label} is declared twice, and is kept once.`,
      places,
    );
  } else {
    report.error(
      "conflicting-definition",
      `${label} is declared as "${second}" and as "${first}".`,
      {
        ...places,
        fix: "Make the two agree, or remove one.",
      },
    );
  }
}

export function signature(piece: Field | Definition): string {
  const args = Object.entries(("args" in piece && piece.args) || {}).map(
    ([name, arg]) => `${name}: ${signature(arg)}`,
  );
  const head = args.length > 0 ? `(${args.sort().join(", ")}) ` : "";
  if ("locations" in piece) {
    return `${head}${piece.isRepeatable ? "repeatable " : ""}on ${piece.locations.toSorted().join(" | ")}`;
  }
  if (!("isList" in piece)) return "";
  return (
    head +
    typeText(piece) +
    (piece.defaultValue === undefined
      ? ""
      : ` = ${valueText(piece.defaultValue)}`)
  );
}
