import {
  Ledger,
  ledgerForPresets,
  sharedUses,
  type ClassOptions,
} from "@schemawright/classes";
import type { Reporter } from "@schemawright/diagnostics";
import {
  ModelEditor,
  prepareModel,
  TABLE_MARKS,
  tablesOf,
  unindexedKeys,
  type Mapped,
} from "@schemawright/mapping";
import { locate, type Model, type ObjectType } from "@schemawright/schema";
import { byName, holdsForeignKey, type Entity } from "@schemawright/tables";

export interface MadeTables {
  /** With the directives and keys that say so. */
  model: Model;
  entities: Entity[];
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
  const [apart, paired] = [false, true].map(
    (pairs) =>
      tablesOf(editor.model, { ...options, pairRelations: pairs }).entities,
  ) as [Entity[], Entity[]];
  for (const [at, { schemaName: type, relations }] of paired.entries())
    for (const [index, relation] of relations.entries()) {
      const { name: field, inverseSide, target, joinTable } = relation;
      const isNewlyDerived =
        inverseSide &&
        !apart[at]!.relations[index]!.inverseSide &&
        !holdsForeignKey(relation) &&
        !joinTable;
      if (
        isNewlyDerived &&
        (names.includes(type) || names.includes(target.name))
      )
        editor.say({ type, field }, "derivedFrom", { field: inverseSide });
    }
}

function warnOfUnpaired(
  { model, entities }: MadeTables,
  names: readonly string[],
  report: Reporter,
): void {
  const named = byName(entities);
  for (const { schemaName: name, relations } of entities)
    for (const { name: field, joinTable, inverseSide, target } of relations) {
      if (!names.includes(name) || !joinTable || inverseSide) continue;
      const facing = named
        .get(target.name)!
        .relations.find(
          (other) =>
            other.target.name === name &&
            other.kind === "many-to-one" &&
            !other.inverseSide,
        );
      const { directives = {} } = (model[name] as ObjectType).fields[field]!;
      if (facing && !directives.ManyToMany && !directives.JoinTable)
        report.warning(
          "ignored-option",
          `${name}.${field} has no one other side, so it is a relation of its own, with a join table.`,
          {
            location: locate(model, [name, "fields", field]),
            fix: `Name the other side, as in @derivedFrom(field: "${facing.name}"), or confirm it with @ManyToMany.`,
          },
        );
    }
}

function warnOfUnindexed(
  mapped: Mapped,
  options: ClassOptions,
  report: Reporter,
): void {
  const keys = unindexedKeys(mapped, options).map(
    ({ entity, relation }) => `${entity.schemaName}.${relation.name}`,
  );
  if (keys.length > 0)
    report.warning(
      "unindexed-key",
      `These foreign keys have no index, so each list behind one reads its whole table: ${keys.join(", ")}.`,
      {
        fix: "--index-foreign-keys (the `indexForeignKeys` option) adds the indexes, which changes the tables. --no-index-foreign-keys ends this warning.",
      },
    );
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
      ? tablesOf(given, options).entities.map(({ schemaName }) => schemaName)
      : crudNames;
  addKeys(editor, names, options);
  // Where no type is marked, each that has a key is a table already.
  if (editor.names.some((type) => editor.has({ type }, TABLE_MARKS)))
    for (const type of names)
      if (!editor.has({ type }, TABLE_MARKS)) editor.say({ type }, "Entity");
  // The relations of a database that exists are as they are written.
  if (
    sharedUses(given.__schemaDefinition ?? {}, "database", options).length === 0
  )
    pairRelations(editor, names, options);
  const made = tablesOf(editor.model, options);
  warnOfUnpaired(made, names, report);
  if (
    options.indexForeignKeys === undefined &&
    options.presets?.some(({ name }) => name === "crud")
  )
    warnOfUnindexed(made, options, report);
  return { model: editor.model, entities: made.entities };
}
