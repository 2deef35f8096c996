import {
  didYouMean,
  formatPath,
  messageOf,
  own,
  Reporter,
  type DiagnosticCode,
  type Location,
  type ObjectPath,
} from "@schemawright/diagnostics";
import * as graphql from "graphql";
import type { Config, FieldSpec, SchemaSpec, TypeSpec, TypeUse } from "./spec";

const CLASSES = {
  Object: graphql.GraphQLObjectType,
  Interface: graphql.GraphQLInterfaceType,
  Input: graphql.GraphQLInputObjectType,
  Enum: graphql.GraphQLEnumType,
  Union: graphql.GraphQLUnionType,
  Scalar: graphql.GraphQLScalarType,
};

/** Builds and validates a schema. Types may refer to each other in any order. */
export function buildFromSpec(
  spec: SchemaSpec,
  locate: (path: ObjectPath) => Location = (path) => ({
    path: formatPath(path),
  }),
): graphql.GraphQLSchema {
  return new Builder(spec, locate).build();
}

class Builder {
  readonly #report = new Reporter();
  readonly #fitting = new Map<unknown, string>();
  readonly #types = new Map<string, graphql.GraphQLNamedType>(
    graphql.specifiedScalarTypes.map((type) => [type.name, type]),
  );

  constructor(
    readonly spec: SchemaSpec,
    readonly locate: (path: ObjectPath) => Location,
  ) {}

  build(): graphql.GraphQLSchema {
    const {
      types,
      known = {},
      roots,
      extraTypes = [],
      directives,
      config,
    } = this.spec;
    for (const [name, type] of Object.entries(known))
      this.#types.set(name, type);
    for (const type of types) {
      if (this.#types.has(type.name))
        this.#error(
          "conflicting-definition",
          type.path,
          `The type ${type.name} is defined twice.`,
        );
      else
        this.#guarded(type.path, () =>
          this.#types.set(type.name, this.#create(type)),
        );
    }
    this.#report.throwIfErrors();
    for (const type of types) this.#check(type);
    for (const use of extraTypes) this.#checkUse(use, () => true, "");
    for (const { type } of directives?.flatMap(({ args }) => args) ?? [])
      this.#checkUse(type, graphql.isInputType, "an input type");
    this.#report.throwIfErrors();

    const schema = this.#guarded([], () => {
      const own = directives?.map(
        ({ args, config: rest }) =>
          new graphql.GraphQLDirective({
            ...rest,
            args: this.#fields(args),
          } as never),
      );
      return new graphql.GraphQLSchema({
        ...(own && {
          directives: [
            ...graphql.specifiedDirectives.filter(
              ({ name }) => !own.some((each) => each.name === name),
            ),
            ...own,
          ],
        }),
        ...config,
        assumeValid: this.spec.isInert || (config?.assumeValid as boolean),
        ...Object.fromEntries(
          Object.entries(roots).map(([operation, name]) => [
            operation,
            name && this.#types.get(name),
          ]),
        ),
        types: [
          ...types.map(({ name }) => this.#types.get(name)!),
          ...extraTypes.map(
            (use) => this.#type(use) as graphql.GraphQLNamedType,
          ),
        ],
      });
    });
    for (const { message } of schema ? graphql.validateSchema(schema) : [])
      this.#error("invalid-input", [], message);
    this.#report.throwIfErrors();
    return schema!;
  }

  #error(
    code: DiagnosticCode,
    path: ObjectPath,
    message: string,
    fix?: string,
  ): void {
    this.#report.error(code, message, {
      location: path.length > 0 ? this.locate(path) : undefined,
      fix,
    });
  }

  /** graphql's constructors throw on a bad name or a malformed config. */
  #guarded<T>(path: ObjectPath, step: () => T): T | undefined {
    try {
      return step();
    } catch (error) {
      return void this.#error("invalid-input", path, messageOf(error));
    }
  }

  #create({
    name,
    kind,
    fields,
    related = [],
    config,
  }: TypeSpec): graphql.GraphQLNamedType {
    const types = (): graphql.GraphQLType[] =>
      related.map((use) => this.#type(use));
    return new CLASSES[kind]({
      ...config,
      name,
      fields: () => this.#fields(fields ?? []),
      [kind === "Union" ? "types" : "interfaces"]: types,
    } as never);
  }

  #check({
    name,
    kind,
    path,
    config,
    fields = [],
    related = [],
  }: TypeSpec): void {
    if (
      kind === "Input" &&
      config.isOneOf &&
      !("isOneOf" in this.#types.get(name)!)
    )
      this.#error(
        "invalid-input",
        path,
        `graphql ${graphql.version} would not enforce @oneOf on ${name}.`,
        "Install graphql 16.9 or later.",
      );
    for (const use of related)
      this.#checkUse(
        use,
        kind === "Union" ? graphql.isObjectType : graphql.isInterfaceType,
        kind === "Union" ? "an object type" : "an interface",
      );
    for (const { type, args = [] } of fields) {
      this.#checkUse(
        type,
        kind === "Input" ? graphql.isInputType : graphql.isOutputType,
        kind === "Input" ? "an input type" : "an output type",
      );
      for (const argument of args)
        this.#checkUse(argument.type, graphql.isInputType, "an input type");
    }
  }

  #checkUse(
    { named, path }: TypeUse,
    fits: (type: unknown) => boolean,
    expected: string,
  ): void {
    const type = typeof named === "string" ? this.#types.get(named) : named;
    // Most uses repeat one that has passed, and graphql's tests of a kind are slow.
    if (this.#fitting.get(type) === expected) return;
    if (typeof named === "string" && !type)
      this.#error(
        "unknown-type",
        path,
        `Unknown type "${named}".`,
        didYouMean(named, this.#types.keys()),
      );
    else if (!graphql.isType(type))
      this.#error(
        "invalid-input",
        path,
        "Expected a type, or the name of one.",
      );
    else if (!fits(type))
      this.#error(
        "invalid-reference",
        path,
        `${String(type)} is not ${expected}.`,
      );
    else this.#fitting.set(type, expected);
  }

  #type({ named, levels, derive }: TypeUse): graphql.GraphQLType {
    const found = typeof named === "string" ? this.#types.get(named)! : named;
    return levels.reduceRight<graphql.GraphQLType>(
      (inner, isNullable, level) => {
        const type =
          level === levels.length - 1 ? inner : new graphql.GraphQLList(inner);
        return isNullable || type instanceof graphql.GraphQLNonNull
          ? type
          : new graphql.GraphQLNonNull(type);
      },
      derive ? derive(found as graphql.GraphQLNamedType) : found,
    );
  }

  #fields(fields: readonly FieldSpec[]): Record<string, Config> {
    return Object.fromEntries(
      fields.map(({ name, type: use, args, config, defaultLiteral }) => {
        const type = this.#type(use);
        const field: Config = { ...config, type };
        if (args)
          field.args = {
            ...(own(config, "args") as Config),
            ...this.#fields(args),
          };
        if (defaultLiteral !== undefined && this.spec.isInert)
          field.defaultValue = null;
        else if (defaultLiteral !== undefined) {
          const literal = graphql.parseConstValue(defaultLiteral);
          // graphql 17 shows this as it is written, and 16 knows only the value.
          field.default = { literal };
          field.defaultValue = graphql.valueFromAST(
            literal,
            type as graphql.GraphQLInputType,
          );
          if (field.defaultValue === undefined)
            this.#error(
              "invalid-default",
              use.path,
              `${defaultLiteral} is not a value of ${String(type)}.`,
            );
        }
        return [name, field];
      }),
    );
  }
}
