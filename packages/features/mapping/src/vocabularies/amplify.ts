// Amplify's directives, in the types that have `@model`. Lighthouse has the same names, and is told apart by `@model(class:)`.

import { capitalise } from "@schemawright/emit";
import { defaultTableName } from "@schemawright/tables";
import {
  PRIMARY_DIRECTIVES,
  STORAGE_DIRECTIVES,
} from "../directives/directives";
import { readDefault } from "./defaults";
import {
  namesOf,
  type FieldPlace,
  type ModelEditor,
  type Reading,
} from "./modelEditor";
import { relate } from "./relate";

export const AMPLIFY_DIRECTIVES = `
directive @model on OBJECT
directive @primaryKey(sortKeyFields: [String!]) on FIELD_DEFINITION
directive @hasMany(indexName: String, fields: [String!], references: [String!]) on FIELD_DEFINITION
directive @hasOne(fields: [String!], references: [String!]) on FIELD_DEFINITION
directive @belongsTo(fields: [String!], references: [String!]) on FIELD_DEFINITION
directive @manyToMany(relationName: String!) on FIELD_DEFINITION`;

const MODEL_ARGUMENTS = ["queries", "mutations", "subscriptions", "timestamps"];

/** A field with one of the relation directives. */
interface Side extends FieldPlace, Reading {
  target: string;
}

export function readAmplify(editor: ModelEditor): void {
  const models = editor.names.filter((type) => editor.read({ type }, "model"));
  const isForeign = (type: string): boolean =>
    Object.keys(editor.read({ type }, "model")!.args).some(
      (name) => !MODEL_ARGUMENTS.includes(name),
    );
  if (models.some(isForeign)) return;
  for (const type of models) {
    editor.read({ type }, "model")!.done();
    if (!editor.has({ type }, ["Entity", "ViewEntity", "entity"]))
      editor.say({ type }, "Entity");
    for (const place of editor.fieldsOf(type)) readPrimaryKey(editor, place);
    for (const place of editor.fieldsOf(type)) readDefault(editor, place);
  }
  new Relations(editor, new Set(models)).read();
}

function readPrimaryKey(editor: ModelEditor, place: FieldPlace): void {
  const reading = editor.read(place, "primaryKey");
  if (!reading) return;
  const keys = [place.field, ...namesOf(reading.args.sortKeyFields)].map(
    (field) => ({ ...place, field }),
  );
  if (
    keys.some(
      (key) => !editor.fieldAt(key) || editor.has(key, STORAGE_DIRECTIVES),
    )
  )
    return;
  for (const key of keys) editor.say(key, "PrimaryColumn");
  reading.done("sortKeyFields");
}

class Relations {
  /** The `@belongsTo` sides that no other has claimed yet. */
  readonly #children: Side[];

  constructor(
    readonly editor: ModelEditor,
    readonly models: ReadonlySet<string>,
  ) {
    this.#children = this.#sides("belongsTo", false);
  }

  read(): void {
    const [many, one, both] = [
      this.#sides("hasMany", true),
      this.#sides("hasOne", false),
      this.#sides("manyToMany", true),
    ];
    for (const side of many) this.#parent(side, this.#childColumns(side));
    for (const side of one) this.#hasOne(side);
    for (const side of this.#children) this.#holder(side, columnsNamedBy(side));
    for (const [index, owner] of both.entries()) {
      const name = owner.args.relationName;
      const inverse = both
        .slice(index + 1)
        .find(
          (other) =>
            other.args.relationName === name &&
            other.type === owner.target &&
            other.target === owner.type,
        );
      if (!inverse || typeof name !== "string") continue;
      relate(this.editor, {
        owner,
        inverse,
        joins: [{ name: defaultTableName(name) }],
      });
      for (const side of [owner, inverse]) side.done("relationName");
    }
  }

  #sides(directive: string, isList: boolean): Side[] {
    const { editor, models } = this;
    return [...models]
      .flatMap((type) => editor.fieldsOf(type))
      .flatMap((place) => {
        const [reading, field] = [
          editor.read(place, directive),
          editor.fieldAt(place)!,
        ];
        const fits =
          field.isList === isList &&
          models.has(field.type) &&
          !editor.has(place, STORAGE_DIRECTIVES);
        return reading && fits
          ? { ...place, ...reading, target: field.type }
          : [];
      });
  }

  #keysOf(type: string): string[] {
    const fields = this.editor.fieldsOf(type);
    const first = fields.find((place) => this.editor.read(place, "primaryKey"));
    if (first)
      return [
        first.field,
        ...namesOf(this.editor.read(first, "primaryKey")!.args.sortKeyFields),
      ];
    const keys = fields.filter((place) =>
      this.editor.has(place, PRIMARY_DIRECTIVES),
    );
    return keys.length > 0 ? keys.map(({ field }) => field) : ["id"];
  }

  /** The fields of the other type that a `@hasMany` goes by. None stands for a column that only the table has. */
  #childColumns({ args, type, target }: Side): string[] | undefined {
    if (args.references) return namesOf(args.references);
    if (!args.indexName)
      return args.fields
        ? this.#keysOf(target).slice(0, namesOf(args.fields).length)
        : [];
    for (const place of this.editor.fieldsOf(target)) {
      const index = this.editor
        .uses(place, "index")
        .find(({ name }) => name === args.indexName);
      if (index)
        return [place.field, ...namesOf(index.sortKeyFields)].slice(
          0,
          namesOf(args.fields).length || this.#keysOf(type).length,
        );
    }
    return undefined;
  }

  #takeChild(parent: Side, columns: readonly string[]): Side | undefined {
    const facing = this.#children.filter(
      ({ type, target }) => type === parent.target && target === parent.type,
    );
    const child =
      facing.find((side) => columnsNamedBy(side).join() === columns.join()) ??
      facing.find(
        (side) =>
          facing.length === 1 &&
          (columns.length === 0 || columnsNamedBy(side).length === 0),
      );
    if (child) this.#children.splice(this.#children.indexOf(child), 1);
    return child;
  }

  /** The side whose rows the other type's columns refer to. TypeORM needs a field there too, so a missing one is added. */
  #parent(side: Side, columns: string[] | undefined): void {
    if (
      !columns?.every((field) =>
        this.editor.fieldAt({ type: side.target, field }),
      )
    )
      return;
    const child = this.#takeChild(side, columns);
    const named =
      columns.length > 0 || !child ? columns : columnsNamedBy(child);
    const keys = side.args.fields
      ? namesOf(side.args.fields)
      : this.#keysOf(side.type);
    const implied = keys.map(
      (key) =>
        `${lowerFirst(side.type)}${capitalise(side.field)}${capitalise(key)}`,
    );
    this.#relate(
      child ?? this.#addBackField(side),
      side,
      named.length > 0 ? named : implied,
      keys,
    );
    child?.done("fields", "references");
    side.done("indexName", "fields", "references");
  }

  #hasOne(side: Side): void {
    if (side.args.references)
      return this.#parent(side, namesOf(side.args.references));
    const columns = namesOf(side.args.fields);
    const facing = this.#children.filter(
      ({ type, target }) => type === side.target && target === side.type,
    );
    // Where each side names a column of its own, each is a reference of its own.
    if (
      facing.length !== 1 ||
      (columnsNamedBy(facing[0]!).length > 0 && columns.length > 0)
    )
      return this.#holder(side, columns);
    if (columnsNamedBy(facing[0]!).length > 0) return this.#parent(side, []);
    this.#holder(side, columns, this.#takeChild(side, []));
  }

  /** The side that has the columns. */
  #holder(side: Side, columns: string[], inverse?: Side): void {
    if (
      !columns.every((field) => this.editor.fieldAt({ type: side.type, field }))
    )
      return;
    const keys = this.#keysOf(side.target);
    const implied = keys.map(
      (key) =>
        `${lowerFirst(side.type)}${capitalise(side.field)}${capitalise(key)}`,
    );
    this.#relate(side, inverse, columns.length > 0 ? columns : implied, keys);
    for (const each of [side, inverse]) each?.done("fields", "references");
  }

  #relate(
    owner: FieldPlace,
    inverse: FieldPlace | undefined,
    columns: string[],
    keys: string[],
  ): void {
    const { editor } = this;
    const declared = editor.fieldAt({ type: owner.type, field: columns[0]! });
    const isKey =
      keys.slice(0, columns.length).join() ===
      this.#keysOf(editor.fieldAt(owner)!.type).join();
    relate(editor, {
      owner,
      inverse,
      // A database only lets a foreign key refer to a whole key.
      options: {
        nullable: declared?.isNullable,
        createForeignKeyConstraints: isKey ? undefined : false,
      },
      joins: columns
        .slice(0, keys.length)
        .map((name, index) => ({ name, referencedColumnName: keys[index] })),
    });
  }

  #addBackField({ type, target, field }: Side): FieldPlace {
    const place = { type: target, field: lowerFirst(type) };
    if (this.editor.fieldAt(place)) place.field += capitalise(field);
    while (this.editor.fieldAt(place)) place.field += "_";
    this.editor.addField(
      place,
      { type, isNullable: true, isList: false },
      "last",
    );
    this.editor.say(place, "hidden");
    return place;
  }
}

const columnsNamedBy = ({ args }: Reading): string[] =>
  namesOf(args.fields ?? args.references);
const lowerFirst = (name: string): string =>
  name[0]!.toLowerCase() + name.slice(1);
