import {
  checkedArguments,
  signatureSdl,
  TYPEORM_SIGNATURES,
  type Args,
  type Signature,
} from "@schemawright/classes";
import {
  fail,
  own,
  type ObjectPath,
  type Reporter,
} from "@schemawright/diagnostics";
import {
  directivesOf,
  locate,
  type Annotated,
  type Field,
  type Model,
} from "@schemawright/schema";

const SIGNATURES = {
  ...TYPEORM_SIGNATURES,
  // The style of Subsquid and The Graph.
  entity: {
    on: "type",
    parameters: { immutable: "Boolean", timeseries: "Boolean" },
  },
  jsonField: { on: "type", parameters: {} },
  derivedFrom: { on: "field", parameters: { field: "String!" } },
  unique: { on: "field", parameters: {} },
  index: {
    on: "either",
    parameters: { fields: "[String!]", unique: "Boolean" },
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

/** The checked arguments of the preset's directives on one type or field. */
export class Directives {
  readonly #uses: { name: DirectiveName; args: Args }[] = [];

  constructor(
    owner: Annotated,
    path: ObjectPath,
    model: Model,
    report: Reporter,
  ) {
    const field = path.length > 1 ? (owner as Field) : undefined;
    for (const { name, args } of directivesOf(
      owner.decorators ? { directives: owner.decorators } : owner,
    )) {
      const signature = own<Signature>(SIGNATURES, name);
      const reject = (problem: string, fix?: string): never =>
        fail("invalid-directive", `@${name} ${problem}.`, {
          location: locate(model, [...path, "directives", name]),
          fix,
        });
      const checked =
        signature &&
        report.attempt(() =>
          checkedArguments(args, signature, { field, reject }),
        );
      if (checked)
        this.#uses.push({ name: name as DirectiveName, args: checked });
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

  /** Which of these are used. */
  among<Name extends DirectiveName>(names: readonly Name[]): Name[] {
    return names.filter((name) => this.first(name));
  }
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
