import { own, type Reporter } from "@schemawright/diagnostics";
import {
  generatedSymbol,
  nullableType,
  thunk,
  type Documentation,
  type GeneratedUnits,
  type Unit,
} from "@schemawright/emit";
import {
  checkPropertyTypes,
  entityClasses,
  extractHelpers,
  readEntities,
  valueTypeOf,
  type Application,
  type EntityOptions,
} from "@schemawright/entities";
import { isUntyped } from "../draft/columnTypes";
import type { Draft, Options } from "../draft/draft";
import type { Facts } from "../facts";

export type ClassOptions = Pick<EntityOptions, "propertyTypes"> &
  Pick<Application, "dataSource" | "definesFields">;

function docOf(
  ...paragraphs: (string | undefined)[]
): Documentation | undefined {
  const text = paragraphs.filter(Boolean).join("\n\n");
  return text ? { text } : undefined;
}

function forRenderer({ defaultSql, ...column }: Options): Options {
  if (typeof defaultSql !== "string") return column;
  // TypeORM 0.3 takes no function for the default of an enum, and neither version escapes a text.
  const isEnumValue = column.enum && /^'[^]*'$/.test(defaultSql);
  return {
    ...column,
    default: isEnumValue ? defaultSql.slice(1, -1) : thunk(defaultSql),
  };
}

export function classesOf(
  draft: Draft,
  { dialect, typeormVersion }: Facts,
  options: ClassOptions,
  report: Reporter,
): GeneratedUnits {
  const schemas = draft.entities.map(({ schema }) => ({
    ...structuredClone(schema),
    columns: Object.fromEntries(
      Object.entries(schema.columns).map(([name, column]) => [
        name,
        forRenderer(column),
      ]),
    ),
  }));
  const helpers = extractHelpers(schemas, { dialect, typeormVersion }, String);
  const untyped = draft.entities.flatMap(({ schema, columns }) =>
    [...columns]
      .filter(([, column]) => isUntyped(column))
      .map(([name]) => [
        `${schema.name}.${name}`,
        "string | number | Uint8Array",
      ]),
  );
  const settings = {
    dialect,
    typeormVersion,
    isMade: true,
    explicitTypes: true,
    symbolOf: generatedSymbol,
    propertyTypes: { ...Object.fromEntries(untyped), ...options.propertyTypes },
    application: {
      ...options,
      isDialectAssumed: false,
      exportOf: () => undefined,
      classNamed: () => undefined,
      enumNameOf: () => undefined,
    },
  };
  const catalog = readEntities(schemas, settings, report);
  checkPropertyTypes(catalog, options, report);
  const classes = entityClasses(catalog, settings, report);
  const units = draft.entities.map(
    ({ table, schema, columns, remarks }, at): Unit => {
      const rendered = classes.of(catalog.entities[at]!);
      for (const member of rendered.members) {
        member.doc = docOf(columns.get(member.name)?.comment);
        const { transformer, ...column } =
          schemas[at]!.columns[member.name] ?? {};
        const isCounter =
          dialect === "sqlite" && columns.get(member.name)?.counter;
        const key = `${schema.name}.${member.name}`;
        if (!(transformer || isCounter) || own(options.propertyTypes, key))
          continue;
        // The renderer cannot know that our transformer keeps the driver's value, nor that SQLite's row id is never null.
        const type = valueTypeOf(column, dialect);
        member.type = column.nullable && !isCounter ? nullableType(type) : type;
      }
      const doc = docOf(table.comment, ...remarks);
      const { name } = schema;
      return {
        name,
        kind: "entity",
        declarations: [{ ...rendered, name, doc }],
      };
    },
  );
  const enums = draft.enums.map((each): Unit => ({
    name: each.name,
    kind: "enum",
    declarations: [{ kind: "enum", ...each }],
  }));
  const members = units.map(({ name }) => generatedSymbol(name));
  return {
    units: [...helpers, ...enums, ...units],
    collections: new Map([["entities", { members }]]),
  };
}
