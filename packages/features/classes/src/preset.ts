import type {
  Diagnostic,
  DiagnosticCode,
  ObjectPath,
} from "@schemawright/diagnostics";
import type {
  Call,
  ClassDeclaration,
  CodeSymbol,
  Collection,
  Declaration,
  Property,
  TypeNode,
  Unit,
} from "@schemawright/emit";
import type {
  Directives,
  Field,
  Model,
  TypeDefinition,
  TypeReference,
} from "@schemawright/schema";
import type { GuardKind } from "./guards";
import type { Use } from "./ledger";
import type { ImportsMap } from "./importsMap";
import type { ClassSettings } from "./options";

export interface ClassOptions extends ClassSettings {
  presets?: readonly Preset[];
}

/** A hand-written model may leave `directives` out, and a draft then has an empty one. */
export type WithDirectives<Piece> = Piece & { directives: Directives };

/** A property on its way to the page, with the field or argument that it stands for. */
export interface PropertyDraft {
  readonly field: WithDirectives<Field>;
  /** In the model, such as `["User", "fields", "name"]`. */
  readonly path: ObjectPath;
  readonly property: Property;
}

export interface ClassDraft {
  readonly declaration: ClassDeclaration;
  readonly properties: readonly PropertyDraft[];
}

/** One type's code, for presets to change in place. */
export interface TypeDraft {
  readonly name: string;
  readonly definition: WithDirectives<TypeDefinition>;
  /** Undefined when the type does not become a class. */
  readonly class?: ClassDraft;
  /** By the name of their field. */
  readonly argumentClasses: ReadonlyMap<string, ClassDraft>;
  /** All that goes into the type's file, in order. */
  declarations: Declaration[];
}

/** How a preset accounts for the directives that it reads. A use is the object that holds its arguments, or its decorator. */
export interface DirectiveLedger {
  /** Says that a use takes effect. `ignored` gives the arguments that do not, each with why: "has no effect on MySQL". */
  markUsed(use: Use, ignored?: Readonly<Record<string, string>>): void;
  /** Says why a use takes no effect, in words that follow its name. It is reported unless something marks it. */
  explain(use: Use, reason: string, fix?: string): void;
}

export interface PresetContext extends DirectiveLedger {
  readonly model: Model;
  readonly options: ClassOptions;
  /** What to name a type by in code. Undefined for a scalar. */
  symbolOf(typeName: string): CodeSymbol | undefined;
  typeOf(reference: TypeReference): TypeNode;
  /** Whether a type becomes a class. */
  isClass(typeName: string): boolean;
  /** The decorators that the imports map makes for the type, field or argument at a path in the model. */
  decoratorsAt(path: ObjectPath): readonly Call[];
  guardKindOf(decorator: Call): GuardKind | undefined;
  /** An export name that nothing else has. */
  claimName(wanted: string): string;
  /** `path` is in the model, and is shown as a place in the schema. */
  warn(
    code: DiagnosticCode,
    path: ObjectPath,
    message: string,
    fix?: string,
  ): void;
  error(
    code: DiagnosticCode,
    path: ObjectPath,
    message: string,
    fix?: string,
  ): void;
  /** Passes on a diagnostic that is already located. */
  report(diagnostic: Diagnostic): void;
}

export interface PresetHooks {
  /** Called for each type that is written. */
  type?(draft: TypeDraft): void;
  /** Called last, for files of the preset's own and arrays for the index. */
  finish?(): {
    /** One without declarations gets the declaration of its name, which then leaves its type's file. */
    units?: Unit[];
    collections?: Record<string, Collection>;
  };
}

export interface Preset {
  name: string;
  /** SDL that defines the directives which the preset reads. They get no "unknown directive" warning. */
  directives?: string;
  /** More such SDL, for names that others use too. An entry of the imports map for one of them wins. */
  sharedDirectives?: string;
  /** Says that it calls `markUsed`, so that a use which it does not mark is reported. */
  marksDirectives?: boolean;
  /** Says that it writes a server, in which a guard that takes no effect is an error. */
  placesGuards?: boolean;
  /** Entries that turn directives into decorators, below the user's own. */
  importsMap?: ImportsMap;
  /** Makes interfaces abstract classes and `@oneOf` inputs classes, for frameworks that need them at run time. */
  needsRuntimeTypes?: boolean;
  /** The names of its collections, which no type may be exported under. */
  collections?: readonly string[];
  /** Lets it see what the other presets did, wherever it stands in the list. */
  runsLast?: boolean;
  /** Called before any `setup`. Gives the model to write, and must not change the one that it gets. */
  prepare?(model: Model, options: ClassOptions, ledger: DirectiveLedger): Model;
  /** Called once for each run. */
  setup(context: PresetContext): PresetHooks;
}

/** Gives a preset its type. */
export function definePreset(preset: Preset): Preset {
  return preset;
}
