import {
  snapshotOfEntities,
  type MappedColumn,
  type Snapshot,
} from "@schemawright/changes";
import { prepareClasses, type ClassOptions } from "@schemawright/classes";
import { own, Reporter } from "@schemawright/diagnostics";
import type { JobContext } from "@schemawright/engine";
import { installedTypeorm } from "@schemawright/files";
import { resolveNames, type ClassesJob } from "@schemawright/generate";
import {
  isJsonColumn,
  possibleTypes,
  scalarStorage,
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
import type { Dialect, ValueKind } from "@schemawright/sql";

const KINDS: Readonly<Record<string, ValueKind>> = {
  bigint: "integer",
  decimal: "decimal",
  uuid: "uuid",
};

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
  const model = await withCrudIfAny(given, options, report);
  report.throwIfErrors();
  return snapshotOfExpanded(
    model,
    {
      ...options,
      typeormVersion: job.typeormVersion ?? installedTypeorm(context.cwd),
    },
    dialect,
  );
}

/** The same, for a model whose `@crud` is expanded. */
export function snapshotOfExpanded(
  expanded: Model,
  settings: ClassOptions,
  dialect: Dialect,
): Snapshot {
  const { model, options } = prepareClasses(expanded, settings, new Reporter());
  return snapshotOfEntities(tablesOfPrepared(model, options).entities, {
    dialect,
    typeormVersion: options.typeormVersion,
    describe(
      { schemaName },
      { name, type, generated, options: { array, transformer } },
    ) {
      const owner = typeNamed(model, schemaName);
      const field = owner && own(fieldMap(owner), name);
      if (!field) return {};
      const known: Pick<MappedColumn, "enumType" | "holds" | "contents"> = {};
      if (typeNamed(model, field.type)?.type === "Enum")
        known.enumType = field.type;
      // The server knows the type of an array's items, but not whether one may be null.
      if (array)
        return {
          ...known,
          contents: ["[]: item", ...(nullability(field)[1] ? [] : ["[]!"])],
        };
      if (!isJsonColumn({ type, transformer })) {
        // A column may take more than its field does, such as a text for a BigInt.
        const holds = own(
          KINDS,
          generated ?? scalarStorage(field.type, false, options),
        );
        const stored = dialect.columnType(
          dialect.typeorm.storedType(String(type)),
        )?.kind;
        return holds !== stored &&
          (stored === "text" || (stored === "decimal" && holds === "integer"))
          ? { ...known, holds }
          : known;
      }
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
        for (const [key, field] of fieldEntries(type)) {
          if (!field.isNullable) lines.add(`${path}.${key}!`);
          visitField(`${path}.${key}`, field);
        }
    }
  };
  function visitField(path: string, field: Field): void {
    for (const isNullable of nullability(field).slice(1)) {
      path += "[]";
      if (!isNullable) lines.add(`${path}!`);
    }
    visit(path, field.type);
  }
  visitField("", start);
  return [...lines].sort();
}
