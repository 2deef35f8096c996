import { own, type ObjectPath } from "@schemawright/diagnostics";
import {
  capitalise,
  globalSymbol,
  unionType,
  type ClassDeclaration,
  type CodeSymbol,
  type Declaration,
  type Documentation,
  type Property,
  type PropertySignature,
  type TypeNode,
} from "@schemawright/emit";
import {
  deprecationOf,
  interfacesOf,
  locate,
  typeNamed,
  type Annotated,
  type EnumType,
  type Field,
  type InputType,
  type InterfaceType,
  type ObjectType,
  type TypeDefinition,
  type TypeWithFields,
} from "@schemawright/schema";
import { baseNameOf, inheritsField } from "./baseClasses";
import type { Decorators } from "./decorators";
import { initializerOf } from "./defaultValues";
import { symbolOfEntry } from "./importsMap/entries";
import type { TypeTable } from "./typeTable";

function docOf(owner: Annotated): Documentation {
  return { text: owner.description, deprecated: deprecationOf(owner) };
}

/** Builds the TypeScript declarations of one GraphQL type. */
export class DeclarationBuilder {
  constructor(
    readonly table: TypeTable,
    readonly decorators: Decorators,
  ) {}

  build(name: string, type: TypeDefinition): Declaration[] {
    const site = { owner: type, path: [name] };
    const head = { name: this.table.exportName(name), doc: docOf(type) };
    switch (type.type) {
      case "Object":
        return [this.#class(name, type), ...this.#argumentClasses(name, type)];
      case "Input":
        return [
          own(type.directives, "oneOf")
            ? { ...head, kind: "alias", type: this.#oneOf(name, type) }
            : this.#class(name, type),
        ];
      case "Interface": {
        this.decorators.refuse(site, "an interface");
        const members = Object.entries(type.fields).map(([key, field]) =>
          this.#signature(key, field, name, "an interface"),
        );
        return [
          {
            ...head,
            kind: "interface",
            extends: this.#interfaces(type),
            members,
          },
          ...this.#argumentClasses(name, type),
        ];
      }
      case "Enum":
        this.decorators.refuse(site, "an enum");
        return [
          {
            ...head,
            kind: "enum",
            members: type.fields.map((value) =>
              this.#enumMember(name, type, value),
            ),
          },
        ];
      case "Union":
        this.decorators.refuse(site, "a union");
        return [
          {
            ...head,
            kind: "alias",
            type: unionType(
              type.types.map((member) => this.table.namedType(member)),
            ),
          },
        ];
      case "Scalar":
        this.decorators.refuse(site, "a scalar");
        return [];
    }
  }

  #class(name: string, type: ObjectType | InputType): ClassDeclaration {
    const { model, options } = this.table;
    return {
      kind: "class",
      name: this.table.exportName(name),
      doc: docOf(type),
      decorators: this.decorators.of({
        owner: type,
        path: [name],
        keys: type.type === "Object" ? ["*", name] : [name],
      }),
      extends: this.#base(name),
      implements: this.#interfaces(type),
      members: Object.entries(type.fields).map(([key, field]) => {
        const property = this.#property(
          key,
          field,
          [name, "fields", key],
          `${name}.${key}`,
        );
        if (inheritsField(model, name, key, options))
          property.isDeclared = true;
        return property;
      }),
    };
  }

  #base(name: string): CodeSymbol | undefined {
    const { model, options, report } = this.table;
    const base = baseNameOf(model, name, options);
    if (base === undefined) return undefined;
    const symbol = typeNamed(model, base)
      ? this.table.symbolOf(base)
      : symbolOfEntry(base, own(options.importsMap, base));
    if (!symbol && report.isFirst(`base ${base}`)) {
      report[options.validate ? "error" : "warning"](
        "invalid-reference",
        `The base class ${base} is neither in the schema nor in the imports map.`,
        {
          location: locate(model, [name]),
          fix: "Add it to the imports map, unless it is a global.",
        },
      );
    }
    return symbol ?? globalSymbol(base);
  }

  #interfaces(type: TypeWithFields): CodeSymbol[] {
    return interfacesOf(type).flatMap(
      (parent) => this.table.symbolOf(parent) ?? [],
    );
  }

  #property(
    name: string,
    field: Field,
    path: ObjectPath,
    key: string,
  ): Property {
    const decorators = this.decorators.of({
      owner: field,
      path,
      field,
      keys: [key],
    });
    return {
      kind: "property",
      name,
      doc: docOf(field),
      decorators,
      type: this.table.typeOf(field, decorators.length > 0),
      isOptional: field.isNullable,
      initializer: initializerOf(field, path, this.table),
    };
  }

  #signature(
    name: string,
    field: Field,
    owner: string,
    place: string,
  ): PropertySignature {
    this.decorators.refuse(
      { owner: field, path: [owner, "fields", name], field },
      place,
    );
    return {
      name,
      doc: docOf(field),
      type: this.table.typeOf(field),
      isOptional: field.isNullable,
    };
  }

  #argumentClasses(
    name: string,
    type: ObjectType | InterfaceType,
  ): ClassDeclaration[] {
    return Object.entries(type.fields).flatMap(
      ([key, { args = {} }]): ClassDeclaration[] => {
        const members = Object.entries(args).map(([argument, field]) =>
          this.#property(
            argument,
            field,
            [name, "fields", key, "args", argument],
            `${name}.${key}.${argument}`,
          ),
        );
        return members.length === 0
          ? []
          : [
              {
                kind: "class",
                name: this.table.extraExport(`${name}${capitalise(key)}Args`),
                decorators: [],
                members,
              },
            ];
      },
    );
  }

  /** One object type for each member, in which the others cannot be present. */
  #oneOf(name: string, type: InputType): TypeNode {
    const place = "a @oneOf input";
    this.decorators.refuse({ owner: type, path: [name] }, place);
    const members = Object.entries(type.fields).map(([key, field]) =>
      this.#signature(key, { ...field, isNullable: false }, name, place),
    );
    const absent = ({ name: key }: PropertySignature): PropertySignature => ({
      name: key,
      type: "never",
      isOptional: true,
    });
    return unionType(
      members.map((chosen) => ({
        kind: "object",
        members: [
          chosen,
          ...members.filter((other) => other !== chosen).map(absent),
        ],
      })),
    );
  }

  #enumMember(
    name: string,
    type: EnumType,
    value: string,
  ): { name: string; value: string; doc: Documentation } {
    const details = own(type.values, value) ?? {};
    this.decorators.refuse(
      { owner: details, path: [name, "values", value] },
      "an enum value",
    );
    return { name: value, value, doc: docOf(details) };
  }
}
