import { own } from "@schemawright/diagnostics";
import {
  fieldEntries,
  typesOf,
  type Annotated,
  type Field,
} from "@schemawright/schema";
import type { SearchEntry } from "../browser/search";
import type { Reference } from "../reference/reference";
import type { Descriptions } from "./markdown";

export function searchEntries(
  { model, places, tables }: Reference,
  descriptions: Descriptions,
): SearchEntry[] {
  function entry(
    title: string,
    path: string,
    kind: string,
    owner?: Annotated,
  ): SearchEntry {
    const summary = descriptions.summary(owner?.description);
    const args = Object.keys((owner as Field | undefined)?.args ?? {});
    return args.length > 0
      ? [title, path, kind, summary, args.join(" ")]
      : [title, path, kind, summary];
  }
  const members = typesOf(model)
    .filter(([name]) => !places.isRoot(name))
    .flatMap(([name, type]) => {
      const member = (key: string, kind: string, owner?: Annotated) =>
        entry(`${name}.${key}`, places.pathOfMember(name, key), kind, owner);
      return type.type === "Enum"
        ? type.fields.map((key) => member(key, "value", own(type.values, key)))
        : fieldEntries(type).map(([key, field]) => member(key, "field", field));
    });
  return [
    ...places.sections.flatMap(({ kind, entries, root, path }) => [
      ...(root ? [entry(root.type, path, "object", model[root.type])] : []),
      ...entries.map((each) => entry(each.title, each.path, kind, each.owner)),
    ]),
    ...[...tables.values()]
      .filter(({ name, type }) => name.toLowerCase() !== type.toLowerCase())
      .map(({ name, type }) =>
        entry(name, places.pathOf(type)!, "table", model[type]),
      ),
    ...members,
  ];
}
