import type { ObjectPath } from "@schemawright/diagnostics";
import { ts } from "ts-morph";

/** TypeORM's interface for the options at a place, by the keys that lead there. The first that matches counts. */
const INTERFACES: [RegExp, string][] = [
  [/^(columns\.[^.]+\.foreignKey|foreignKeys\.\d+)$/, "ForeignKeyOptions"],
  [/^(columns\.[^.]+|inheritance\.column)$/, "ColumnOptions"],
  [/^relations\..+[jJ]oinColumns?(\.\d+)?$/, "JoinColumnOptions"],
  [/^relations\..+\.joinTable$/, "JoinTableOptions"],
  [/^relations\.[^.]+$/, "RelationOptions"],
  [/^indices\.\d+$/, "IndexOptions"],
  [/^$/, "EntityOptions"],
];

export type Fits = (node: ts.Node, path: ObjectPath) => boolean;

/** Whether a decorator takes an expression. A cast on the schema, or JavaScript, can hide a type that it does not take. */
export function optionTypes(program: ts.Program): Fits {
  const checker = program.getTypeChecker();
  const interfaces = new Map<string, ts.Type>();
  for (const file of program.getSourceFiles())
    if (/\/typeorm\/(browser\/)?decorator\/options\//.test(file.fileName))
      for (const node of file.statements.filter(ts.isInterfaceDeclaration))
        interfaces.set(node.name.text, checker.getTypeAtLocation(node));

  return (node, path) => {
    const type = checker.getTypeAtLocation(node);
    const key = String(path.at(-1));
    const place = path.slice(0, -1).join(".");
    const [, name = ""] = INTERFACES.find(([at]) => at.test(place)) ?? [];
    const option = interfaces
      .get(name)
      ?.getProperty(key === "tableName" ? "name" : key);
    if (option)
      return checker.isTypeAssignableTo(type, checker.getTypeOfSymbol(option));

    // The rest are arguments, such as the name of an index, or TypeORM's types are not at hand.
    const takesFewWords =
      /^(\w*[tT]ype|on(Delete|Update)|deferrable|orphanedRowAction|pattern)$/.test(
        key,
      ) && !(key === "onUpdate" && path[0] === "columns");
    const refused =
      ts.TypeFlags.Undefined |
      ts.TypeFlags.Null |
      ts.TypeFlags.Unknown |
      (takesFewWords ? ts.TypeFlags.String : 0);
    return (
      key === "default" ||
      !(type.isUnion() ? type.types : [type]).some(
        ({ flags }) => flags & refused,
      )
    );
  };
}
