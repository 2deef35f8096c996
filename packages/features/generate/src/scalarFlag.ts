import type { ScalarMapping } from "@schemawright/classes";
import type { CommandHost } from "@schemawright/engine";

type Scalars = Record<string, ScalarMapping>;

/** Reads `string`, or `decimal.js#Decimal` to import the type. */
export function typeFlag(value: string): ScalarMapping {
  const [, importPath, name] = /^(.+)#(.+)$/.exec(value) ?? [];
  return importPath === undefined ? value : { name: name!, importPath };
}

/** Reads `Money=` and a type. */
export function scalarFlag(
  host: CommandHost,
): (value: string, earlier?: Scalars) => Scalars {
  return (value, earlier) => {
    const [, scalar, type] = /^(\w+)=(.+)$/.exec(value) ?? [];
    if (scalar === undefined)
      return host.refuseValue("Write Name=type, or Name=module#Type.");
    return { ...earlier, [scalar]: typeFlag(type!) };
  };
}
