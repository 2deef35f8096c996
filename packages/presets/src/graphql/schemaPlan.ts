import { VALUE_SCALAR, type PresetContext } from "@schemawright/classes";
import type { ObjectPath } from "@schemawright/diagnostics";
import { capitalise } from "@schemawright/emit";
import {
  BUILT_IN_DIRECTIVES,
  BUILT_IN_SCALARS,
  fieldEntries,
  interfacesOf,
  rootTypesOf,
  typeNamed,
  typesOf,
  type Field,
  type Operation,
  type TypeDefinition,
} from "@schemawright/schema";
import type { Framework } from "./framework";

/** What is decided for the schema as a whole, and what of it a framework cannot express. */
export class SchemaPlan {
  readonly roots = new Map<string, Operation>();
  /** The types that no root leads to, which the framework has to be told about. */
  readonly orphans: string[] = [];

  constructor(
    readonly context: PresetContext,
    readonly framework: Framework,
  ) {
    const { model } = context;
    for (const [operation, name] of Object.entries(rootTypesOf(model)) as [
      Operation,
      string,
    ][])
      this.#addRoot(operation, name);
    this.#findOrphans();
    const block = model.__schemaDefinition;
    if (block?.description !== undefined)
      this.cannot(["__schemaDefinition"], "describe the schema");
    const directives = Object.keys(model.__directives ?? {}).filter(
      (name) => !BUILT_IN_DIRECTIVES.has(name),
    );
    if (directives.length > 0) {
      this.cannot(
        ["__directives", directives[0]!],
        `define directives with decorators (@${directives.join(", @")})`,
        "If clients need them, pass them in the `directives` option when you build the schema.",
      );
    }
  }

  cannot(path: ObjectPath, what: string, fix?: string): void {
    this.context.warn(
      "inexpressible",
      path,
      `${this.framework.title} cannot ${what}.`,
      fix,
    );
  }

  /** Whether a field can be in the built schema. The framework makes the root types itself, so nothing can return one. */
  keeps(field: Field): boolean {
    return !this.roots.has(field.type);
  }

  /** Root fields, and fields with arguments, are methods. */
  isMethod(owner: string, field: Field): boolean {
    return (
      this.roots.has(owner) ||
      (field.args !== undefined && Object.keys(field.args).length > 0)
    );
  }

  #addRoot(operation: Operation, name: string): void {
    const { model } = this.context;
    const type = typeNamed(model, name);
    const fixed = capitalise(operation);
    if (type?.type !== "Object" || this.roots.has(name)) {
      return this.context.error(
        "invalid-reference",
        ["__schemaDefinition", "operations", operation],
        `The ${operation} root must be an object type of its own.`,
      );
    }
    this.roots.set(name, operation);
    if (name !== fixed && typeNamed(model, fixed))
      this.context.error(
        "inexpressible",
        [fixed],
        `${this.framework.title} calls the ${operation} root ${fixed}, so no other type can have that name.`,
      );
    else if (name !== fixed)
      this.cannot([name], `name a root type, so ${name} becomes ${fixed}`);
    if (type.description !== undefined)
      this.cannot([name], `describe the root type ${name}`);
    if (interfacesOf(type).length > 0)
      this.cannot([name], `let the root type ${name} implement an interface`);
  }

  #referencesOf(name: string, type: TypeDefinition): string[] {
    const names = [
      ...(type.type === "Union"
        ? type.types
        : this.roots.has(name)
          ? []
          : interfacesOf(type)),
    ];
    for (const [, field] of fieldEntries(type)) {
      if (!this.keeps(field)) continue;
      names.push(field.type);
      for (const key in field.args) names.push(field.args[key]!.type);
    }
    return names;
  }

  #findOrphans(): void {
    const { model } = this.context;
    const reached = new Set<string>();
    const reach = (start: string): void => {
      const pending = [start];
      reached.add(start);
      for (const name of pending) {
        const type = typeNamed(model, name);
        for (const next of type ? this.#referencesOf(name, type) : [])
          if (reached.size < reached.add(next).size) pending.push(next);
      }
    };
    for (const root of this.roots.keys()) reach(root);
    const canBeOrphan = (name: string, { type }: TypeDefinition): boolean =>
      this.context.isClass(name) ||
      (type === "Enum" && this.framework.orphansEnums);
    for (const [name, type] of typesOf(model)) {
      if (reached.has(name) || !canBeOrphan(name, type)) continue;
      this.orphans.push(name);
      reach(name);
    }
    for (const [name] of typesOf(model)) {
      if (
        !reached.has(name) &&
        !BUILT_IN_SCALARS.has(name) &&
        name !== VALUE_SCALAR
      )
        this.cannot(
          [name],
          `keep ${name} in the schema, since no field uses it`,
        );
    }
  }
}
