import { scalarMapping } from "@schemawright/classes";
import { own, type Reporter } from "@schemawright/diagnostics";
import {
  arrayType,
  literalType,
  mappedType,
  nullableType,
  objectType,
  unionType,
  type PropertySignature,
  type TypeMapping,
  type TypeNode,
} from "@schemawright/emit";
import { locate, typeNamed, type Model } from "@schemawright/schema";
import {
  isRequired,
  nameOf,
  type Described,
  type Form,
  type Forms,
  type Member,
  type RowField,
  type TypeRef,
} from "@schemawright/store";

const HASURAS: Readonly<Record<string, string>> = {
  bigint: "number",
  smallint: "number",
  float8: "number",
  numeric: "number",
  date: "Date",
  time: "string",
  timetz: "string",
  bpchar: "string",
  bytea: "string",
};

function wrapped(ref: TypeRef, leaf: TypeNode, isNullable = true): TypeNode {
  if (ref.kind === "NON_NULL") return wrapped(ref.ofType!, leaf, false);
  const type =
    ref.kind === "LIST" ? arrayType(wrapped(ref.ofType!, leaf)) : leaf;
  return isNullable ? nullableType(type) : type;
}

/** The TypeScript types of rows and inputs, and the forms in which their values travel. */
export class RowTypes {
  constructor(
    readonly model: Model,
    readonly scalars: Record<string, TypeMapping> | undefined,
    readonly isHasura: boolean,
    readonly report: Reporter,
  ) {}

  #mapping(name: string): TypeMapping | undefined {
    return (
      own(this.scalars, name) ??
      ((this.isHasura && own(HASURAS, name)) ||
        (scalarMapping(name, undefined) as string | undefined))
    );
  }

  #leaf({
    member,
    inner,
    targetKey,
  }: Pick<RowField, "member" | "inner" | "targetKey">): TypeNode {
    if (inner) return objectType(inner.map((each) => this.property(each)));
    const name = nameOf((targetKey ?? member).type);
    const type = typeNamed(this.model, name);
    if (type?.type === "Enum") return unionType(type.fields.map(literalType));
    const mapping = this.#mapping(name);
    if (
      !mapping &&
      type?.type !== "Input" &&
      this.report.isFirst(`scalar ${name}`)
    )
      this.report.warning(
        "unmapped-scalar",
        `The scalar ${name} has no TypeScript type, so it is unknown.`,
        {
          location: type && locate(this.model, [name]),
          fix: 'Give it one in the "scalars" of the job.',
        },
      );
    return mapping ? mappedType(mapping) : "unknown";
  }

  property(field: RowField): PropertySignature {
    const { type, isGuarded } = field.member;
    // A field that its guard refuses is null.
    const held = isGuarded && type.kind === "NON_NULL" ? type.ofType! : type;
    return {
      name: field.name,
      type: wrapped(held, this.#leaf(field)),
    };
  }

  /** Without nested creates: each row is written through its own model, so that it is there offline too. */
  inputs(
    { fields, type }: Described,
    members: readonly Member[],
  ): PropertySignature[] {
    return members.flatMap((member) => {
      const field = fields.find(({ name }) => name === member.name);
      const isObject =
        typeNamed(this.model, nameOf(member.type))?.type === "Input";
      // The ids of a relation that the other side holds.
      const isDerived =
        !field &&
        (member.name.endsWith("Ids") ||
          type.fields!.some(({ name }) => `${name}Id` === member.name));
      if ((isObject && !field) || isDerived) return [];
      const leaf = this.#leaf(field?.inner ? field : { member });
      // An input may take null where the row cannot hold it.
      const isHeld = type.fields!.some(
        (each) => each === field?.member && each.type.kind === "NON_NULL",
      );
      return {
        name: member.name,
        type: wrapped(member.type, leaf, !isHeld),
        isOptional: !isRequired(member),
      };
    });
  }

  #form({ member, inner, targetKey }: RowField): Form | undefined {
    if (inner) return this.forms(inner);
    const name = nameOf((targetKey ?? member).type);
    const mapping = this.#mapping(name);
    if (mapping === "Date")
      return /^date$/i.test(name)
        ? "day"
        : name === "Timestamp"
          ? "epoch"
          : "time";
    return mapping === "bigint"
      ? "bigint"
      : mapping === "Uint8Array"
        ? "bytes"
        : undefined;
  }

  forms(fields: readonly RowField[]): Forms | undefined {
    const entries = fields
      .map((field) => [field.name, this.#form(field)] as const)
      .filter(([, form]) => form);
    return entries.length > 0
      ? (Object.fromEntries(entries) as Forms)
      : undefined;
  }
}
