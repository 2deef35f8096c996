import { loadedRelations } from "@schemawright/api";
import {
  takeHidden,
  VALUE_SCALAR,
  type PresetContext,
} from "@schemawright/classes";
import { own, type ObjectPath } from "@schemawright/diagnostics";
import { capitalise } from "@schemawright/emit";
import {
  BUILT_IN_DIRECTIVES,
  BUILT_IN_SCALARS,
  fieldEntries,
  fieldMap,
  interfacesOf,
  rootTypesOf,
  typeNamed,
  typesOf,
  type Field,
  type InterfaceType,
  type Operation,
  type TypeDefinition,
} from "@schemawright/schema";
import type { Framework } from "./framework";
import { Guards } from "./guards";
import { Subgraph } from "./subgraph";

function mayHide(fields: Readonly<Record<string, Field>>): boolean {
  for (const key in fields) {
    const { decorators, directives, args } = fields[key]!;
    if ((decorators ?? directives)?.hidden || (args && mayHide(args)))
      return true;
  }
  return false;
}

/** What is decided for the schema as a whole, and what of it a framework cannot express. */
export class SchemaPlan {
  readonly roots = new Map<string, Operation>();
  /** The types that no root leads to, which the framework has to be told about. */
  readonly orphans: string[] = [];
  readonly guards: Guards;
  readonly subgraph: Subgraph | undefined;
  readonly #hidden = new Set<Field>();
  readonly #loaded: ReadonlySet<Field>;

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
    this.#loaded = loadedRelations(context);
    this.guards = new Guards(context, framework);
    this.subgraph = Subgraph.of(context, framework);
    const types = typesOf(model);
    if (types.some(([, type]) => mayHide(fieldMap(type))))
      for (const [name, type] of types) this.#findHidden(name, type);
    this.#findOrphans();
    const block = model.__schemaDefinition;
    if (block?.description !== undefined)
      this.cannot(["__schemaDefinition"], "describe the schema");
    const directives = Object.keys(model.__directives ?? {}).filter(
      (name) => !BUILT_IN_DIRECTIVES.has(name) && !this.subgraph?.defines(name),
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
    return !this.roots.has(field.type) && !this.isHidden(field);
  }

  isHidden(field: Field): boolean {
    return this.#hidden.has(field);
  }

  /** Whether a field that the object holds needs a method all the same, to carry its guards. */
  isPassedThrough(owner: string, key: string, field: Field): boolean {
    return (
      this.framework.guardedParent !== undefined &&
      this.context.model[owner]!.type === "Object" &&
      !this.isMethod(owner, field) &&
      this.guards.of(owner, key).length > 0
    );
  }

  /** Root fields, fields with arguments, and relations that the crud preset loads are methods. */
  isMethod(owner: string, field: Field): boolean {
    return (
      this.roots.has(owner) ||
      this.#loaded.has(field) ||
      (field.args !== undefined && Object.keys(field.args).length > 0)
    );
  }

  #findHidden(name: string, type: TypeDefinition): void {
    const { context } = this;
    const fields = fieldEntries(type);
    for (const [key, field] of fields) {
      for (const argument in field.args)
        if (takeHidden(field.args[argument]!, context))
          this.#hidden.add(field.args[argument]!);
      const declared = interfacesOf(type).flatMap((parent) => {
        const inherited = own(
          (typeNamed(context.model, parent) as InterfaceType | undefined)
            ?.fields,
          key,
        );
        return inherited
          ? [{ parent, isHidden: takeHidden(inherited, context) }]
          : [];
      });
      if (
        !takeHidden(field, context) &&
        !declared.some(({ isHidden }) => isHidden)
      )
        continue;
      this.#hidden.add(field);
      if (this.subgraph?.keyFieldsOf(type).has(key))
        context.error(
          "invalid-directive",
          [name, "fields", key],
          `${name}.${key} cannot be hidden, since it is in a key.`,
          "Use @inaccessible.",
        );
      const open = declared.find(({ isHidden }) => !isHidden);
      if (open)
        context.error(
          "invalid-directive",
          [name, "fields", key],
          `${name}.${key} cannot be hidden, since the interface ${open.parent} shows it.`,
        );
    }
    if (
      fields.length > 0 &&
      !this.roots.has(name) &&
      fields.every(([, field]) => this.isHidden(field))
    )
      context.error(
        "invalid-directive",
        [name],
        `Every field of ${name} is hidden, and a GraphQL type needs one.`,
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

  /** Adds the types that one leads to. */
  #addReferences(name: string, found: Set<string>): void {
    const type = typeNamed(this.context.model, name);
    if (!type) return;
    if (type.type === "Union") for (const each of type.types) found.add(each);
    else if (!this.roots.has(name))
      for (const each of interfacesOf(type)) found.add(each);
    const fields = fieldMap(type);
    for (const each in fields) {
      const field = fields[each]!;
      if (!this.keeps(field)) continue;
      found.add(field.type);
      for (const key in field.args)
        if (!this.isHidden(field.args[key]!)) found.add(field.args[key]!.type);
    }
  }

  #findOrphans(): void {
    const { model } = this.context;
    const reached = new Set<string>();
    const reach = (start: string): void => {
      const found = new Set([start]);
      found.forEach((name) => {
        if (reached.size < reached.add(name).size)
          this.#addReferences(name, found);
      });
    };
    for (const root of this.roots.keys()) reach(root);
    const canBeOrphan = (name: string, { type }: TypeDefinition): boolean =>
      this.context.isClass(name) ||
      (type === "Enum" && this.framework.orphansEnums);
    // What only hidden fields lead to stays out of the schema with them.
    const concealed = new Set([...this.#hidden].map(({ type }) => type));
    for (const name of concealed)
      if (!reached.has(name)) this.#addReferences(name, concealed);
    const isConcealed = (name: string, type: TypeDefinition): boolean =>
      concealed.has(name) &&
      !interfacesOf(type).some((parent) => reached.has(parent)) &&
      !this.subgraph?.isResolvable(type);
    const unreached = typesOf(model).filter(([name]) => !reached.has(name));
    for (const [name, type] of unreached) {
      if (
        reached.has(name) ||
        !canBeOrphan(name, type) ||
        isConcealed(name, type)
      )
        continue;
      this.orphans.push(name);
      reach(name);
    }
    for (const [name] of unreached) {
      if (
        !reached.has(name) &&
        !concealed.has(name) &&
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
