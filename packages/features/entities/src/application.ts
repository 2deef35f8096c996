// What the command knows of the project that the schemas come from. The synchronous renderer knows none of it.

import type { Location, ObjectPath } from "@schemawright/diagnostics";
import type {
  CodeSymbol,
  Documentation,
  Expression,
  Property,
  RawCode,
  TypeNode,
  Unit,
} from "@schemawright/emit";

export interface Application {
  /** The settings of its `DataSource`, if one was found. */
  dataSource?: Readonly<Record<string, unknown>>;
  /** The options of the schemas that the `DataSource` lists. */
  listed?: ReadonlySet<unknown>;
  /** Nothing says which database it uses. */
  isDialectAssumed: boolean;
  /** Its compiler gives every instance an own property for each field. */
  definesFields: boolean;
  /** How to import a value, if a module exports it. `isNeeded` also takes one from a module without types. */
  exportOf(value: unknown, isNeeded?: boolean): Expression;
  classNamed(name: string): CodeSymbol | undefined;
  /** What an enum that nobody exports is called where it is declared. */
  enumNameOf(value: object): string | undefined;
  /** False for an exported object whose name may not be a type too, as that of an `enum` is. */
  isTypeToo?(value: object): boolean;
  /** Undefined when no TypeScript has to be read. */
  readSource?(names: GeneratedNames): Source;
}

export interface GeneratedNames {
  claim(wanted: string): string;
  /** The class that stands for a schema, given its options. */
  classOf(schema: object): CodeSymbol | undefined;
}

/** The TypeScript in which schemas are written. Each is given by its options. */
export interface Source {
  /** The expression at a path in a schema, as it was written. */
  copyAt(schema: object, path: ObjectPath): Expression;
  classOf(schema: object): DeclaredClass | undefined;
  docsOf(schema: object): SchemaDocs;
  namedOptions(schema: object): NamedOption[];
  /** The declarations that copied code needs and that nobody exports. */
  units(): Unit[];
}

/** An option that is written with a name, such as `MAX_NAME`, and not as a literal. */
export interface NamedOption {
  /** It starts below the schema. */
  path: ObjectPath;
  /** The expression, shortened for a message. */
  text: string;
  location: Location;
  isFromEnvironment: boolean;
  /** It defines a function or an object, or names such a definition. */
  isDefinition: boolean;
  /** `value` is what the class would have without the expression. */
  carry(value: unknown): CarriedOption;
}

/** It has `code`, or else `missing` or a `reason`. */
export interface CarriedOption {
  code?: Expression;
  /** For a list, the type of its items in terms of the same name. */
  itemType?: TypeNode;
  /** A name that cannot be imported. */
  missing?: string;
  reason?: string;
}

/** The comments of a schema and of its type. */
export interface SchemaDocs {
  ofClass?: Documentation;
  ofProperty(name: string): Documentation | undefined;
}

/** The `T` of an `EntitySchema<T>`, and its `target`. */
export interface DeclaredClass {
  properties: ReadonlyMap<string, DeclaredProperty>;
  /** Undefined unless the source of a target was found. */
  target?: {
    base?: CodeSymbol;
    isAbstract: boolean;
    decorators: RawCode[];
    members: RawCode[];
    /** What could not be carried over, in words. */
    lost: string[];
    /** The decorators of its base class, which TypeORM reads only for a decorated class. */
    awoken: string[];
  };
}

export interface DeclaredProperty extends Pick<
  Property,
  "isOptional" | "isReadonly" | "modifier" | "initializer" | "copiedDecorators"
> {
  /** Asking may copy declarations. Undefined if it cannot be written in another file. */
  type(): TypeNode | undefined;
  /** As the compiler shows it. */
  text: string;
  /** Undefined for a property that a mapped type makes up. */
  location?: Location;
  /** Its type says `null`, or takes anything. */
  allowsNull: boolean;
  /** The compiler would reject a `null`, which it never does without `strictNullChecks`. */
  refusesNull: boolean;
  /** Whether it takes a value of a kind: `string`, `number`, `boolean`, `Date` or `array`. */
  accepts(kind: string): boolean;
  /** It is a relation, and the type of what it holds is not that of any schema. */
  hasOwnShape?: boolean;
  /** A base class of the target has it. */
  isInherited: boolean;
}
