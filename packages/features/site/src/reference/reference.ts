import { clientsModel, crudPreset, planOf, withCrud } from "@schemawright/api";
import {
  asWritten,
  usesOf,
  type ClassOptions,
  type Preset,
} from "@schemawright/classes";
import {
  SchemawrightError,
  suggester,
  type Reporter,
} from "@schemawright/diagnostics";
import { TABLE_MARKS, tablesOf, typeormPreset } from "@schemawright/mapping";
import {
  BUILT_IN_SCALARS,
  locate,
  typeNamed,
  typesOf,
  type DirectiveUse,
  type Model,
} from "@schemawright/schema";
import { classValidatorPreset } from "@schemawright/validation";
import type { SiteJob } from "../job/jobOptions";
import { shownChecks } from "./checks";
import { examplesOf } from "./examples";
import { Exclusion } from "./exclusion";
import { guardsOf } from "./guards";
import { Places } from "./places";
import { routesOf, type Route } from "./routes";
import { shownModel } from "./shownModel";
import { shownTables, type ShownTable } from "./tables";
import { usageOf, type Usage } from "./usage";

export interface ReferenceOptions
  extends ClassOptions, Pick<SiteJob, "exclude" | "sampleScalars"> {
  /** The path under which the REST routes are. */
  mount?: string;
}

/** All that a site says of a schema. */
export interface Reference {
  model: Model;
  places: Places;
  usage: Usage;
  exampleOf: ReturnType<typeof examplesOf>;
  tables: ReadonlyMap<string, ShownTable>;
  routes: ReadonlyMap<string, Route[]>;
  /** The names of the guards on `Type`, `Type.field` and `Type.field.argument`. */
  guards: ReadonlyMap<string, string[]>;
  /** The validation on the last two of those. */
  checks: ReadonlyMap<string, DirectiveUse[]>;
  /** Whether `@crud` has added this type. */
  isAdded(name: string): boolean;
}

function impliedPresets(model: Model): Preset[] {
  const names = new Set(
    typesOf(model).flatMap(([, type]) => usesOf(type).map(({ name }) => name)),
  );
  if (names.has("crud"))
    return [typeormPreset, classValidatorPreset, crudPreset];
  return TABLE_MARKS.some((mark) => names.has(mark))
    ? [typeormPreset, classValidatorPreset]
    : [];
}

function warnOfUndeclared(model: Model, usage: Usage, report: Reporter): void {
  const suggest = suggester(() => [...BUILT_IN_SCALARS, ...Object.keys(model)]);
  for (const [name] of typesOf(model))
    for (const { to, field } of usage.from(name))
      if (
        !typeNamed(model, to) &&
        !BUILT_IN_SCALARS.has(to) &&
        report.isFirst(`undeclared ${to}`)
      )
        report.warning(
          "unknown-type",
          `"${to}" is not declared, so it has no page.`,
          {
            location: locate(model, field ? [name, "fields", field] : [name]),
            fix: suggest(to),
          },
        );
}

export function referenceOf(
  given: Model,
  settings: ReferenceOptions,
  report: Reporter,
): Reference {
  const presets = settings.presets ?? impliedPresets(given);
  const has = (name: string) => presets.some((each) => each.name === name);
  // A site makes no tables, so it gives no advice on their indexes.
  const { indexForeignKeys = false } = settings;
  const options = { ...settings, presets, indexForeignKeys };
  const whole = withCrud(given, options, report);
  const exclusion = new Exclusion(options.exclude);
  const shown = shownModel(clientsModel(asWritten(whole)), exclusion);
  const { model } = shown;
  exclusion.checkAllUsed(report);
  report.throwIfErrors();

  /** A guess at the presets must not cost the whole site. */
  function fromPresets<Part>(what: string, make: () => Part): Part | undefined {
    try {
      return make();
    } catch (error) {
      if (settings.presets || !(error instanceof SchemawrightError))
        throw error;
      const { message, location, fix } = error.diagnostics.find(
        ({ severity }) => severity === "error",
      )!;
      report.warning("left-out", `The site has no ${what}. ${message}`, {
        location,
        fix,
      });
      return undefined;
    }
  }
  const tables =
    has("typeorm") &&
    fromPresets("tables", () =>
      shownTables(tablesOf(whole, options), whole, model),
    );
  const hasRoutes =
    has("crud") || options.importsMap?.EntityRoute !== undefined;
  const routes =
    hasRoutes &&
    fromPresets("REST routes", () =>
      routesOf(whole, model, options, options.mount),
    );

  const checks =
    has("class-validator") &&
    fromPresets("validation", () => shownChecks(whole, model, options));

  const usage = usageOf(model);
  warnOfUndeclared(whole, usage, report);
  return {
    model,
    places: new Places(model),
    usage,
    exampleOf: examplesOf(shown, planOf(whole), options),
    tables: new Map((tables || []).map((table) => [table.type, table])),
    routes: routes || new Map(),
    guards: guardsOf(whole, options, exclusion),
    checks: checks || new Map(),
    isAdded: (name) => planOf(whole)?.sources.has(name) ?? false,
  };
}
