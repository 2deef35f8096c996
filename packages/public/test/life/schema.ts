// A small schema that changes at random. Each change takes numbers, which choose among what is there.

export const pick = (list, number) => list[number % list.length];

const TYPE_NAMES = ["Ant", "Bee", "Cat", "Dog"];
const FIELD_NAMES = ["id", "comment", "heading", "eq", "in", "tags"];
// Neighbours differ only in brackets, quotes or the place of a comma.
const FIELD_TYPES = [
  "[String]!",
  "[String!]",
  "String @length(min: 1, max: 150)",
  "String @length(min: 11, max: 50)",
  "Code = 0",
  'Code = "0"',
  'String @matches(pattern: "a") @isEmail',
  'String @matches(pattern: "b")',
  "Kind",
  "Int! = 1",
];

export function firstSchema() {
  const fields = (offset) =>
    FIELD_NAMES.slice(0, 3).map((name, index) => ({
      name,
      type: 2 * index + offset,
    }));
  return { types: { Ant: fields(0), Bee: fields(4) }, kinds: ["A", "B"] };
}

export function sdlOf({ types, kinds }) {
  const fieldText = ({ name, type, about }) =>
    `${about ? `"${about}" ` : ""}${name}: ${FIELD_TYPES[type]}`;
  return [
    "scalar Code",
    `enum Kind { ${kinds.join(" ")} }`,
    ...Object.entries(types).map(
      ([name, fields]) =>
        `input ${name} { ${fields.map(fieldText).join(" ")} }`,
    ),
  ].join("\n");
}

function toggle(list, index, item) {
  if (index < 0) list.splice(1, 0, item);
  else if (list.length > 1) list.splice(index, 1);
}

const fieldsOf = ({ types }, number) => pick(Object.values(types), number);

export const SCHEMA_CHANGES = {
  toggleType({ types }, [a, b]) {
    const name = pick(TYPE_NAMES, a);
    if (!types[name])
      types[name] = [{ name: "id", type: b % FIELD_TYPES.length }];
    else if (Object.keys(types).length > 1) delete types[name];
  },
  toggleField(schema, [a, b, c]) {
    const [fields, name] = [fieldsOf(schema, a), pick(FIELD_NAMES, b)];
    const index = fields.findIndex((field) => field.name === name);
    toggle(fields, index, { name, type: c % FIELD_TYPES.length });
  },
  retype(schema, [a, b, c]) {
    pick(fieldsOf(schema, a), b).type = c % FIELD_TYPES.length;
  },
  retypeSlightly(schema, [a, b]) {
    pick(fieldsOf(schema, a), b).type ^= 1;
  },
  describe(schema, [a, b, c]) {
    pick(fieldsOf(schema, a), b).about = pick(["", "One", "Two"], c);
  },
  reorder(schema, [a]) {
    fieldsOf(schema, a).reverse();
  },
  toggleKind({ kinds }, [a]) {
    const kind = pick(["A", "B", "C", "D"], a);
    toggle(kinds, kinds.indexOf(kind), kind);
  },
};
