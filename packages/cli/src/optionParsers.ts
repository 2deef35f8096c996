import { InvalidArgumentError } from "commander";

/** Takes `--only A,B` and `--only A --only B` alike. */
export function commaList(value: string, earlier: string[] = []): string[] {
  return [
    ...earlier,
    ...value
      .split(",")
      .map((item) => item.trim())
      .filter(Boolean),
  ];
}

type ScalarFlags = Record<
  string,
  string | { name: string; importPath: string }
>;

/** `Money=string`, or `Money=decimal.js#Decimal` to import the type. */
export function scalarMapping(
  value: string,
  earlier: ScalarFlags = {},
): ScalarFlags {
  const [, scalar, importPath, type] =
    /^(\w+)=(?:(.+)#)?(.+)$/.exec(value) ?? [];
  if (scalar === undefined)
    throw new InvalidArgumentError("Write Name=type, or Name=module#Type.");
  return {
    ...earlier,
    [scalar]: importPath === undefined ? type! : { name: type!, importPath },
  };
}
