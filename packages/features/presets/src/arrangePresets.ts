import type { Preset } from "@schemawright/classes";
import { didYouMean, fail, own } from "@schemawright/diagnostics";

export function builtInNamed<T>(builtIn: Record<string, T>, name: string): T {
  const names = Object.keys(builtIn);
  return (
    own(builtIn, name) ??
    fail("invalid-option", `Unknown preset "${name}".`, {
      fix: didYouMean(name, names) ?? `The presets are ${names.join(", ")}.`,
    })
  );
}

/** Each preset once, in the order in which they run. It checks that they can work together. */
export function arrangePresets(given: readonly Preset[]): Preset[] {
  const presets = [...new Set(given)];
  // A column's own type decides a field's scalar, so the tables come first.
  const [tables, server] = [
    presets.findIndex(({ name }) => name === "typeorm"),
    presets.findIndex((preset) => preset.placesGuards),
  ];
  if (server >= 0 && tables > server)
    presets.splice(server, 0, ...presets.splice(tables, 1));
  const owners = new Map<string, string>();
  for (const { name, collections = [] } of presets) {
    for (const collection of collections) {
      if (owners.has(collection))
        fail(
          "invalid-option",
          `The presets ${owners.get(collection)} and ${name} both export "${collection}".`,
          { fix: "Use one of them, or a job for each." },
        );
      owners.set(collection, name);
    }
  }
  return presets;
}
