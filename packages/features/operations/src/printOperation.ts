import { typeText, type Operation } from "@schemawright/schema";
import { builders, printer } from "prettier/doc";
import type { OperationOptions } from "./options";
import type { Selection } from "./select";
import type { Variables } from "./variables";

const { group, hardline, ifBreak, indent, join, softline } = builders;

function parenthesised(items: string[]): builders.Doc {
  return items.length === 0
    ? ""
    : group([
        "(",
        indent([softline, join([ifBreak("", ", "), softline], items)]),
        softline,
        ")",
      ]);
}

/** An operation as Prettier would write it, named after its field. */
export function printOperation(
  kind: Operation,
  root: Selection,
  variables: Variables,
  format: OperationOptions["format"] = {},
): string {
  const selectionSet = (selections: readonly Selection[]): builders.Doc => [
    " {",
    indent(selections.map((each) => [hardline, selection(each)])),
    hardline,
    "}",
  ];
  const selection = (node: Selection): builders.Doc => [
    node.field
      ? (node.alias ? `${node.alias}: ` : "") + node.name
      : `... on ${node.name}`,
    parenthesised(
      variables
        .of(node)
        .map(([argument, variable]) => `${argument}: $${variable}`),
    ),
    node.children ? selectionSet(node.children) : "",
  ];
  const definitions = [...variables.byName].map(
    ([name, { field }]) => `$${name}: ${typeText(field)}`,
  );
  const { printWidth = 80, tabWidth = 2, useTabs, endOfLine = "lf" } = format;
  const style = { printWidth, tabWidth, useTabs, endOfLine };
  return printer.printDocToString(
    [
      `${kind} ${root.name}`,
      parenthesised(definitions),
      selectionSet([root]),
      hardline,
    ],
    style,
  ).formatted;
}
