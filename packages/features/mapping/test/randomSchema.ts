// Random schemas that use what the mapper can make: keys, sizes, defaults, relations, indexes and trees.
import fc from "fast-check";

const pick = (...choices) => fc.constantFrom(...choices);

/** Each is the fields of a key, with their types and directives. */
const KEYS = [
  { id: "Int! @PrimaryGeneratedColumn" },
  { id: 'ID! @PrimaryGeneratedColumn(type: "bigint")' },
  { id: "ID! @PrimaryGeneratedColumn" },
  { id: "ID!" },
  { id: "UUID!" },
  { accountNo: "Int! @PrimaryColumn" },
  { iso_code: 'String! @PrimaryColumn(length: 3, name: "ISO")' },
  {
    tenantID: "Int! @PrimaryColumn",
    slug: "String! @PrimaryColumn(length: 40)",
  },
];

const FIELDS = [
  "String",
  "String! @Index",
  "String @unique",
  "String! @Column(length: 20, unique: true)",
  'String! @Column(default: "draft")',
  'String! @Column(default: "a b", name: "other name$")',
  'String @Column(length: 2, comment: "Two letters")',
  "Int",
  "Int! @Column(default: -5) @Index",
  'Int! @Column(type: "smallint", default: 7)',
  "Float! @Column(default: 1.5)",
  "Float! @Column(default: 1e21)",
  "Boolean! @Column(default: true)",
  "BigInt! @Column(default: 9007199254740993)",
  "Decimal",
  'Decimal! @Column(type: "decimal", precision: 10, scale: 2, default: 2.5)',
  'Decimal @Column(type: "decimal", precision: 12)',
  "DateTime",
  'DateTime! @Column(defaultSql: "CURRENT_TIMESTAMP")',
  'DateTime! @Column(type: "date")',
  "UUID @Index",
  "Bytes",
  "Bytes @Index",
  "Colour",
  "Colour! @Column(default: RED)",
  "[Colour!]",
  "[Int!]!",
  "JSON",
];

const SPECIAL_FIELDS = {
  createdAt: "DateTime! @CreateDateColumn",
  updatedAt: "DateTime! @UpdateDateColumn",
  deletedAt: "DateTime @DeleteDateColumn",
  version: "Int! @VersionColumn",
};

const TYPE_DIRECTIVES = [
  '@Index(fields: ["rank", "size"])',
  '@Index(name: "by_size", fields: ["size", "rank"], unique: true)',
  '@Unique(fields: ["size"])',
  '@Check(expression: "size > 0")',
];

const NAMES = ["Account", "URLMap", "OrderLine", "T".padEnd(45, "o")];

const RELATIONS = {
  plain: (name, to) => [`${name}: ${to}`],
  required: (name, to) => [
    `${name}: ${to}! @ManyToOne(onDelete: CASCADE) @Index`,
  ],
  unchecked: (name, to) => [
    `${name}: ${to} @ManyToOne(createForeignKeyConstraints: false)`,
  ],
  deferred: (name, to) => [
    `${name}: ${to} @ManyToOne(onDelete: SET_NULL, deferrable: INITIALLY_DEFERRED)`,
  ],
  single: (name, to) => [`${name}: ${to} @OneToOne`],
  paired: (name, to, from) => [
    `${name}: ${to}`,
    `${name}Of${from}: [${from}!]! @derivedFrom(field: "${name}")`,
  ],
  many: (name, to) => [`${name}: [${to}!]!`],
  manyPaired: (name, to, from) => [
    `${name}: [${to}!]! @ManyToMany(onDelete: RESTRICT)`,
    `${name}Of${from}: [${from}!]! @derivedFrom(field: "${name}")`,
  ],
};

const type = fc.record({
  key: pick(...KEYS),
  fields: fc.array(pick(...FIELDS), { minLength: 2, maxLength: 6 }),
  special: fc.subarray(Object.keys(SPECIAL_FIELDS)),
  directives: fc.subarray(TYPE_DIRECTIVES),
  tree: pick(
    undefined,
    undefined,
    undefined,
    "closure-table",
    "nested-set",
    "materialized-path",
  ),
  relations: fc.array(
    fc.tuple(pick(...Object.keys(RELATIONS)), pick(...NAMES)),
    { maxLength: 3 },
  ),
  /** A field that holds the foreign key of the first relation. */
  sharesKey: fc.boolean(),
});

const capital = (word) => word[0].toUpperCase() + word.slice(1);

function schemaOf(types) {
  const bodies = new Map(NAMES.map((name) => [name, []]));
  const heads = types.map((each, at) => {
    const name = NAMES[at];
    const body = bodies.get(name);
    const members = [
      ...Object.entries(each.key),
      ["rank", "Int!"],
      ["size", "Int"],
      ...each.fields.map((text, n) => [`field${n}`, text.replace("$", n)]),
      ...each.special.map((key) => [key, SPECIAL_FIELDS[key]]),
    ];
    body.push(...members.map(([key, text]) => `${key}: ${text}`));
    for (const [n, [kind, to]] of each.relations.entries()) {
      const [own, far] = RELATIONS[kind](
        ["payer", "best_friend", "ownerURL"][n],
        to,
        name,
      );
      body.push(own);
      if (far) bodies.get(to).push(far);
      const [key] = Object.keys(types[NAMES.indexOf(to)].key);
      if (n === 0 && each.sharesKey && kind === "plain" && key === "accountNo")
        body.push(`payer${capital(key)}: Int`);
    }
    // TypeORM's trees take only a key of one column, and their closure tables add to the table's name.
    const tree = Object.keys(each.key).length === 1 && at < 3 && each.tree;
    if (tree)
      body.push(
        `parent: ${name} @TreeParent`,
        `children: [${name}!]! @TreeChildren`,
      );
    return [
      `type ${name} @Entity`,
      ...each.directives,
      ...(tree ? [`@Tree(type: "${tree}")`] : []),
    ].join(" ");
  });
  return [
    "scalar UUID scalar BigInt scalar Decimal scalar DateTime scalar Bytes scalar JSON",
    "enum Colour { RED dark_blue }",
    ...heads.map(
      (head, at) => `${head} {\n  ${bodies.get(NAMES[at]).join("\n  ")}\n}`,
    ),
  ].join("\n");
}

export const randomSchemas = (seed, count) =>
  fc
    .sample(fc.tuple(...NAMES.map(() => type)), { seed, numRuns: count })
    .map(schemaOf);
