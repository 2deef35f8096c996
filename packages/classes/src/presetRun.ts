import { capitalise, type GeneratedUnits } from "@schemawright/emit";
import { locate } from "@schemawright/schema";
import type { Preset, PresetContext, PresetHooks, TypeDraft } from "./preset";
import type { TypeTable } from "./typeTable";

/** The names of the directives that presets read themselves, rather than through an imports map. */
export function claimedDirectives(presets: readonly Preset[]): Set<string> {
  return new Set(
    presets.flatMap(({ directives = "", importsMap = {} }) =>
      [...directives.matchAll(/\bdirective\s*@(\w+)/g)]
        .map((match) => match[1]!)
        .filter(
          (name) =>
            !Object.hasOwn(importsMap, name) &&
            !Object.hasOwn(importsMap, capitalise(name)),
        ),
    ),
  );
}

/** The presets of one run. */
export class PresetRun {
  readonly #hooks: PresetHooks[];

  constructor(presets: readonly Preset[], table: TypeTable) {
    const { model, options, report } = table;
    const context: PresetContext = {
      model,
      options,
      symbolOf: (name) => table.symbolOf(name),
      typeOf: (reference) => table.typeOf(reference),
      isClass: (name) => table.isClass(name),
      report: (diagnostic) => report.add(diagnostic),
      claimName: (wanted) => table.extraExport(wanted),
      warn: (code, path, message, fix) =>
        report.warning(code, message, {
          location: path.length > 0 ? locate(model, path) : undefined,
          fix,
        }),
      error: (code, path, message, fix) =>
        report.error(code, message, {
          location: path.length > 0 ? locate(model, path) : undefined,
          fix,
        }),
    };
    const ordered = presets.toSorted(
      (a, b) => Number(a.runsLast ?? false) - Number(b.runsLast ?? false),
    );
    this.#hooks = ordered.map(
      (preset) => report.attempt(() => preset.setup(context)) ?? {},
    );
  }

  apply(draft: TypeDraft): void {
    for (const hooks of this.#hooks) hooks.type?.(draft);
  }

  finish(): GeneratedUnits {
    const results = this.#hooks.map((hooks) => hooks.finish?.() ?? {});
    return {
      units: results.flatMap(({ units = [] }) => units),
      collections: new Map(
        results.flatMap(({ collections = {} }) => Object.entries(collections)),
      ),
    };
  }
}
