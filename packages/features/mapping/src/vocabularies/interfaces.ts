import { usesOf } from "@schemawright/classes";
import { own } from "@schemawright/diagnostics";
import {
  interfacesOf,
  typeNamed,
  type InterfaceType,
} from "@schemawright/schema";
import {
  PRIMARY_DIRECTIVES,
  STORAGE_DIRECTIVES,
} from "../directives/directives";
import type { ModelEditor } from "./modelEditor";

/** A field takes a group of directives from an interface only if it has none of the group itself. */
const GROUPS: readonly (readonly string[])[] = [
  STORAGE_DIRECTIVES,
  ["unique", "Unique"],
  ["index", "Index"],
];
const ON_TYPES = ["index", "Index", "Unique", "Check", "Exclusion"];

/** Gives each object type the table directives of its interfaces. */
export function inheritFromInterfaces(editor: ModelEditor): void {
  for (const type of editor.names) {
    const fields = editor.fieldsOf(type);
    const hasKey = fields.some((place) =>
      editor.has(place, PRIMARY_DIRECTIVES),
    );
    const parents = interfacesOf(editor.typeAt({ type }))
      .map((name) => typeNamed(editor.model, name))
      .filter((parent): parent is InterfaceType => parent?.type === "Interface")
      // One that extends another has the nearer say.
      .sort((a, b) => interfacesOf(b).length - interfacesOf(a).length);
    for (const parent of parents) {
      for (const use of usesOf(parent))
        if (ON_TYPES.includes(use.name)) editor.add({ type }, use);
      for (const place of fields) {
        const uses = usesOf(own(parent.fields, place.field) ?? {});
        for (const group of uses.length > 0 ? GROUPS : []) {
          const offered = uses.filter(({ name }) => group.includes(name));
          const isKey = offered.some(({ name }) =>
            PRIMARY_DIRECTIVES.includes(name),
          );
          if (editor.has(place, group) || (isKey && hasKey))
            for (const { args } of offered)
              editor.ledger.explain(
                args,
                "is overridden in each table that implements the interface",
              );
          else for (const use of offered) editor.add(place, use);
        }
      }
    }
  }
}
