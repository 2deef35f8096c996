// What `EntitySchema<T>` and a `target` class say about a class's members wins over what the columns imply.

import {
  globalSymbol,
  nullableType,
  referenceType,
  type Property,
  type TypeNode,
} from "@schemawright/emit";
import type { EntityColumn } from "@schemawright/tables";
import type { DeclaredProperty } from "../application";
import { inferredType, isNullable } from "./columnType";
import type { EntityContext } from "./context";

function adopted(
  property: Property,
  declared: DeclaredProperty,
  type: TypeNode,
): Property {
  const {
    isOptional,
    isReadonly,
    modifier,
    initializer,
    copiedDecorators,
    isInherited,
  } = declared;
  const isDeclared = property.isDeclared || isInherited;
  return {
    ...property,
    type,
    isOptional,
    isReadonly,
    modifier,
    initializer,
    copiedDecorators,
    isDeclared,
  };
}

export function withDeclaredColumn(
  property: Property,
  column: EntityColumn,
  context: EntityContext,
): Property {
  const { declared: owner, entity, options, problems } = context;
  const declared = owner?.properties.get(column.name);
  if (!declared) return property;
  if (options.propertyTypes?.[`${entity.schemaName}.${column.name}`])
    return adopted(property, declared, property.type);
  const type = declared.type();
  // Entities that share a declaration get the same warning, which is then given once.
  const location = declared.location ?? problems.locate(column.path);
  const warn = (message: string, fix?: string): void =>
    problems.report.warning("declared-type", message, { location, fix });
  // The compiler infers `unknown` for each column of a schema that has no `T`.
  if (!type && declared.text !== "unknown")
    warn(
      `The type ${declared.text} cannot be named from another file, so the column's own is used.`,
      "Give it a name, and export that.",
    );

  const kind = column.options.transformer
    ? undefined
    : kindOf(inferredType(column, options, undefined));
  if (type && kind && !declared.accepts(kind))
    warn(
      `${column.name} is declared as ${declared.text}, but the driver returns ${kind === "array" ? "an array" : `a ${kind}`}.`,
      "The class keeps the declared type. Correct it, or add a transformer.",
    );
  else if (
    type &&
    isNullable(column) &&
    !column.options.transformer &&
    declared.refusesNull
  )
    warn(
      `${column.name} is declared as ${declared.text}, but its column can be null.`,
      "The class keeps the declared type.",
    );
  return adopted(property, declared, type ?? property.type);
}

function kindOf(type: TypeNode): string | undefined {
  if (typeof type === "string")
    return /^(string|number|boolean)$/.test(type) ? type : undefined;
  if (type.kind === "union") {
    const kinds = new Set(type.members.map(kindOf));
    return kinds.size === 1 ? [...kinds][0] : undefined;
  }
  if (type.kind === "literal") return typeof type.value;
  if (type.kind === "reference")
    return type.symbol.name === "Date" ? "Date" : undefined;
  return type.kind === "array" ? "array" : undefined;
}

const withoutNull = (type: TypeNode): TypeNode =>
  typeof type === "object" && type.kind === "union" ? type.members[0]! : type;

/** A relation or an embedded holds the generated class, and is as optional and as nullable as it was declared. */
export function withDeclaredShape(
  property: Property,
  { declared: owner }: EntityContext,
): Property {
  const declared = owner?.properties.get(property.name);
  if (!declared) return property;
  const own = declared.hasOwnShape && !property.isDeclared && declared.type();
  if (own) return adopted(property, declared, own);
  const { type } = property;
  // A lazy relation.
  if (
    property.isDeclared &&
    typeof type === "object" &&
    type.kind === "reference"
  ) {
    const loaded = declared.text.includes("null")
      ? type.args![0]!
      : withoutNull(type.args![0]!);
    return adopted(
      property,
      declared,
      referenceType(globalSymbol("Promise"), loaded),
    );
  }
  return adopted(
    property,
    declared,
    declared.allowsNull ? nullableType(withoutNull(type)) : withoutNull(type),
  );
}

export function withDeclaredType(
  property: Property,
  { declared: owner }: EntityContext,
): Property {
  const declared = owner?.properties.get(property.name);
  return declared
    ? adopted(property, declared, declared.type() ?? property.type)
    : property;
}

/** The declared properties that are not stored. */
export function transientProperties(
  isStored: (name: string) => boolean,
  { declared }: EntityContext,
): Property[] {
  return [...(declared?.properties ?? [])].flatMap(([name, property]) =>
    isStored(name) || property.isInherited
      ? []
      : adopted(
          { kind: "property", name, decorators: [], type: "any" },
          property,
          property.type() ?? "any",
        ),
  );
}
