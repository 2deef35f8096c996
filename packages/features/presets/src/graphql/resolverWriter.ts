import { argumentsCheck, resolverCall } from "@schemawright/api";
import {
  scalarMapping,
  type Helpers,
  type PropertyDraft,
  type TypeDraft,
} from "@schemawright/classes";
import {
  call,
  capitalise,
  construct,
  generatedSymbol,
  globalSymbol,
  importedSymbol,
  local,
  mappedType,
  member,
  nullableType,
  referenceType,
  thunk,
  unionType,
  type Call,
  type ClassDeclaration,
  type CodeSymbol,
  type Expression,
  type Method,
  type MethodParameter,
  type TypeNode,
} from "@schemawright/emit";
import { fieldEntries, type Field } from "@schemawright/schema";
import type { FieldWriter } from "./fieldWriter";

const PROMISE = globalSymbol("Promise");
const RESOLVE_INFO = importedSymbol("graphql", "GraphQLResolveInfo");

const notImplemented = (what: string): Expression =>
  construct(globalSymbol("Error"), `${what} is not implemented`);

/** A field that becomes a method, with the decorators that go there with it. */
export interface MethodField {
  draft: PropertyDraft;
  decorators: Call[];
}

/** Writes the resolver class of one type. */
export class ResolverWriter {
  /** Undefined for a root type. */
  readonly #parent: CodeSymbol | undefined;

  constructor(
    readonly owner: TypeDraft,
    readonly fields: FieldWriter,
    readonly helpers: Helpers,
  ) {
    this.#parent = fields.plan.roots.has(owner.name)
      ? undefined
      : generatedSymbol(owner.class!.declaration.name);
  }

  write(
    name: string,
    decorators: readonly Call[],
    methods: readonly MethodField[],
    takesReferences: boolean,
  ): ClassDeclaration {
    const { symbol, plan } = this.fields;
    const isEntity =
      takesReferences &&
      this.#parent &&
      plan.subgraph?.isResolvable(this.owner.definition);
    return {
      kind: "class",
      name,
      decorators: [
        call(symbol("Resolver"), this.#parent && thunk(this.#parent)),
        ...decorators,
      ],
      members: [
        ...methods.map((each) => this.#method(each)),
        ...(isEntity ? [this.#referenceResolver()] : []),
      ],
    };
  }

  #parentParameter(key: string): MethodParameter {
    const { framework, guards } = this.fields.plan;
    const before = framework.guardedParent
      ? guards.of(this.owner.name, key)
      : [];
    const decorator =
      before.length > 0
        ? framework.guardedParent!(before, this.helpers)
        : call(this.fields.symbol(framework.parent));
    return {
      name: "parent",
      type: referenceType(this.#parent!),
      decorators: [decorator],
    };
  }

  get #contextType(): TypeNode {
    return mappedType(
      this.fields.plan.context.options.contextType ?? "unknown",
    );
  }

  #contextParameter(type: TypeNode): MethodParameter {
    const { symbol, plan } = this.fields;
    const decorators = [call(symbol(plan.framework.context))];
    return { name: "context", type, decorators };
  }

  #requestParameters(): MethodParameter[] {
    const decorators = [call(this.fields.symbol("Info"))];
    return [
      this.#contextParameter("unknown"),
      { name: "info", type: referenceType(RESOLVE_INFO), decorators },
    ];
  }

  #method({ draft, decorators }: MethodField): Method {
    const { owner, fields } = this;
    const { framework, roots, context, subgraph } = fields.plan;
    const { field, property } = draft;
    const { name } = property;
    const operation = roots.get(owner.name);
    const isHeld = !fields.plan.isMethod(owner.name, field);
    const crudCall = resolverCall(context, owner.name, name);
    const type = isHeld
      ? unionType([property.type, property.isOptional ? "undefined" : "never"])
      : crudCall
        ? context.typeOf(fields.outputField(draft))
        : fields.abstractTypes.resultOf(field);
    const subscription =
      operation === "subscription"
        ? framework.subscription(name, type, fields.symbol)
        : undefined;

    const parameters = this.#parent
      ? [this.#parentParameter(name)]
      : [...(subscription?.parameters ?? [])];
    const args = owner.argumentClasses.get(name)?.declaration.name;
    if (args !== undefined) {
      const symbol = generatedSymbol(owner.class!.declaration.name, args);
      parameters.push({
        name: "args",
        type: referenceType(symbol),
        decorators: [
          call(
            fields.symbol("Args"),
            framework.argumentsType(thunk(symbol)),
            crudCall ? undefined : argumentsCheck(context, symbol),
          ),
        ],
      });
    }
    const answer = isHeld
      ? member(local("parent"), name)
      : crudCall?.(args === undefined ? {} : local("args"));
    if (!answer) parameters.push(this.#contextParameter(this.#contextType));
    else if (!isHeld) parameters.push(...this.#requestParameters());
    // A method called `constructor` or `toString` would replace what the framework relies on.
    const isTaken =
      name in Object.prototype ||
      name === "then" ||
      (framework.hooks?.includes(name) ?? false);
    const options = {
      name: isTaken ? name : undefined,
      ...subscription?.options,
    };
    const deprecated = property.doc?.deprecated;
    return {
      kind: "method",
      name: isTaken ? `${name}$` : name,
      decorators: [
        ...fields.decorators(
          operation ? capitalise(operation) : framework.fieldResolver,
          draft,
          false,
          options,
        ),
        ...fields.directives(
          operation && subgraph?.takeFromRoot(owner.definition, field),
        ),
        ...decorators,
      ],
      doc: deprecated === undefined ? undefined : { deprecated },
      parameters,
      returnType: referenceType(PROMISE, subscription?.result ?? type),
      body: answer && [{ kind: "return", value: answer }],
      throws: notImplemented(`${owner.name}.${name}`),
    };
  }

  /** No scalar parses a reference, so a bigint or a date in a key arrives as it was sent. */
  #representation(type: TypeNode): TypeNode {
    const { context, subgraph } = this.fields.plan;
    const keys = subgraph!.keyFieldsOf(this.owner.definition);
    const fields = fieldEntries(this.owner.definition).filter(([name]) =>
      keys.has(name),
    );
    const isParsed = (field: Field): boolean =>
      /^(bigint|Date)$/.test(
        String(scalarMapping(field.type, context.options.scalars)),
      );
    if (!fields.some(([, field]) => isParsed(field)))
      return referenceType(globalSymbol("Partial"), type);
    const members = fields.map(([name, field]) => ({
      name,
      type: isParsed(field)
        ? unionType(["string", "number"])
        : context.typeOf(field),
    }));
    return referenceType(globalSymbol("Partial"), { kind: "object", members });
  }

  #referenceResolver(): Method {
    const { resolveReference } = this.fields.plan.framework;
    const type = referenceType(this.#parent!);
    return {
      kind: "method",
      name: "resolveReference",
      doc: {
        text: "Finds the object that another subgraph refers to by a key.",
      },
      decorators: resolveReference
        ? [call(this.fields.symbol(resolveReference))]
        : [],
      parameters: [
        {
          name: "reference",
          type: this.#representation(type),
          decorators: [],
        },
        // With TypeGraphQL the application calls this method, and may have no context to give.
        {
          name: "context",
          type: this.#contextType,
          decorators: [],
          isOptional: true,
        },
      ],
      returnType: referenceType(PROMISE, nullableType(type)),
      throws: notImplemented(`The reference resolver of ${this.owner.name}`),
    };
  }
}
