import {
  isDecimalScalar,
  scalarMapping,
  type ClassOptions,
} from "@schemawright/classes";
import { fieldEntries, typeNamed, type Field } from "@schemawright/schema";
import { listOf, optional, required, type AddedTypes } from "./addedTypes";
import { isHidden } from "./apiTables";
import { type ApiColumn, type ApiRelation, type ApiTable } from "./plan";

const JOINERS = ["and", "or", "not"];

const askable = ({ columns }: ApiTable): ApiColumn[] =>
  columns.filter((each) => each.isComparable && isOpen(each));

const askableRelations = ({ relations }: ApiTable): ApiRelation[] =>
  relations.filter((each) => each.isResolved && isOpen(each));

/** A filter or an order on what someone may not see would give its values away. */
const isOpen = ({ isGuarded, isWithheld }: ApiColumn | ApiRelation): boolean =>
  !isGuarded && !isWithheld;

/** The arguments that pick, order and page rows, and the types that they need. */
export class ReadArguments {
  constructor(
    readonly types: AddedTypes,
    readonly options: ClassOptions,
  ) {}

  /** The type of an `id`. */
  keyOf(table: ApiTable): string {
    const { key } = table;
    return key.length === 1
      ? key[0]!.field.type
      : this.types.input("Key", table.name, () =>
          key.map(({ name, field }) => [name, required(field.type)]),
        );
  }

  filtering(table: ApiTable): Record<string, Field> {
    return { where: optional(this.#where(table)) };
  }

  listing(table: ApiTable): Record<string, Field> {
    return {
      ...this.filtering(table),
      ...(askable(table).length > 0 && {
        orderBy: listOf(optional(this.#orderBy(table))),
      }),
      take: optional("Int"),
      skip: optional("Int"),
    };
  }

  #filter(type: string): string {
    const isEnum = typeNamed(this.types.model, type)?.type === "Enum";
    const mapping = isEnum
      ? undefined
      : scalarMapping(type, this.options.scalars);
    // Databases do not agree on the order of an enum.
    const isOrdered = !isEnum && mapping !== "boolean";
    const isText = mapping === "string" && !isDecimalScalar(type);
    const each = (names: string, of: string) =>
      names.split(" ").map((name): [string, Field] => [name, optional(of)]);
    return this.types.input("Filter", type, () => [
      ...each("eq ne", type),
      ["in", listOf(optional(type))],
      ...(isOrdered ? each("lt lte gt gte", type) : []),
      ...(isText ? each("contains startsWith endsWith", "String") : []),
      ["isNull", optional("Boolean")],
    ]);
  }

  /** The offline store reads this, to know whether it can ask for the changed rows alone. */
  #updateTimeOf({ name, columns, relations }: ApiTable): string {
    const { model } = this.types;
    const followed = [
      ...columns,
      ...relations.filter(({ isOwner, field }) => isOwner && !field.isList),
    ];
    const others = fieldEntries(model[name]!)
      .map(([field]) => field)
      .filter(
        (field) =>
          !followed.some((each) => each.name === field) &&
          !isHidden(model, this.options, name, field),
      );
    return `The time of the row's last change${others.length > 0 ? `, not counting ${others.join(", ")}` : ""}.`;
  }

  #where(table: ApiTable): string {
    return this.types.input("Where", table.name, () => {
      const own = [
        ...askable(table).map(
          ({ name, field, isUpdateTime }): [string, Field] => [
            name,
            {
              ...optional(this.#filter(field.type)),
              ...(isUpdateTime && { description: this.#updateTimeOf(table) }),
            },
          ],
        ),
        ...askableRelations(table).map(
          ({ name, field, target }): [string, Field] => [
            name,
            optional(
              field.isList ? this.#listFilter(target) : this.#where(target),
            ),
          ],
        ),
      ];
      const self = optional(this.#where(table));
      return [
        ...own.filter(([name]) => !JOINERS.includes(name)),
        ["and", listOf(self)],
        ["or", listOf(self)],
        ["not", self],
      ];
    });
  }

  #listFilter(table: ApiTable): string {
    return this.types.input("ListFilter", table.name, () =>
      ["some", "none", "every"].map((name) => [
        name,
        optional(this.#where(table)),
      ]),
    );
  }

  #orderBy(table: ApiTable): string {
    const direction = this.types.named(
      "direction",
      "",
      "SortDirection",
      () => ({ type: "Enum", fields: ["ASC", "DESC"] }),
    );
    return this.types.input("OrderBy", table.name, () => [
      ...askable(table).map(({ name }): [string, Field] => [
        name,
        optional(direction),
      ]),
      ...askableRelations(table)
        .filter(
          ({ field, target }) => !field.isList && askable(target).length > 0,
        )
        .map(({ name, target }): [string, Field] => [
          name,
          optional(this.#orderBy(target)),
        ]),
    ]);
  }
}
