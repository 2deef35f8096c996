import type { Preset } from "@schemawright/classes";
import { didYouMean, fail, own } from "@schemawright/diagnostics";
import { classValidatorPreset } from "./class-validator/classValidatorPreset";
import { crudPreset } from "./crud/crudPreset";
import { nestjsPreset } from "./nestjs/nestjsPreset";
import { VALUE_SCALAR } from "./signatureSdl";
import { typeGraphqlPreset } from "./type-graphql/typeGraphqlPreset";
import { typeormPreset } from "./typeorm/typeormPreset";

const BUILT_IN = {
  typeorm: typeormPreset,
  "type-graphql": typeGraphqlPreset,
  nestjs: nestjsPreset,
  "class-validator": classValidatorPreset,
  crud: crudPreset,
};

export type PresetName = keyof typeof BUILT_IN;

/** Replaces the names of built-in presets, and checks that the presets can work together. */
export function resolvePresets(
  given: readonly (Preset | string)[] = [],
): Preset[] {
  const names = Object.keys(BUILT_IN);
  const named = (name: string): Preset =>
    own(BUILT_IN, name) ??
    fail("invalid-option", `Unknown preset "${name}".`, {
      fix: didYouMean(name, names) ?? `The presets are ${names.join(", ")}.`,
    });
  const presets = [
    ...new Set(
      given.map((preset) =>
        typeof preset === "string" ? named(preset) : preset,
      ),
    ),
  ];
  // A column's own type decides a field's scalar, so the tables come first.
  const [tables, server] = [
    presets.indexOf(typeormPreset),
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

/** The SDL that defines the presets' directives. */
export function presetDirectives(presets: readonly Preset[]): string {
  const sdl = presets
    .flatMap(({ directives, sharedDirectives }) =>
      [directives ?? [], sharedDirectives ?? []].flat(),
    )
    .join("\n\n");
  return sdl.includes(VALUE_SCALAR) ? `${sdl}\n\nscalar ${VALUE_SCALAR}` : sdl;
}
