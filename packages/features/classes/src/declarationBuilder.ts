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
  fieldMap,
  type TypeDefinition,
  type TypeWithFields,
} from "@schemawright/schema";
import { baseNameOf, inheritsField } from "./baseClasses";
import type { Decorators } from "./decorators";
import { initializerOf } from "./defaultValues";
import { enumDeclarations } from "./enums";
import { symbolOfEntry } from "./importsMap";
import type { ClassDraft, PropertyDraft, WithDirectives } from "./preset";
import type { PresetRun } from "./presetRun";
import type { TypeTable } from "./typeTable";

function docOf(owner: Annotated): Documentation {
  return { text: owner.description, deprecated: deprecationOf(owner) };
}

function withDirectives<Piece extends Annotated>(
  piece: Piece,
): WithDirectives<Piece> {
  return (
    piece.directives ? piece : { ...piece, directives: {} }
  ) as WithDirectives<Piece>;
}

/** Builds the TypeScript declarations of one GraphQL type. */
export class DeclarationBuilder {
  /** For each declaration, the path in the model of the type or field that it stands for. */
  readonly origins = new Map<string, ObjectPath>();
  constructor(
    readonly table: TypeTable,
    readonly decorators: Decorators,
    readonly presets: PresetRun,
  ) {}

  build(name: string, definition: TypeDefinition): Declaration[] {
    const own = this.table.isClass(name)
      ? this.#class(name, definition as TypeWithFields)
      : undefined;
    const main = own?.declaration ?? this.#otherDeclaration(name, definition);
    const argumentClasses = this.#argumentClasses(name, definition);
    const declarations =
      main?.kind === "enum"
        ? enumDeclarations(main, this.table.options.enums)
        : main
          ? [main]
          : [];
    const properties = own ? own.properties.slice() : [];
    argumentClasses.forEach((each) => {
      declarations.push(each.declaration);
      for (const property of each.properties) properties.push(property);
    });
    const draft = {
      name,
      definition: withDirectives(definition),
      class: own,
      argumentClasses,
      declarations,
    };

    const types = properties.map(({ property }) => property.type);
    this.presets.apply(draft);
    this.decorators.ledger.markDecorators(draft.declarations);
    // Only now is it known which properties are decorated.
    properties.forEach(({ property, field }, index) => {
      if (property.decorators.length > 0 && property.type === types[index])
        property.type = this.table.typeOf(field, true);
    });
    for (const each of draft.declarations)
      if ("name" in each) this.origins.set(each.name, [name]);
    for (const [key, { declaration }] of argumentClasses)
      this.origins.set(declaration.name, [name, "fields", key]);
    return draft.declarations;
  }

  #otherDeclaration(
    name: string,
    type: TypeDefinition,
  ): Declaration | undefined {
    const site = { owner: type, path: [name] };
    const head = { name: this.table.exportName(name), doc: docOf(type) };
    switch (type.type) {
      case "Input":
        return { ...head, kind: "alias", type: this.#oneOf(name, type) };
      case "Interface": {
        this.decorators.refuse(site, "an interface");
        const members = Object.entries(type.fields).map(([key, field]) =>
          this.#signature(key, field, name, "an interface"),
        );
        return {
          ...head,
          kind: "interface",
          extends: this.#interfaces(type),
          members,
        };
      }
      case "Enum":
        this.decorators.refuse(site, "an enum");
        return {
          ...head,
          kind: "enum",
          members: type.fields.map((value) =>
            this.#enumMember(name, type, value),
          ),
        };
      case "Union":
        this.decorators.refuse(site, "a union");
        return {
          ...head,
          kind: "alias",
          type: unionType(
            type.types.map((member) => this.table.namedType(member)),
          ),
        };
      default:
        this.decorators.refuse(site, "a scalar");
        return undefined;
    }
  }

  #class(name: string, type: TypeWithFields): ClassDraft {
    const { model, options } = this.table;
    const decorators = this.decorators.of(this.decorators.siteAt([name]));
    const base = this.#base(name);
    const properties = Object.keys(type.fields).map((key) =>
      this.#property(key, type.fields[key]!, [name, "fields", key]),
    );
    for (const { property } of base ? properties : [])
      property.isDeclared = inheritsField(model, name, property.name, options);
    const declaration: ClassDeclaration = {
      kind: "class",
      name: this.table.exportName(name),
      doc: docOf(type),
      decorators,
      isAbstract: type.type === "Interface",
      extends: base,
      implements: this.#interfaces(type),
      members: properties.map(({ property }) => property),
    };
    return { declaration, properties };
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

  #property(name: string, field: Field, path: ObjectPath): PropertyDraft {
    const property: Property = {
      kind: "property",
      name,
      doc: docOf(field),
      decorators: this.decorators.ofField(field, path),
      type: this.table.typeOf(field),
      isOptional: field.isNullable,
      isDeclared: false,
      initializer: initializerOf(field, path, this.table),
    };
    return { field: withDirectives(field), path, property };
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
    type: TypeDefinition,
  ): Map<string, ClassDraft> {
    const classes = new Map<string, ClassDraft>();
    const fields = fieldMap(type);
    for (const key in fields) {
      const { args } = fields[key]!;
      if (!args) continue;
      const properties = Object.keys(args).map((argument) =>
        this.#property(argument, args[argument]!, [
          name,
          "fields",
          key,
          "args",
          argument,
        ]),
      );
      if (properties.length === 0) continue;
      const className = this.table.extraExport(`${name}${capitalise(key)}Args`);
      classes.set(key, {
        properties,
        declaration: {
          kind: "class",
          name: className,
          decorators: [],
          members: properties.map(({ property }) => property),
        },
      });
    }
    return classes;
  }

  /** One object type for each member, in which the others cannot be present. */
  #oneOf(name: string, type: InputType): TypeNode {
    const place = "a @oneOf input";
    this.decorators.refuse({ owner: type, path: [name] }, place);
    const members = Object.entries(type.fields).map(([key, field]) =>
      this.#signature(key, { ...field, isNullable: false }, name, place),
    );
    const { members: count, model } = this.table;
    let names = 0;
    for (const member of members) names += count.weigh(member.name);
    count.add(members.length * names, () => locate(model, [name]));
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
