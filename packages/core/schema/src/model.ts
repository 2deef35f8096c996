// The JSON model. Users store it, so a key never changes its meaning: see `docs/model.md`.

/** A value as a script wants it: plain JSON, or a bigint for an integer past 2^53. */
export type PlainValue =
  | null
  | boolean
  | number
  | bigint
  | string
  | PlainValue[]
  | { [key: string]: PlainValue };

/** A GraphQL literal. What plain JSON cannot say is tagged with a `$` key. */
export type Value =
  | null
  | boolean
  | number
  | string
  | { $enum: string }
  | { $number: string }
  | { $block: string }
  | Value[]
  | { [key: string]: Value };

export type Arguments = Record<string, Value>;

/** Directive names to the arguments of their first use. */
export type Directives = Record<string, Arguments>;

/** Comments with their `#`. An empty string in a list is a blank line. */
export interface Comments {
  before?: string[];
  inline?: string;
  after?: string[];
}

export interface Trivia {
  comments?: Comments;
  /** Defaults to true for a top-level definition and to false for anything inside one. */
  blankLineBefore?: boolean;
}

/** What every definition and member can carry. */
export interface Annotated extends Trivia {
  directives?: Directives;
  /** The arguments of the second and later uses of a directive. */
  repeatedDirectives?: Record<string, Arguments[]>;
  /** The name of every use in order, when uses of one directive are not next to each other. */
  directiveOrder?: string[];
  description?: string;
  /** Defaults to `block`, the form with three quotes. */
  descriptionStyle?: "block" | "quoted";
  /** Trivia of the parts of this member, by a key such as `@auth.rules.0`. */
  parts?: Record<string, Trivia>;
  /** Stands in place of `directives` when classes are written. */
  decorators?: Directives;
}

export interface Member extends Annotated {
  /** The index in its owner's `blocks` of the block that declares it. */
  block?: number;
}

/** A type with its wrappers. */
export interface TypeReference {
  /** The named type inside any lists. */
  type: string;
  /** About the outermost wrapper. */
  isNullable: boolean;
  isList: boolean;
  /** For each list level, outermost first, whether its items are nullable. Defaults to `[true]`. */
  itemsNullable?: boolean[];
}

/** A field, an input field or an argument. */
export interface Field extends Member, TypeReference {
  args?: Record<string, Field>;
  defaultValue?: Value;
}

/** A further block of a definition: an `extend`, or the same definition declared again. */
export interface Block
  extends
    Trivia,
    Pick<Annotated, "description" | "descriptionStyle" | "parts"> {
  /** Defaults to true. */
  isExtension?: boolean;
  position?: number;
  /** Which of the owner's directives, interfaces and union members this block declares. */
  directives?: string[];
  implements?: string[];
  types?: string[];
}

export interface TopLevel extends Annotated {
  /** True when the schema only extends this definition and never declares it. */
  isExtension?: boolean;
  blocks?: Block[];
  /** The place in the document, when that does not follow from the order of the keys. */
  position?: number;
}

export interface ObjectType extends TopLevel {
  type: "Object";
  fields: Record<string, Field>;
  implements?: string[];
  /** The class that the generated class extends. */
  extends?: string;
}

export interface InterfaceType extends TopLevel {
  type: "Interface";
  fields: Record<string, Field>;
  implements?: string[];
}

export interface InputType extends TopLevel {
  type: "Input";
  fields: Record<string, Field>;
  /** The class that the generated class extends. */
  extends?: string;
}

export interface EnumType extends TopLevel {
  type: "Enum";
  fields: string[];
  /** Details of those values that have any. */
  values?: Record<string, Member>;
}

export interface UnionType extends TopLevel {
  type: "Union";
  types: string[];
}

export interface ScalarType extends TopLevel {
  type: "Scalar";
}

export type TypeWithFields = ObjectType | InterfaceType | InputType;
export type TypeDefinition = TypeWithFields | EnumType | UnionType | ScalarType;
export type TypeKind = TypeDefinition["type"];

export type Operation = "query" | "mutation" | "subscription";

export interface RootOperation extends Trivia {
  type: string;
  block?: number;
}

export interface SchemaDefinition extends TopLevel {
  type: "Schema";
  operations: Partial<Record<Operation, RootOperation>>;
}

export interface DirectiveDefinition extends TopLevel {
  type: "Directive";
  args?: Record<string, Field>;
  isRepeatable?: boolean;
  locations: string[];
}

export type Definition =
  TypeDefinition | SchemaDefinition | DirectiveDefinition;

/** Comments that belong to the document and not to one definition. */
export interface DocumentComments {
  start?: string[];
  end?: string[];
}

export interface ModelExtras {
  /** The format version. Defaults to 1. */
  __version?: 1;
  __schemaDefinition?: SchemaDefinition;
  __directives?: Record<string, DirectiveDefinition>;
  __comments?: DocumentComments;
}

/** Types by name, in source order. Keys that start with `__` hold what is not a type. */
export type Model = Record<string, TypeDefinition> & ModelExtras;
