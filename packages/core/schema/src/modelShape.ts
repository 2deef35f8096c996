// The shape of a stored model. It drives both the check of a model and the shipped JSON Schema.

export type Shape =
  | { is: "text"; expected: string; pattern?: string }
  | { is: "boolean" | "number" | "index" | "value" }
  | { is: "choice"; of: readonly (string | number)[] }
  | { is: "list"; of: Shape; unique?: boolean; filled?: boolean }
  | { is: "names"; of: Shape }
  | {
      is: "object";
      name: string;
      keys: Record<string, Shape>;
      required?: readonly string[];
    };

export const NAME_PATTERN = "^[_A-Za-z][_0-9A-Za-z]*$";
export const ENUM_VALUE_PATTERN =
  "^(?!(true|false|null)$)[_A-Za-z][_0-9A-Za-z]*$";
export const NUMBER_PATTERN =
  "^-?(0|[1-9][0-9]*)(\\.[0-9]+)?([eE][+-]?[0-9]+)?$";

const text: Shape = { is: "text", expected: "a string" };
const name: Shape = {
  is: "text",
  expected: "a GraphQL name",
  pattern: NAME_PATTERN,
};
const boolean: Shape = { is: "boolean" };
const list = (of: Shape): Shape => ({ is: "list", of });
const names = (of: Shape): Shape => ({ is: "names", of });
const choice = (...of: (string | number)[]): Shape => ({ is: "choice", of });
const object = (
  title: string,
  keys: Record<string, Shape>,
  ...required: string[]
): Shape => ({ is: "object", name: title, keys, required });
const distinct = (of: Shape): Shape => ({ is: "list", of, unique: true });

const comment: Shape = {
  is: "text",
  expected: 'one line that starts with "#"',
  pattern: "^#[^\\n\\r]*$",
};
const commentLines = list({
  is: "text",
  expected: 'one line that starts with "#", or ""',
  pattern: "^(#[^\\n\\r]*)?$",
});
const trivia = {
  comments: object("Comments", {
    before: commentLines,
    inline: comment,
    after: commentLines,
  }),
  blankLineBefore: boolean,
};

/** Keys of `parts` are free text, which `names` does not allow. */
export const PARTS: Shape = names(object("Trivia", trivia));

const args = names({ is: "value" });
const described = {
  ...trivia,
  description: text,
  descriptionStyle: choice("block", "quoted"),
  parts: PARTS,
};
const annotated = {
  ...described,
  directives: names(args),
  repeatedDirectives: names(list(args)),
  directiveOrder: list(name),
  decorators: names(args),
};
const member = { ...annotated, block: { is: "index" } } as const;
const reference = {
  ...member,
  type: name,
  isNullable: boolean,
  isList: boolean,
  itemsNullable: { is: "list", of: boolean, filled: true },
} as const;
const REQUIRED_IN_FIELD = ["type", "isNullable", "isList"];
const inputValues = names(
  object(
    "InputValue",
    { ...reference, defaultValue: { is: "value" } },
    ...REQUIRED_IN_FIELD,
  ),
);
const fields = names(
  object("Field", { ...reference, args: inputValues }, ...REQUIRED_IN_FIELD),
);

const placed = { isExtension: boolean, position: { is: "number" } } as const;
const block = object("Block", {
  ...described,
  ...placed,
  directives: list(name),
  implements: list(name),
  types: list(name),
});
const definition = (
  kind: string,
  keys: Record<string, Shape>,
  ...required: string[]
): Shape =>
  object(
    kind,
    {
      ...annotated,
      ...placed,
      blocks: list(block),
      type: choice(kind),
      ...keys,
    },
    "type",
    ...required,
  );

const enumValue: Shape = {
  is: "text",
  expected: "a GraphQL name other than true, false and null",
  pattern: ENUM_VALUE_PATTERN,
};

export const TYPE_SHAPES: Record<string, Shape> = {
  Object: definition(
    "Object",
    { fields, implements: distinct(name), extends: text },
    "fields",
  ),
  Interface: definition(
    "Interface",
    { fields, implements: distinct(name) },
    "fields",
  ),
  Input: definition("Input", { fields: inputValues, extends: text }, "fields"),
  Enum: definition(
    "Enum",
    { fields: distinct(enumValue), values: names(object("EnumValue", member)) },
    "fields",
  ),
  Union: definition("Union", { types: distinct(name) }, "types"),
  Scalar: definition("Scalar", {}),
};

const root = object(
  "RootOperation",
  { ...trivia, type: name, block: { is: "index" } },
  "type",
);
const locations = choice(
  ..."QUERY MUTATION SUBSCRIPTION FIELD FRAGMENT_DEFINITION FRAGMENT_SPREAD INLINE_FRAGMENT VARIABLE_DEFINITION".split(
    " ",
  ),
  ..."FRAGMENT_VARIABLE_DEFINITION SCHEMA SCALAR OBJECT FIELD_DEFINITION ARGUMENT_DEFINITION INTERFACE UNION".split(
    " ",
  ),
  ..."ENUM ENUM_VALUE INPUT_OBJECT INPUT_FIELD_DEFINITION DIRECTIVE_DEFINITION".split(
    " ",
  ),
);

export const EXTRA_SHAPES: Record<string, Shape> = {
  __version: choice(1),
  __schemaDefinition: definition(
    "Schema",
    {
      operations: object("Operations", {
        query: root,
        mutation: root,
        subscription: root,
      }),
    },
    "operations",
  ),
  __directives: names(
    definition(
      "Directive",
      { args: inputValues, isRepeatable: boolean, locations: list(locations) },
      "locations",
    ),
  ),
  __comments: object("DocumentComments", {
    start: commentLines,
    end: commentLines,
  }),
};
