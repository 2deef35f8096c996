import type { ObjectPath } from "@schemawright/diagnostics";
import { ts } from "ts-morph";
import type { NamedOption } from "../../application";
import { isMember } from "../../isMember";
import { isDefinition } from "./isDefinition";
import { locationOf } from "./locationOf";
import { namesIn } from "./namesIn";
import type { OptionCarrier } from "./optionCarrier";
import type { Fits } from "./optionTypes";
import { readsEnvironment } from "./readsEnvironment";
import type { SchemaNodes } from "./schemaNodes";
import type { Part } from "./schemaParts";

/** The options of a schema that are written with a name, such as `length: MAX_NAME`, or with an environment variable. */
export function namedOptions(
  schema: object,
  parts: readonly Part[],
  nodes: SchemaNodes,
  carrier: OptionCarrier,
  fits: Fits,
): NamedOption[] {
  const { checker } = nodes;
  return parts.flatMap(({ path, node, isLeaf }): NamedOption[] => {
    if (!isLeaf || namesEntityOrProperty(schema, path)) return [];
    const defines = isDefinition(node, nodes);
    if (defines && holdsCode(schema, path)) return [];
    // TypeORM calls a default that is a function, and its result becomes a part of the table.
    const isCalled = path.at(-1) === "default";
    const isFromEnvironment = readsEnvironment(node, nodes, isCalled);
    if (!isFromEnvironment && namesIn(node, checker).length === 0) return [];
    return [
      {
        path,
        text: shortText(node),
        location: locationOf(node),
        isFromEnvironment,
        isDefinition: defines,
        carry: (value) =>
          fits(node, path)
            ? carrier.carry(node, value)
            : { reason: "its type is wider than the decorator takes" },
      },
    ];
  });
}

/** These options lead to a generated class or its property, which takes the place of whatever they name. */
function namesEntityOrProperty(schema: object, path: ObjectPath): boolean {
  if (isMember(path)) return false;
  const key = String(path.at(-1));
  if (key === "schema") return path.length > 1 && path[0] === "embeddeds";
  if (path.length === 1 && key === "name")
    return "tableName" in schema || "target" in schema;
  return /^(target|base|inverseSide|relationName)$/.test(key);
}

/** Whether an option holds a transformer, an enum or a function, whose definition is imported or copied. */
function holdsCode(schema: object, path: ObjectPath): boolean {
  if (isMember(path)) return false;
  const key = path.at(-1);
  const value = path.reduce<unknown>(
    (holder, each) => Object(holder)[each],
    schema,
  );
  if (key === "enum") return !Array.isArray(value);
  return (
    key === "transformer" ||
    (typeof value === "function" && key !== "default" && key !== "type")
  );
}

/** Without the arguments of a call, so that a helper is named in the same way at each use. */
function shortText(node: ts.Node): string {
  if (ts.isCallExpression(node) && ts.isIdentifier(node.expression))
    return `${node.expression.text}(${node.arguments.length > 0 ? "…" : ""})`;
  const text = node.getText().replace(/\s+/g, " ");
  return text.length > 50 ? `${text.slice(0, 49)}…` : text;
}
