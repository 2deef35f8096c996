import {
  Ledger,
  ledgerForPresets,
  sharedUses,
  type ClassOptions,
} from "@schemawright/classes";
import { Reporter } from "@schemawright/diagnostics";
import {
  entitySchemas,
  ModelEditor,
  prepareModel,
  type EntitySchemaLike,
} from "@schemawright/mapping";
import { locate, type Model, type ObjectType } from "@schemawright/schema";

export const MARKS = ["Entity", "ViewEntity", "entity", "model"];

export interface MadeTables {
  /** With the directives and keys that say so. */
  model: Model;
  schemas: EntitySchemaLike[];
}

/** The tables as the typeorm preset will make them. Its warnings are for it to give. */
export function tablesOf(model: Model, options: ClassOptions): MadeTables {
  const [report, ledger] = [new Reporter(), ledgerForPresets(new Ledger())];
  const prepared = prepareModel(model, options, ledger);
  const schemas = entitySchemas(
    prepared,
    options,
    report,
    ledger,
    (name) => name,
  );
  const errors = new Reporter();
  for (const each of report.diagnostics)
    if (each.severity === "error") errors.add(each);
  errors.throwIfErrors();
  return { model: prepared, schemas };
}

function addKeys(
  editor: ModelEditor,
  names: readonly string[],
  options: ClassOptions,
): void {
  const prepared = new ModelEditor(
    prepareModel(editor.model, options, editor.ledger),
    options,
    editor.ledger,
  );
  for (const type of names) {
    const hasKey = editor
      .fieldsOf(type)
      .some(
        (place) =>
          place.field === "id" ||
          prepared.has(place, ["PrimaryColumn", "PrimaryGeneratedColumn"]) ||
          prepared.uses(place, "Column").some(({ primary }) => primary),
      );
    if (!hasKey && !editor.has({ type }, ["ViewEntity"]))
      editor.addField(
        { type, field: "id" },
        { type: "ID", isNullable: false, isList: false },
        "first",
      );
  }
}

/** Says with `@derivedFrom` what `pairRelations` would do, for the relations that have `@crud` at either end. */
function pairRelations(
  editor: ModelEditor,
  names: readonly string[],
  options: ClassOptions,
): void {
  const apart = new Map(
    tablesOf(editor.model, { ...options, pairRelations: false }).schemas.map(
      (each) => [each.name, each],
    ),
  );
  for (const { name: type, relations } of tablesOf(editor.model, {
    ...options,
    pairRelations: true,
  }).schemas)
    for (const [
      field,
      { inverseSide, target, type: kind, joinColumn, joinTable },
    ] of Object.entries(relations)) {
      const isNewlyDerived =
        inverseSide &&
        !apart.get(type)!.relations[field]!.inverseSide &&
        kind !== "many-to-one" &&
        !joinColumn &&
        !joinTable;
      if (
        isNewlyDerived &&
        (names.includes(type) || names.includes(target as string))
      )
        editor.say({ type, field }, "derivedFrom", {
          field: inverseSide as string,
        });
    }
}

function warnOfUnpaired(
  { model, schemas }: MadeTables,
  names: readonly string[],
  report: Reporter,
): void {
  for (const { name, relations } of schemas.filter((each) =>
    names.includes(each.name),
  ))
    for (const [field, { joinTable, inverseSide, target }] of Object.entries(
      relations,
    )) {
      const facing = Object.entries(
        schemas.find((each) => each.name === target)!.relations,
      ).filter(
        ([, other]) =>
          other.target === name &&
          other.type === "many-to-one" &&
          !other.inverseSide,
      );
      const { directives = {} } = (model[name] as ObjectType).fields[field]!;
      if (
        joinTable &&
        !inverseSide &&
        facing.length > 0 &&
        !directives.ManyToMany &&
        !directives.JoinTable
      )
        report.warning(
          "ignored-option",
          `${name}.${field} has no one other side, so it is a relation of its own, with a join table.`,
          {
            location: locate(model, [name, "fields", field]),
            fix: `Name the other side, as in @derivedFrom(field: "${facing[0]![0]}"), or confirm it with @ManyToMany.`,
          },
        );
    }
}

/** Makes tables of the named types, or finds the tables if there are no names, and pairs their relations. */
export function makeTables(
  given: Model,
  crudNames: readonly string[] | "all",
  options: ClassOptions,
  report: Reporter,
): MadeTables {
  const editor = new ModelEditor(
    given,
    options,
    ledgerForPresets(new Ledger()),
  );
  const names =
    crudNames === "all"
      ? tablesOf(given, options).schemas.map(({ name }) => name)
      : crudNames;
  addKeys(editor, names, options);
  // Where no type is marked, each that has a key is a table already.
  if (editor.names.some((type) => editor.has({ type }, MARKS)))
    for (const type of names)
      if (!editor.has({ type }, MARKS)) editor.say({ type }, "Entity");
  // The relations of a database that exists are as they are written.
  if (
    sharedUses(given.__schemaDefinition ?? {}, "database", options).length === 0
  )
    pairRelations(editor, names, options);
  const made = tablesOf(editor.model, options);
  warnOfUnpaired(made, names, report);
  return { model: editor.model, schemas: made.schemas };
}
