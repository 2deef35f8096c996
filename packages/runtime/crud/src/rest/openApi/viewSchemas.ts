import { crudOf } from "../../declare/crudOptions";
import {
  isSettable,
  type Field,
  type Link,
  type Table,
} from "../../engine/model/tables";
import type { View } from "../../engine/model/exposure";
import { isWithheldFromSome } from "../../engine/rules/fieldRules";
import { isFlattened, linkedSubresources } from "../answer/render";
import { isBlank } from "../exposure/views";
import type { WriterOptions } from "../options";
import {
  fieldProperties,
  listOf,
  objectOf,
  orNull,
  valueSchema,
  type Schema,
} from "./valueSchemas";

const IRI: Schema = { type: "string", format: "uri-reference" };

export const idSchema = ({ key }: Table): Schema =>
  key.length === 1
    ? valueSchema(key[0]!)
    : objectOf(fieldProperties(key, true));

export interface Showing {
  options: WriterOptions;
  /** Whether a scope or a soft delete can hide a row that is referred to. */
  canHide(table: Table): boolean;
  /** Whether every property is there. A row that was not read back has only some. */
  isWhole: boolean;
}

export function itemSchema(view: View, showing: Showing): Schema {
  if (!isFlattened(view, showing.options)) return shownSchema(view, showing);
  return showing.options.useIris ? IRI : idSchema(view.table);
}

function linkSchema(link: Link, view: View, showing: Showing): Schema {
  const item = itemSchema(view, showing);
  if (link.isMany) return listOf(item);
  const isCertain =
    link.holdsKey &&
    link.relation.createForeignKeyConstraints &&
    link.own.every(({ column }) => !column.isNullable) &&
    !showing.canHide(link.target);
  return isCertain ? item : orNull(item);
}

/** `beside` are further properties, all of them required. */
export function shownSchema(
  view: View,
  showing: Showing,
  beside: Record<string, Schema> = {},
): Schema {
  const stored = {
    ...fieldProperties(
      view.fields.values(),
      showing.isWhole &&
        [...view.fields.values()].every(
          ({ name, path }) =>
            path.length === 1 || !isWithheldFromSome(view.table, name),
        ),
    ),
    ...Object.fromEntries(
      [...view.links].map(([name, next]) => [
        name,
        linkSchema(next.link, next.view, showing),
      ]),
    ),
    ...Object.fromEntries(
      linkedSubresources(view, showing.options).map((name) => [name, IRI]),
    ),
  };
  const computed = Object.fromEntries(
    view.computed.map(({ key }) => [key, {}]),
  );
  return objectOf(
    { ...beside, ...stored, ...computed },
    Object.keys({ ...beside, ...(showing.isWhole && stored) }).filter(
      (name) => !isWithheldFromSome(view.table, name),
    ),
  );
}

const isNeeded = (field: Field): boolean =>
  field.path.length === 1 &&
  isSettable(field, "create") &&
  !field.column.isNullable &&
  field.column.default === undefined &&
  !field.column.relationMetadata;

export function writtenSchema(view: View, isNew: boolean): Schema {
  const links = [...view.links].map(([name, { link, view: inner }]) => {
    const key = fieldProperties(link.target.key, true);
    const object = isBlank(inner)
      ? objectOf(key)
      : objectOf(
          {
            ...key,
            ...(writtenSchema(inner, false).properties as Schema),
          } as Record<string, Schema>,
          [],
        );
    const one = {
      anyOf: [
        IRI,
        ...(link.target.key.length === 1 ? [idSchema(link.target)] : []),
        object,
      ],
    };
    return [name, link.isMany ? listOf(one) : orNull(one)];
  });
  // The class may have an initial value of its own.
  const initial = view.table.metadata.create() as Record<string, unknown>;
  const needed = [...view.fields.values()].filter(
    (field) =>
      isNew &&
      isNeeded(field) &&
      initial[field.name] === undefined &&
      !(field.column.isPrimary && crudOf(view.table.metadata.target)?.fillsKey),
  );
  return objectOf(
    {
      ...fieldProperties(view.fields.values(), false),
      ...Object.fromEntries([
        ...links,
        ...view.computed.map(({ key }) => [key, {}]),
      ]),
    },
    needed.map(({ name }) => name),
  );
}
