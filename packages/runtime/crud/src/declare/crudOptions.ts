/** The type of a value that is stored as JSON: of a whole column, or of a member of an object in one. */
export interface JsonType {
  /** It is written as in GraphQL, with a kind of value in place of the type's name, as in `[bigint!]`. */
  type: string;
  /** The values of an enum. */
  values?: readonly string[];
  /** The class of an object, or the classes of a union. */
  classes?: () => readonly { prototype: object }[];
  /** The member is hidden or has a framework's guard, so REST does not show it. */
  isHidden?: boolean;
}

/** What the `crud` preset tells the engine about a class. */
export interface CrudOptions {
  /** The name of its GraphQL type. */
  type: string;
  /** The relation that each input field of ids stands for. */
  links?: Readonly<Record<string, string>>;
  /** The type has `@crud`, so REST does as GraphQL does: a delete only hides a row that it can, and no filter is passed over. */
  isStrict?: boolean;
  /** Whether REST has a route that destroys a row that a delete would only hide. */
  canPurge?: boolean;
  /** Whether the type has a guard. */
  isGuarded?: boolean;
  /** The fields that have guards of their own. */
  guarded?: readonly string[];
  /** Whether a new row that has no key gets a random UUID. */
  fillsKey?: boolean;
  /** The classes of the objects in its JSON properties, whose validators run too. */
  objects?: Record<string, () => { prototype: object }>;
  /** The fields whose numbers may be stored as text. */
  numeric?: readonly string[];
  /** The fields whose resolvers call `readField`. The rows that other resolvers get keep these values. */
  checkedByResolver?: readonly string[];
  /** The types of a table's JSON columns. */
  json?: Readonly<Record<string, JsonType>>;
  /** The types of all its members, where its objects are stored as JSON. */
  members?: Readonly<Record<string, JsonType>>;
}

// They are kept on the class itself, so that the ES module and the CommonJS one read the same.
const KEY = Symbol.for("schemawright.crud.options");

/** The `crud` preset writes it. */
export function Crud(options: CrudOptions): ClassDecorator {
  return (target) =>
    void Object.defineProperty(target, KEY, {
      value: options,
      configurable: true,
    });
}

/** A subclass has the options of its parent. */
export const crudOf = (target: unknown): CrudOptions | undefined =>
  typeof target === "function" ? Reflect.get(target, KEY) : undefined;

export const ownCrudOf = (target: unknown): CrudOptions | undefined =>
  Object.hasOwn(Object(target), KEY) ? crudOf(target) : undefined;
