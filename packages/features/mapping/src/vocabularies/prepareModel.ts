import {
  readUses,
  withWrittenUses,
  type ClassOptions,
  type DirectiveLedger,
} from "@schemawright/classes";
import type { Model } from "@schemawright/schema";
import { isTableDirective, PRIMARY_DIRECTIVES } from "../directives/directives";
import { readAmplify } from "./amplify";
import { inheritFromInterfaces } from "./interfaces";
import { ModelEditor } from "./modelEditor";
import { readPrisma } from "./prisma";

/** The directives that make a type a table, in any vocabulary. */
export const TABLE_MARKS = ["Entity", "ViewEntity", "entity", "model"];

/** Says in TypeORM's own directives what interfaces and other tools' directives say about tables. */
export function prepareModel(
  model: Model,
  options: Pick<ClassOptions, "importsMap" | "scalars" | "legacyTables">,
  ledger: DirectiveLedger,
): Model {
  const read = readUses(model);
  const editor = new ModelEditor(
    options.legacyTables ? withWrittenUses(read, isTableDirective) : read,
    options,
    ledger,
  );
  if (!options.legacyTables) {
    inheritFromInterfaces(editor);
    readAmplify(editor);
    readPrisma(editor);
  }
  for (const type of editor.names) addImpliedId(editor, type);
  return editor.model;
}

/** Subsquid and Amplify give a table an `id` if it has no key. */
function addImpliedId(editor: ModelEditor, type: string): void {
  const isImplied =
    editor.has({ type }, ["entity"]) ||
    (editor.has({ type }, ["Entity"]) && editor.read({ type }, "model"));
  const hasKey = editor
    .fieldsOf(type)
    .some(
      (place) =>
        place.field === "id" ||
        editor.has(place, PRIMARY_DIRECTIVES) ||
        editor.uses(place, "Column").some(({ primary }) => primary),
    );
  if (isImplied && !hasKey)
    editor.addField(
      { type, field: "id" },
      { type: "ID", isNullable: false, isList: false },
      "first",
    );
}
