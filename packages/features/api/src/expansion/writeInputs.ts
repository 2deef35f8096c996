import { usesOf, type ClassOptions } from "@schemawright/classes";
import { own, type Reporter } from "@schemawright/diagnostics";
import { capitalise } from "@schemawright/emit";
import {
  fieldEntries,
  inheritOrigins,
  locate,
  setDirectiveUses,
  typeNamed,
  type DirectiveUse,
  type Field,
  type ObjectType,
} from "@schemawright/schema";
import { classValidator } from "@schemawright/validation";
import {
  freeName,
  listOf,
  optional,
  required,
  type AddedTypes,
} from "./addedTypes";
import { isHidden } from "./apiTables";
import { isGuarded, withInterfaces } from "./guardUses";
import { inflected } from "./inflect";
import { canLink, type ApiRelation, type ApiTable, type Writing } from "./plan";
import type { ReadArguments } from "./readArguments";

export const isValidation = (directive: string): boolean =>
  own(classValidator, capitalise(directive)) !== undefined;

/** The inputs of `create` and `update`. */
export class WriteInputs {
  constructor(
    readonly types: AddedTypes,
    readonly neededAtTop: Set<Field>,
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
          const field = this.#copy(table.name, column.name, !isRequired);
          if (
            writing === "create" &&
            column.isRequired &&
            supplied.includes(column)
          )
            this.neededAtTop.add(field);
          return [column.name, field];
        }),
        ...relations.flatMap((relation) =>
          this.#relationFields(
            table,
            relation,
            writing === "create" && relation.isRequired,
            hasOtherWay(relation),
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
        !relation.isSetByServer &&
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
    isNeeded: boolean,
    hasOtherWay: boolean,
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
      const ids = shaped(
        (isNeeded && !hasOtherWay ? required : optional)(
          this.reading.keyOf(target),
        ),
      );
      // The offline store reads this, to tell the sides of a relation apart.
      if (relation.isKeyInTarget)
        ids.description = `Sets the foreign key in ${target.name}.`;
      else if (isNeeded && hasOtherWay) {
        ids.description = `Required, unless the ${target.name} is created in the same input.`;
        this.neededAtTop.add(ids);
      }
      fields.push([relation.idsName, ids]);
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

  /** A field's own validation, and that of its interfaces under other names. */
  #validation(owner: string, key: string): DirectiveUse[] {
    const uses: DirectiveUse[] = [];
    for (const [field] of withInterfaces(this.types.model, owner, key)) {
      const known = new Set(uses.map((use) => use.name));
      for (const use of field ? usesOf(field) : [])
        if (isValidation(use.name) && !known.has(use.name)) uses.push(use);
    }
    return uses;
  }

  #copy(owner: string, name: string, isNullable: boolean): Field {
    const source = (this.types.model[owner] as ObjectType).fields[name]!;
    const { isList, itemsNullable, description, descriptionStyle } = source;
    const definition = typeNamed(this.types.model, source.type);
    const type =
      definition?.type === "Object"
        ? this.types.input("Input", source.type, () =>
            fieldEntries(definition).map(([key, field]) => [
              key,
              this.#copy(source.type, key, field.isNullable),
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
    setDirectiveUses(field, structuredClone(this.#validation(owner, name)));
    inheritOrigins(field, [source]);
    return field;
  }
}
