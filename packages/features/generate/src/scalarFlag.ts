import type { ScalarMapping } from "@schemawright/classes";
import type { CommandHost } from "@schemawright/engine";

type Scalars = Record<string, ScalarMapping>;

/** Reads `Money=string`, or `Money=decimal.js#Decimal` to import the type. */
export function scalarFlag(
  host: CommandHost,
): (value: string, earlier?: Scalars) => Scalars {
  return (value, earlier) => {
    const [, scalar, importPath, type] =
      /^(\w+)=(?:(.+)#)?(.+)$/.exec(value) ?? [];
    if (scalar === undefined)
      return host.refuseValue("Write Name=type, or Name=module#Type.");
    return {
      ...earlier,
      [scalar]: importPath === undefined ? type! : { name: type!, importPath },
    };
  };
}
