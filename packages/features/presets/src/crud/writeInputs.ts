import { usesOf, type ClassOptions } from "@schemawright/classes";
import { own, type Reporter } from "@schemawright/diagnostics";
import { capitalise } from "@schemawright/emit";
import {
  fieldEntries,
  inheritOrigins,
  locate,
  setDirectiveUses,
  typeNamed,
  type Field,
  type ObjectType,
} from "@schemawright/schema";
import { classValidator } from "../class-validator/importsMap";
import {
  freeName,
  listOf,
  optional,
  required,
  type AddedTypes,
} from "./addedTypes";
import { isHidden } from "./apiTables";
import { inflected } from "./inflect";
import { isGuarded } from "./guardUses";
import { canLink, type ApiRelation, type ApiTable } from "./plan";
import type { ReadArguments } from "./readArguments";

type Writing = "create" | "update";

export const isValidation = (directive: string): boolean =>
  own(classValidator, capitalise(directive)) !== undefined;

/** The inputs of `create` and `update`. */
export class WriteInputs {
  constructor(
    readonly types: AddedTypes,
    readonly reading: ReadArguments,
    readonly options: ClassOptions,
    readonly report: Reporter,
  ) {}

  /** Undefined if there is nothing to set. */
  of(table: ApiTable, writing: Writing): string | undefined {
    const [columns, relations] = [
      this.#columns(table, writing),
      this.#relations(table, writing),
    ];
    if (columns.length + relations.length === 0) return undefined;
    return this.types.input(`${capitalise(writing)}Input`, table.name, () => {
      // A nested row gets its foreign key from its parent, and any row from a new one that is nested in it.
      const hasOtherWay = (relation: ApiRelation) =>
        relation.hasInverse || this.#canCreate(relation);
      const supplied = relations
        .filter(hasOtherWay)
        .flatMap(({ foreignKey }) => foreignKey);
      return [
        ...columns.map((column): [string, Field] => {
          const isRequired =
            writing === "create" &&
            column.isRequired &&
            !supplied.includes(column) &&
            !(column.isKey && table.fillsKey);
          return [column.name, this.#copy(column.field, !isRequired)];
        }),
        ...relations.flatMap((relation) =>
          this.#relationFields(
            table,
            relation,
            writing === "create" &&
              relation.isRequired &&
              !hasOtherWay(relation),
          ),
        ),
      ];
    });
  }

  #columns(table: ApiTable, writing: Writing): ApiTable["columns"] {
    return table.columns.filter(({ name, field, canCreate, canUpdate }) => {
      if (!(writing === "create" ? canCreate : canUpdate)) return false;
      if (this.#canBeInput(field.type)) return true;
      this.report.warning(
        "inexpressible",
        `No input can hold a whole ${field.type}, so the mutations cannot set ${table.name}.${name}.`,
        {
          location: locate(this.types.model, [table.name, "fields", name]),
          fix: "Give it the type JSON, or write a mutation of your own.",
        },
      );
      return false;
    });
  }

  #relations(table: ApiTable, writing: Writing): ApiRelation[] {
    return table.relations.filter(
      (relation) =>
        relation.isResolved &&
        !(writing === "update" && relation.isInKey) &&
        (this.#takesIds(relation) || this.#canCreate(relation)),
    );
  }

  #takesIds(relation: ApiRelation): boolean {
    return (
      canLink(relation) &&
      relation.target.key.length > 0 &&
      relation.foreignKey.length === 0
    );
  }

  #canCreate({ target }: ApiRelation): boolean {
    return (
      target.operations.has("create") &&
      target.columns.some(({ canCreate }) => canCreate)
    );
  }

  #relationFields(
    table: ApiTable,
    relation: ApiRelation,
    isRequired: boolean,
  ): [string, Field][] {
    const { name, field, target } = relation;
    const shaped = (one: Field): Field => (field.isList ? listOf(one) : one);
    const fields: [string, Field][] = [];
    if (this.#takesIds(relation)) {
      const { fields: taken } = this.types.model[table.name] as ObjectType;
      relation.idsName ??= freeName(
        field.isList ? `${inflected(name, "singular")}Ids` : `${name}Id`,
        (each) =>
          (Object.hasOwn(taken, each) &&
            !isHidden(this.types.model, this.options, table.name, each)) ||
          table.relations.some(({ idsName }) => idsName === each),
      );
      fields.push([
        relation.idsName,
        {
          ...shaped(
            (isRequired ? required : optional)(this.reading.keyOf(target)),
          ),
          // The offline store reads this, to tell the sides of a relation apart.
          ...(relation.isKeyInTarget && {
            description: `Sets the foreign key in ${target.name}.`,
          }),
        },
      ]);
    }
    const nested = this.#canCreate(relation) && this.of(target, "create");
    return nested ? [...fields, [name, shaped(optional(nested))]] : fields;
  }

  /** An object in a JSON column is replaced whole, so its input has to have all of it. */
  #canBeInput(name: string, seen = new Set<string>()): boolean {
    const { model } = this.types;
    const type = typeNamed(model, name);
    if (
      !type ||
      type.type === "Scalar" ||
      type.type === "Enum" ||
      seen.has(name)
    )
      return true;
    seen.add(name);
    return (
      type.type === "Object" &&
      !isGuarded(model, this.options, name) &&
      fieldEntries(type).every(
        ([key, field]) =>
          !field.args &&
          !isHidden(model, this.options, name, key) &&
          !isGuarded(model, this.options, name, key) &&
          this.#canBeInput(field.type, seen),
      )
    );
  }

  #copy(source: Field, isNullable: boolean): Field {
    const { isList, itemsNullable, description, descriptionStyle } = source;
    const definition = typeNamed(this.types.model, source.type);
    const type =
      definition?.type === "Object"
        ? this.types.input("Input", source.type, () =>
            fieldEntries(definition).map(([key, field]) => [
              key,
              this.#copy(field, field.isNullable),
            ]),
          )
        : source.type;
    const field: Field = {
      type,
      isNullable,
      isList,
      ...(itemsNullable && { itemsNullable }),
      ...(description !== undefined && { description, descriptionStyle }),
    };
    setDirectiveUses(
      field,
      structuredClone(usesOf(source).filter(({ name }) => isValidation(name))),
    );
    inheritOrigins(field, [source]);
    return field;
  }
}
