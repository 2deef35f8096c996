import {
  classUnits,
  definePreset,
  factsOf,
  Ledger,
  placeOf,
  type ClassOptions,
} from "@schemawright/classes";
import { reporting } from "@schemawright/diagnostics";
import type { DirectiveUse, Model } from "@schemawright/schema";

/** The validation directives that take effect on each `Type.field` and `Type.field.argument`, with those of its interfaces. */
export function appliedChecks(
  model: Model,
  options: ClassOptions,
): Map<string, DirectiveUse[]> {
  const ledger = new Ledger();
  const checks = new Map<string, DirectiveUse[]>();
  const observer = definePreset({
    name: "applied checks",
    runsLast: true,
    setup: () => ({
      type({ class: own, argumentClasses }) {
        for (const each of [own, ...argumentClasses.values()])
          for (const draft of each?.properties ?? []) {
            const id = placeOf(draft.path);
            const uses = factsOf(draft).checks?.map((call) =>
              ledger.useOf(call),
            );
            if (uses?.length)
              checks.set(
                id,
                [...new Set(uses)].filter((use) => use !== undefined),
              );
          }
      },
    }),
  });
  const presets = [...(options.presets ?? []), observer];
  // The warnings are for `generate` to give.
  reporting({}, (report) =>
    classUnits(
      model,
      { ...options, presets, allowUndeclared: true },
      report,
      ledger,
    ),
  );
  return checks;
}
