import type { Reporter } from "@schemawright/diagnostics";
import { Usage, type Unit } from "@schemawright/emit";
import { displayPath } from "@schemawright/files";
import type { ImportStyle } from "./importStyle";

/** The module of a DataSource is going to import the classes, so they should not import it. */
export function warnOfImportCycles(
  units: readonly Unit[],
  dataSourcePaths: readonly string[],
  style: ImportStyle,
  report: Reporter,
): void {
  if (dataSourcePaths.length === 0) return;
  const { symbols } = new Usage(
    units.flatMap(({ declarations }) => declarations ?? []),
  );
  for (const path of dataSourcePaths) {
    const specifier = style.specifierOf(path);
    const names = new Set(
      [...symbols].flatMap(([{ module, name, alias }, isValue]) =>
        isValue && module === specifier ? (alias ?? name) : [],
      ),
    );
    if (names.size > 0)
      report.warning(
        "inexpressible",
        `The classes import ${[...names].join(", ")} from the module of the DataSource. Once that imports the classes, neither can load first.`,
        {
          location: { file: displayPath(path) },
          fix: "Move what they import to a file of its own, and run again.",
        },
      );
  }
}
