import {
  checkedArguments,
  DEFINED_OTHERWISE,
  signatureSdl,
  underOwnDefinition,
  usesOf,
  type Args,
  type DirectiveLedger,
  type Signature,
} from "@schemawright/classes";
import {
  fail,
  type ObjectPath,
  type Reporter,
} from "@schemawright/diagnostics";
import {
  locate,
  plainArguments,
  type Annotated,
  type Arguments,
  type Field,
  type Model,
} from "@schemawright/schema";
import {
  UNEVEN_OPTIONS,
  type Dialect,
  type UnevenOption,
} from "@schemawright/sql";
import { EXACT_SIGNATURES } from "./exactSignatures";
import { TYPEORM_SIGNATURES } from "./signatures";

const SIGNATURES = {
  ...TYPEORM_SIGNATURES,
  ...EXACT_SIGNATURES,
  // The style of Subsquid and The Graph.
  entity: {
    on: "type",
    parameters: { name: "String", immutable: "Boolean", timeseries: "Boolean" },
  },
  jsonField: { on: "type", parameters: {} },
  derivedFrom: { on: "field", parameters: { field: "String!" } },
  unique: { on: "field", parameters: {} },
  index: {
    on: "either",
    parameters: {
      fields: "[String!]",
      unique: "Boolean",
      name: "String",
      sortKeyFields: "[String!]",
      queryField: "String",
    },
  },
} satisfies Record<string, Signature>;

export type DirectiveName = keyof typeof SIGNATURES;

const REPEATABLE = [
  "Index",
  "Unique",
  "Check",
  "Exclusion",
  "JoinColumn",
  "index",
];

export function directiveDefinitions(): string {
  return Object.entries(SIGNATURES)
    .map(([name, signature]) =>
      signatureSdl(name, signature, {
        isRepeatable: REPEATABLE.includes(name),
      }),
    )
    .join("\n\n");
}

export const COLUMN_DIRECTIVES = [
  "Column",
  "PrimaryColumn",
  "PrimaryGeneratedColumn",
  "CreateDateColumn",
  "UpdateDateColumn",
  "DeleteDateColumn",
  "VersionColumn",
  "ViewColumn",
] as const;

export const RELATION_DIRECTIVES = [
  "OneToOne",
  "ManyToOne",
  "OneToMany",
  "ManyToMany",
  "TreeParent",
  "TreeChildren",
] as const;

export const PRIMARY_DIRECTIVES: readonly string[] = [
  "PrimaryColumn",
  "PrimaryGeneratedColumn",
];

/** Those that say how a field is stored. */
export const STORAGE_DIRECTIVES: readonly string[] = [
  ...COLUMN_DIRECTIVES,
  ...RELATION_DIRECTIVES,
  "Generated",
  "JoinColumn",
  "JoinTable",
  "RelationId",
  "derivedFrom",
];

export const isTableDirective = (name: string): name is DirectiveName =>
  Object.hasOwn(SIGNATURES, name);

export interface DirectiveReader {
  model: Model;
  dialect: Dialect;
  report: Reporter;
  ledger: DirectiveLedger;
}

const isPassedOver = (name: string, { typeorm }: Dialect): boolean =>
  UNEVEN_OPTIONS.includes(name as UnevenOption) &&
  !typeorm.reads.has(name as UnevenOption);

type Ignored = Record<string, string>;

/** The checked arguments of the preset's directives on one type or field. Only `take` and `takeAll` count as using one. */
export class Directives {
  readonly #uses: {
    name: DirectiveName;
    args: Args;
    source: Arguments;
    passedOver: Ignored;
  }[] = [];

  constructor(
    owner: Annotated,
    path: ObjectPath,
    readonly reader: DirectiveReader,
  ) {
    const { model, report, ledger } = reader;
    const field = path.length > 1 ? (owner as Field) : undefined;
    for (const { name, args: source } of usesOf(owner)) {
      if (!isTableDirective(name)) continue;
      const reject = (problem: string, fix?: string): never =>
        fail("invalid-directive", `@${name} ${problem}.`, {
          location: locate(model, [...path, "directives", name]),
          fix,
        });
      const reading = report.attempt(() =>
        underOwnDefinition({ name, args: source }, (ownDefinition) =>
          checkedArguments(plainArguments(source), SIGNATURES[name], {
            field,
            reject,
            ownDefinition,
          }),
        ),
      );
      if (!reading) ledger.markUsed(source);
      else if (!reading.result) ledger.explain(source, DEFINED_OTHERWISE);
      else
        this.#uses.push({
          name,
          args: reading.result,
          source,
          passedOver: reading.ignored,
        });
    }
  }

  get isEmpty(): boolean {
    return this.#uses.length === 0;
  }

  all(...names: DirectiveName[]): Args[] {
    return this.#uses
      .filter(({ name }) => names.includes(name))
      .map(({ args }) => args);
  }

  first(...names: DirectiveName[]): Args | undefined {
    return this.all(...names)[0];
  }

  /** The arguments of a directive's first use, with numbers as they are written. */
  written(name: DirectiveName): Arguments | undefined {
    return this.#uses.find((use) => use.name === name)?.source;
  }

  /** Which of these are used. */
  among<Name extends DirectiveName>(names: readonly Name[]): Name[] {
    return names.filter((name) => this.first(name));
  }

  take(name: DirectiveName, ignored?: Ignored): Args | undefined {
    const args = this.first(name);
    if (args) this.mark(args, ignored);
    return args;
  }

  takeAll(name: DirectiveName): Args[] {
    const all = this.all(name);
    for (const args of all) this.mark(args);
    return all;
  }

  /** For arguments that `all` or `first` gave. What the database does not have is not marked. */
  mark(args: Args, ignored: Ignored = {}): void {
    const { name, source, passedOver } = this.#uses.find(
      (use) => use.args === args,
    )!;
    const { dialect, ledger } = this.reader;
    const reason = `has no effect with the ${dialect.family} dialect`;
    if (isPassedOver(name, dialect)) return ledger.explain(source, reason);
    const foreign = Object.keys(args).filter(
      (key) =>
        args[key] !== false &&
        (key !== "onUpdate" || name.endsWith("Column")) &&
        isPassedOver(key, dialect),
    );
    ledger.markUsed(source, {
      ...passedOver,
      ...Object.fromEntries(foreign.map((key) => [key, reason])),
      ...ignored,
    });
  }

  /** Says why those that are not taken have no effect. */
  explain(reason: string, fix?: string): void {
    for (const { source } of this.#uses)
      this.reader.ledger.explain(source, reason, fix);
  }
}
