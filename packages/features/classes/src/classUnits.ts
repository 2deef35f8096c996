import { didYouMean, own, type Reporter } from "@schemawright/diagnostics";
import type { GeneratedUnits, Unit } from "@schemawright/emit";
import {
  dependencyOrder,
  fieldEntries,
  interfacesOf,
  locate,
  typeNamed,
  typesOf,
  type MemberCount,
  type Model,
  type TypeDefinition,
  type TypeKind,
} from "@schemawright/schema";
import { generatedBases } from "./baseClasses";
import { checkReferences } from "./checkReferences";
import { checkUses } from "./checkUses";
import { completeInterfaces } from "./completeInterfaces";
import { countMembers } from "./countMembers";
import { DeclarationBuilder } from "./declarationBuilder";
import { Decorators } from "./decorators";
import { checkUnionEnums } from "./enums";
import type { ImportsMap } from "./importsMap";
import { knownDirectives } from "./knownDirectives";
import { Ledger } from "./ledger";
import type { SelectionOptions } from "./options";
import type { ClassOptions } from "./preset";
import { ledgerForPresets, PresetRun } from "./presetRun";
import { TypeTable } from "./typeTable";

const FOLDERS: Record<TypeKind, string> = {
  Object: "class",
  Input: "input",
  Interface: "interface",
  Enum: "enum",
  Union: "union",
  Scalar: "scalar",
};

/** Where types share a file, each comes after those that it needs while it loads. */
const LOAD_ORDER: TypeKind[] = [
  "Scalar",
  "Enum",
  "Interface",
  "Input",
  "Object",
  "Union",
];

/** Checks a model, and has the presets prepare it. Whatever must agree with the classes starts from this. */
export function prepareClasses(
  written: Model,
  settings: ClassOptions & SelectionOptions,
  report: Reporter,
  ledger: Ledger = new Ledger(),
): {
  model: Model;
  options: ClassOptions & SelectionOptions & { importsMap: ImportsMap };
  selected: Set<string>;
  members: MemberCount;
} {
  const { presets = [] } = settings;
  const options = {
    ...settings,
    importsMap: Object.assign(
      {},
      ...presets.map(({ importsMap }) => importsMap),
      settings.importsMap,
    ) as ImportsMap,
  };
  const selected = selectedTypes(written, options, report);
  const read = checkUses(written, selected, options, report);
  const given = read.model;
  options.decorators = read.decorators;
  const members = countMembers(given, selected);
  checkReferences(given, selected, options, report);
  checkDecoratorKeys(given, options, report);
  checkDescriptions(given, selected, report);
  let model = completeInterfaces(given, selected, members, report);
  // Presets may rely on every reference being sound.
  if (presets.length > 0) report.throwIfErrors();
  for (const preset of presets)
    model = preset.prepare?.(model, options, ledgerForPresets(ledger)) ?? model;
  return { model, options, selected, members };
}

/** Turns a model into a unit for each type. Units outside `only` have no declarations. */
export function classUnits(
  written: Model,
  settings: ClassOptions & SelectionOptions,
  report: Reporter,
  ledger: Ledger = new Ledger(),
): GeneratedUnits {
  const { presets = [] } = settings;
  const { model, options, selected, members } = prepareClasses(
    written,
    settings,
    report,
    ledger,
  );
  const table = new TypeTable(model, options, report, members);
  const decorators = new Decorators(table, knownDirectives(presets), ledger);
  const run = new PresetRun(presets, decorators);
  const builder = new DeclarationBuilder(table, decorators, run);

  const built = typesOf(model).map(([name, type]) => ({
    name: table.exportName(name),
    kind: FOLDERS[type.type],
    declarations: selected.has(name) ? builder.build(name, type) : undefined,
    rank: loadRank(model, name, type, options),
  }));
  const extra = run.finish();
  const units = withoutMoved(built, extra.units).filter(
    ({ kind, declarations }) => kind !== FOLDERS.Scalar || declarations?.length,
  );
  if (options.enums === "union")
    checkUnionEnums([...units, ...extra.units], table, report);
  if (model.__schemaDefinition && !options.only)
    decorators.refuse(
      { owner: model.__schemaDefinition, path: ["__schemaDefinition"] },
      "the schema",
    );
  // A preset that stopped at an error has marked nothing.
  if (!run.hasFailed) ledger.report(model, options.validate, report);
  return {
    units: [
      ...extra.units.filter(({ isLast }) => !isLast),
      ...units.sort((a, b) => a.rank - b.rank),
      ...extra.units.filter(({ isLast }) => isLast),
    ],
    collections: extra.collections,
    resolvers: extra.resolvers,
    origin(declaration, member) {
      const path = builder.origins.get(declaration);
      return (
        path &&
        locate(
          model,
          member === undefined
            ? path
            : [...path, path.length > 1 ? "args" : "fields", member],
        )
      );
    },
  };
}

/** Gives each of the presets' empty units the declaration of its name. A type that has none left has no file. */
function withoutMoved<Own extends Unit>(
  units: Own[],
  extra: readonly Unit[],
): Own[] {
  const homes = new Map(
    extra.flatMap((unit) => (unit.declarations ? [] : [[unit.name, unit]])),
  );
  if (homes.size === 0) return units;
  return units.flatMap((unit) => {
    const declarations = unit.declarations?.filter((each) => {
      const home = "name" in each && homes.get(each.name);
      if (home) home.declarations = [each];
      return !home;
    });
    return declarations?.length === 0 ? [] : { ...unit, declarations };
  });
}

function loadRank(
  model: Model,
  name: string,
  type: TypeDefinition,
  options: ClassOptions,
): number {
  // An interface names all its ancestors, so it has more than any of them.
  const parents = type.type === "Interface" ? interfacesOf(type).length : 0;
  return (
    generatedBases(model, name, options).length * LOAD_ORDER.length +
    LOAD_ORDER.indexOf(type.type) +
    parents / (parents + 1)
  );
}

function selectedTypes(
  model: Model,
  { only, withDependencies }: SelectionOptions,
  report: Reporter,
): Set<string> {
  if (!only) return new Set(typesOf(model).map(([name]) => name));
  const known = only.filter((name) => {
    if (typeNamed(model, name)) return true;
    report.error(
      "invalid-option",
      `"only" names ${name}, which the schema does not define.`,
      { fix: didYouMean(name, Object.keys(model)) },
    );
    return false;
  });
  return new Set(withDependencies ? dependencyOrder(model, known) : known);
}

/** A type that is defined several times has the description of its first definition. */
function checkDescriptions(
  model: Model,
  names: Iterable<string>,
  report: Reporter,
): void {
  for (const name of names) {
    const { blocks, description } = model[name]!;
    if (
      blocks?.some(
        (block) => (block.description ?? description) !== description,
      )
    )
      report.warning(
        "repeated-member",
        `A later definition of ${name} has a description, which is left out.`,
        {
          location: locate(model, [name]),
          fix: "Move it to this one, or name its file first.",
        },
      );
  }
}

function checkDecoratorKeys(
  model: Model,
  { decorators }: ClassOptions,
  report: Reporter,
): void {
  if (!decorators) return;
  const places = typesOf(model).flatMap(([name, type]) => {
    const isClass =
      type.type === "Object" ||
      (type.type === "Input" && !own(type.directives, "oneOf"));
    return fieldEntries(type)
      .flatMap(([key, field]) => [
        ...(isClass ? [`${name}.${key}`] : []),
        ...Object.keys(field.args ?? {}).map(
          (argument) => `${name}.${key}.${argument}`,
        ),
      ])
      .concat(isClass ? [name] : []);
  });
  const known = new Set(["*", ...places]);
  for (const key of Object.keys(decorators)) {
    if (known.has(key)) continue;
    report.error(
      "invalid-option",
      `"decorators" has the key "${key}", which is not a class or a property of one.`,
      {
        fix:
          didYouMean(key, known) ??
          'Write { "Type": { Decorator: {} }, "Type.field": { Decorator: {} } }.',
      },
    );
  }
}
