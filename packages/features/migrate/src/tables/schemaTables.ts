import {
  snapshotOfEntities,
  type MappedColumn,
  type Snapshot,
} from "@schemawright/changes";
import { prepareClasses } from "@schemawright/classes";
import { own, Reporter } from "@schemawright/diagnostics";
import type { JobContext } from "@schemawright/engine";
import { installedTypeorm } from "@schemawright/files";
import { resolveNames, type ClassesJob } from "@schemawright/generate";
import {
  isJsonColumn,
  possibleTypes,
  tablesOfPrepared,
} from "@schemawright/mapping";
import { withCrudIfAny } from "@schemawright/presets";
import {
  fieldEntries,
  fieldMap,
  nullability,
  typeNamed,
  type Field,
  type Model,
} from "@schemawright/schema";
import type { Dialect } from "@schemawright/sql";

/** The tables that `generate` makes of a schema under a job's options. */
export async function snapshotOfSchema(
  given: Model,
  job: Partial<ClassesJob>,
  dialect: Dialect,
  context: Pick<JobContext, "cwd" | "loader" | "report">,
): Promise<Snapshot> {
  const { presets = [], importsMap } = await resolveNames(
    { ...job, presets: job.presets ?? ["typeorm"] },
    context,
  );
  const options = {
    ...job,
    only: undefined,
    presets,
    importsMap,
    dialect: dialect.family,
  };
  // The warnings about a schema are for `generate` to give.
  const report = new Reporter();
  const prepared = prepareClasses(
    await withCrudIfAny(given, options, report),
    options,
    report,
  );
  const { model } = prepared;
  const { entities } = tablesOfPrepared(model, prepared.options);
  return snapshotOfEntities(entities, {
    dialect,
    typeormVersion: job.typeormVersion ?? installedTypeorm(context.cwd),
    describe({ schemaName }, { name, type, options: { transformer } }) {
      const owner = typeNamed(model, schemaName);
      const field = owner && own(fieldMap(owner), name);
      if (!field) return {};
      const known: Pick<MappedColumn, "enumType" | "holds" | "contents"> = {};
      if (typeNamed(model, field.type)?.type === "Enum")
        known.enumType = field.type;
      if (!isJsonColumn({ type, transformer })) return known;
      return {
        ...known,
        holds: /^jsonb?$/.test(String(type)) ? undefined : "json",
        contents: contentsOf(field, model),
      };
    },
  });
}

/** Each scalar and each value of an enum that a field's JSON may hold, with the way to it. A type's name is not in the JSON. */
function contentsOf(start: Field, model: Model): string[] {
  const lines = new Set<string>();
  const seen = new Map<string, string>();
  const visit = (path: string, name: string): void => {
    const type = typeNamed(model, name);
    const members = possibleTypes(name, model);
    if (type?.type === "Enum")
      for (const value of type.fields) lines.add(`${path} = ${value}`);
    else if (!type || type.type === "Scalar") lines.add(`${path}: ${name}`);
    else if (seen.has(name)) lines.add(`${path}: as in "${seen.get(name)}"`);
    else {
      seen.set(name, path);
      for (const member of members) visit(`${path}<${member}>`, member);
      if (members.length === 0)
        for (const [key, field] of fieldEntries(type))
          visitField(`${path}.${key}`, field);
    }
  };
  const visitField = (path: string, field: Field): void =>
    visit(path + "[]".repeat(nullability(field).length - 1), field.type);
  visitField("", start);
  return [...lines].sort();
}
