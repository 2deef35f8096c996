import { mapValues, own, type Reporter } from "@schemawright/diagnostics";
import {
  locate,
  type Arguments,
  type Directives,
  type Model,
} from "@schemawright/schema";
import { mappedKey } from "./decorators";
import { contradictionsOf, readUses, UseReader } from "./definedUses";
import { isGuardEntry } from "./guards";
import type { SelectionOptions } from "./options";
import type { ClassOptions } from "./preset";

/** Reads the uses in a model and in the `decorators` option, and reports those that go against their definitions. */
export function checkUses(
  written: Model,
  selected: ReadonlySet<string>,
  options: ClassOptions & SelectionOptions,
  report: Reporter,
): { model: Model; decorators: ClassOptions["decorators"] } {
  const { importsMap, validate, only } = options;
  // `@crud` gives its inputs the very uses that their fields have.
  const uses = new Set<Arguments>();
  const model = readUses(written, (args, { path }) => {
    if (!only || selected.has(path[0] as string)) uses.add(args);
  });

  const reader = new UseReader(model);
  const readAll = (given: Directives, place: string): Directives =>
    mapValues(given, (args, name) => {
      const site = { path: ["decorators", place], repeat: 0 };
      const read = reader.read({ name, args }, site);
      uses.add(read);
      return read;
    });
  const decorators =
    options.decorators && mapValues(options.decorators, readAll);

  for (const args of uses)
    for (const { directive, problem, fix, path } of contradictionsOf(args)) {
      const entry = own(importsMap, mappedKey(directive, importsMap) ?? "");
      const isError = validate || (entry && isGuardEntry(directive, entry));
      report[isError ? "error" : "warning"](
        "invalid-directive",
        `@${directive} ${problem}.`,
        { location: locate(model, path), fix },
      );
    }
  return { model, decorators };
}
