import { CRUD_PACKAGE, resolverCall } from "@schemawright/api";
import { isGuardName } from "@schemawright/classes";
import {
  generatedSymbol,
  type CodeSymbol,
  type ResolverFacts,
  type Unit,
} from "@schemawright/emit";
import { fieldMap, typesOf, type Field } from "@schemawright/schema";
import type { SchemaPlan } from "./schemaPlan";

/** Their decorators are about the data that an object holds, and mean nothing on a resolver. */
export const DATA_PACKAGES: ReadonlySet<string | undefined> = new Set([
  "typeorm",
  "class-validator",
  "class-transformer",
  CRUD_PACKAGE,
]);

/** A type has at most one class of each. */
export interface Resolvers {
  /** For people to fill in. Unless resolvers are separate, it has the methods of `@crud` too. */
  own?: CodeSymbol;
  crud?: CodeSymbol;
}

/** Names the resolver classes of every type, so that a partial run agrees with a full one. */
export class ResolverClasses {
  readonly byType = new Map<string, Resolvers>();

  constructor(readonly plan: SchemaPlan) {
    const { context, subgraph } = plan;
    for (const [name, type] of typesOf(context.model)) {
      const found: Resolvers = {};
      const fields = fieldMap(type);
      for (const key in fields) {
        const role = this.roleOf(name, key, fields[key]!);
        if (role) found[role] ??= this.#claim(name, role);
        if (found.own && !context.options.separateResolvers) break;
      }
      if (subgraph?.isResolvable(type) && context.isClass(name))
        found.own ??= this.#claim(name, "own");
      if (found.own || found.crud) this.byType.set(name, found);
    }
  }

  #claim(type: string, role: keyof Resolvers): CodeSymbol {
    const { options, symbolOf, claimName } = this.plan.context;
    const name = claimName(`${type}${role === "crud" ? "Crud" : ""}Resolver`);
    const unit = options.separateResolvers
      ? name
      : (symbolOf(type)?.unit ?? type);
    return generatedSymbol(unit, name);
  }

  /** Which class has the method of a field. Undefined for a field that has none. */
  roleOf(type: string, key: string, field: Field): keyof Resolvers | undefined {
    const { plan } = this;
    const { context } = plan;
    const hasMethod =
      (plan.isMethod(type, field) || plan.isPassedThrough(type, key, field)) &&
      plan.keeps(field);
    if (!hasMethod) return undefined;
    return context.options.separateResolvers && resolverCall(context, type, key)
      ? "crud"
      : "own";
  }

  all(): CodeSymbol[] {
    return [...this.byType.values()].flatMap(classesOf);
  }

  /** Each gets its class once the types are written. */
  units(): Unit[] {
    if (!this.plan.context.options.separateResolvers) return [];
    return this.all().map(({ name }) => ({
      name,
      kind: "resolver",
      isLast: true,
    }));
  }

  facts(): ResolverFacts {
    const { separateResolvers } = this.plan.context.options;
    return {
      dataPackages: DATA_PACKAGES,
      isGuardName,
      guardsProperties: !this.plan.framework.guardedParent,
      heirs: new Map(
        [...(separateResolvers ? this.byType : [])].map(([type, resolvers]) => [
          resolvers.own?.name ?? `${type}Resolver`,
          classesOf(resolvers).map(({ name }) => name),
        ]),
      ),
    };
  }
}

const classesOf = ({ own: first, crud }: Resolvers): CodeSymbol[] =>
  [first, crud].filter((symbol) => symbol !== undefined);
