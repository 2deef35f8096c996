import {
  asWritten,
  readUses,
  usesOf,
  type ClassOptions,
} from "@schemawright/classes";
import {
  reporting,
  type Reporter,
  type WarningOptions,
} from "@schemawright/diagnostics";
import { typesInside } from "@schemawright/mapping";
import {
  checkModel,
  edited,
  locate,
  rootTypesOf,
  setDirectiveUses,
  typeNamed,
  typesOf,
  type Model,
  type ObjectType,
} from "@schemawright/schema";
import { AddedTypes } from "./addedTypes";
import { apiTables } from "./apiTables";
import { asksForCrud } from "./asksForCrud";
import { checkRules } from "./checkRules";
import { placesThatMayBeNull } from "./clientsView";
import { crudArguments, type CrudArguments } from "./crudDirective";
import { clientsModelWithSameTables } from "./keepRequired";
import { makeTables } from "./makeTables";
import { planOf, withPlan, type ApiTable, type CrudPlan } from "./plan";
import { ReadArguments } from "./readArguments";
import { RootFields } from "./rootFields";
import { ruleUsesOf } from "./ruleDirectives";
import { WriteInputs } from "./writeInputs";

export interface ExpandOptions extends ClassOptions {
  /** Where no type has `@crud`, every table does. */
  isImplied?: boolean;
}

function markedTypes(
  model: Model,
  options: ClassOptions,
  report: Reporter,
): Map<string, CrudArguments> {
  const roots = Object.values(rootTypesOf(model));
  const marked = new Map<string, CrudArguments>();
  for (const [name] of typesOf(model)) {
    const args = report.attempt(() => crudArguments(model, name, options));
    if (args && roots.includes(name))
      report.error(
        "invalid-directive",
        "@crud does not belong on a root type.",
        { location: locate(model, [name, "directives", "crud"]) },
      );
    else if (args) marked.set(name, args);
  }
  return marked;
}

/** Takes `@crud` off, and gives the lists of rows their arguments. `source` has the directives to keep. */
function expandedType(
  made: ObjectType,
  source: ObjectType,
  table: ApiTable,
  reading: ReadArguments | undefined,
): ObjectType {
  const type = edited(source, { fields: { ...made.fields, ...source.fields } });
  if (type.decorators)
    type.decorators = Object.fromEntries(
      Object.entries(type.decorators).filter(([name]) => name !== "crud"),
    );
  else
    setDirectiveUses(
      type,
      usesOf(source).filter(({ name }) => name !== "crud"),
    );
  for (const { name, field, target, isResolved } of reading
    ? table.relations
    : [])
    if (field.isList && isResolved)
      type.fields[name] = edited(type.fields[name]!, {
        args: reading!.listing(target),
      });
  return type;
}

/** The model with the API that `@crud` stands for. One without it is given back as it is. */
export function withCrud(
  written: Model,
  options: ExpandOptions,
  report: Reporter,
): Model {
  if (planOf(written) || !asksForCrud(written, options)) return written;
  const given = readUses(written);
  const hasPreset = (name: string) =>
    options.presets?.some((preset) => preset.name === name);
  const marked = markedTypes(given, options, report);
  if (marked.size === 0 && !hasPreset("crud")) return written;
  report.throwIfErrors();
  const isImplied = marked.size === 0 && options.isImplied;
  const made = makeTables(
    given,
    isImplied ? "all" : [...marked.keys()],
    options,
    report,
  );
  const rules = ruleUsesOf(made.model, options, report);
  const tables = apiTables(
    made,
    (name) => (isImplied ? {} : marked.get(name)),
    rules,
    options,
  );
  const plan: CrudPlan = {
    tables,
    rootFields: new Map(),
    guardedOperations: new Set(),
    sources: new Map(),
    neededAtTop: new Set(),
    typesInJson: new Set(
      [...tables.values()]
        .flatMap(({ columns }) => columns)
        .flatMap(({ field }) => [...typesInside(field.type, made.model)])
        .filter((name) => typeNamed(made.model, name)?.type === "Object"),
    ),
    rules,
    mayBeNull: new Set(),
  };
  plan.mayBeNull = placesThatMayBeNull(made.model, plan);
  checkRules(made.model, plan, made.entities, report);
  for (const name of marked.keys())
    if (!tables.has(name))
      report.error(
        "invalid-directive",
        `@crud cannot make a table of ${name}.`,
        { location: locate(given, [name]) },
      );

  const model = withPlan({ ...made.model }, plan);
  const types = new AddedTypes(model, plan.sources);
  const reading = new ReadArguments(types, options);
  const inputs = new WriteInputs(
    types,
    plan.neededAtTop,
    reading,
    options,
    report,
  );
  const roots = new RootFields(model, plan, options, report);
  const listed = new Set(
    [...tables.values()].filter(({ operations }) => operations.has("list")),
  );
  for (const table of tables.values())
    roots.settle(table, marked.get(table.name)?.operations);
  for (const table of tables.values())
    roots.add(table, listed.has(table), reading, inputs);
  // Classes that are not tables would only warn of the directives that make tables.
  const source = options.presets && !hasPreset("typeorm") ? given : made.model;
  for (const [name, table] of tables)
    model[name] = expandedType(
      made.model[name] as ObjectType,
      source[name] as ObjectType,
      table,
      isImplied || marked.size > 0 ? reading : undefined,
    );
  return model;
}

/** As `withCrud`, for a model that is printed: its directives stay as they are written. */
export function withWrittenCrud(model: Model, report: Reporter): Model {
  return clientsModelWithSameTables(asWritten(withCrud(model, {}, report)));
}

/** Writes out what `@crud` stands for: root fields, filters and inputs. The generators do it themselves. */
export function expandCrud(model: Model, options: WarningOptions = {}): Model {
  checkModel(model);
  return reporting(options, (report) => withWrittenCrud(model, report));
}
