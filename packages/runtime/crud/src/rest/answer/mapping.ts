import type { ObjectLiteral } from "typeorm";
import { showsOnlyKey, type View } from "../../engine/model/exposure";
import { typeNameOf } from "../../engine/model/kinds";
import { readBoolean } from "../../engine/model/values";
import { isBlank } from "../exposure/views";
import type { Call } from "./call";

const mapLinks = (
  view: View,
  map: (next: NonNullable<ReturnType<View["links"]["get"]>>) => unknown,
): ObjectLiteral =>
  Object.fromEntries([...view.links].map(([name, next]) => [name, map(next)]));

function plain(view: View): ObjectLiteral {
  const [selectProps, relationProps] = [
    [...view.fields.keys()],
    [...view.links.keys()],
  ];
  return {
    selectProps,
    relationProps,
    exposedProps: [...selectProps, ...relationProps],
    mapping: mapLinks(view, (next) => plain(next.view)),
  };
}

const pretty = (view: View): ObjectLiteral => ({
  ...Object.fromEntries(
    [...view.fields].map(([name, { column }]) => [name, typeNameOf(column)]),
  ),
  ...mapLinks(view, (next) =>
    showsOnlyKey(next.view) || isBlank(next.view)
      ? `@id${next.link.isMany ? "[]" : ""}`
      : pretty(next.view),
  ),
});

export function mapping({ exposure, request }: Call): ObjectLiteral {
  const { table, operation, written, declared, shown } = exposure;
  const describe = readBoolean(request.queryParams.pretty) ? pretty : plain;
  return {
    context: {
      operation: `${operation}.mapping`,
      entity: table.metadata.tableName,
    },
    routeMapping: describe(written ? declared : shown),
  };
}
