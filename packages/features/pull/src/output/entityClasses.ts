import { own, type Reporter } from "@schemawright/diagnostics";
import {
  generatedSymbol,
  nullableType,
  type Documentation,
  type GeneratedUnits,
  type Unit,
} from "@schemawright/emit";
import {
  checkPropertyTypes,
  isReadAsObject,
  renderEntities,
  valueTypeOf,
  type Application,
  type EntityOptions,
} from "@schemawright/entities";
import { isUntyped } from "../draft/columnTypes";
import type { Draft } from "../draft/draft";
import type { Facts } from "../facts";

export type ClassOptions = Pick<EntityOptions, "propertyTypes"> &
  Pick<Application, "dataSource" | "definesFields">;

function docOf(
  ...paragraphs: (string | undefined)[]
): Documentation | undefined {
  const text = paragraphs.filter(Boolean).join("\n\n");
  return text ? { text } : undefined;
}

export function classesOf(
  draft: Draft,
  { dialect, typeormVersion }: Facts,
  options: ClassOptions,
  report: Reporter,
): GeneratedUnits {
  const entities = draft.entities.map(({ entity }) => entity);
  const untyped = draft.entities.flatMap(({ entity, columns }) =>
    [...columns]
      .filter(([, column]) => isUntyped(column))
      .map(([name]) => [
        `${entity.schemaName}.${name}`,
        "string | number | Uint8Array",
      ]),
  );
  const settings = {
    dialect: dialect.family,
    typeormVersion,
    claimName: String,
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
  checkPropertyTypes(entities, options, report);
  const { classes, helpers } = renderEntities(entities, settings, report);
  const units = draft.entities.map(
    ({ table, entity, columns, remarks }, at): Unit => {
      const { schemaName: name } = entity;
      const rendered = classes[at]!;
      for (const column of entity.columns) {
        const member = rendered.members.find(
          (each) => each.name === column.name,
        )!;
        const { comment, counter } = columns.get(column.name)!;
        member.doc = docOf(comment);
        const isRowId = dialect.abilities.hasTypeAffinity && counter;
        const isChosen = own(options.propertyTypes, `${name}.${column.name}`);
        if (isChosen || !(isRowId || isReadAsObject(column, settings)))
          continue;
        // The renderer cannot know that our transformer keeps the driver's value, nor that SQLite's row id is never null.
        const type = valueTypeOf(column, dialect.family);
        member.type =
          column.options.nullable && !isRowId ? nullableType(type) : type;
      }
      const doc = docOf(table.comment, ...remarks);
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
