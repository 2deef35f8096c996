// Random schemas with rows, and random changes to them. Each thing keeps an id, by which the test knows what became of it.
import fc from "fast-check";

const TEXTS = [
  "plain",
  "it's",
  'a "b"',
  "`tick`",
  "${x}",
  "back\\slash",
  "",
  "é ü",
];
const quoted = (text) => JSON.stringify(text);
const decimal = (scale) => ({
  type: "Decimal",
  args: ['type: "decimal"', "precision: 12", `scale: ${scale}`],
  value: (n) => `${n}.25`,
  fill: ["7.5", 7.5],
  default: "2.5",
});
const text = (length) => ({
  type: "String",
  args: length ? [`length: ${length}`] : [],
  value: (n, pick) => `${n}${pick(TEXTS)}`,
  fill: ["'it''s ${filled}'", "it's ${filled}"],
  default: quoted('`a` ${b} "c"'),
});

/** `fill` is SQL and the value that it gives. */
const KINDS = {
  int: {
    type: "Int",
    value: (n) => n * 1000 - 2001,
    fill: ["40 + 2", 42],
    default: "-5",
  },
  small: {
    type: "Int",
    args: ['type: "smallint"'],
    value: (n) => n,
    fill: ["3", 3],
    default: "7",
  },
  big: {
    type: "BigInt",
    value: (n) => `900719925474099${n}`,
    fill: ["12", 12],
  },
  float: {
    type: "Float",
    value: (n) => n + 0.5,
    fill: ["0.25", 0.25],
    default: "1.5",
  },
  cents: decimal(2),
  mills: decimal(3),
  dimes: { ...decimal(1), value: (n) => `${n}.5` },
  text: text(),
  short: text(30),
  long: text(60),
  flag: {
    type: "Boolean",
    value: (n) => n % 2 === 0,
    fill: ["1 = 1", true],
    default: "true",
  },
  time: {
    type: "DateTime",
    value: (n) => new Date(Date.UTC(2020, 0, n + 1, 3, 4, 5)),
  },
  uuid: {
    type: "UUID",
    value: (n) => `00000000-0000-4000-8000-00000000000${n}`,
  },
  json: { type: "JSON", value: (n) => ({ n }), isUnkeyed: true },
  stage: { type: "Stage", isEnum: true },
  stages: { type: "[Stage!]", isEnum: true, isUnkeyed: true },
};

/** To which kind a field can change, with the flag that this takes and what becomes of a value. */
const CONVERSIONS = {
  small: [["int"], ["float"]],
  int: [["big"], ["float"], ["text"], ["cents"], ["small"]],
  cents: [["mills"], ["dimes", "drop", (value) => Math.round(value * 10) / 10]],
  short: [["long"], ["text"], ["int", "fill", (value) => [...value].length]],
  long: [["short"], ["text"], ["flag", "drop", () => null]],
  stage: [["text"], ["long"]],
  flag: [["time", "drop", () => null]],
};

const KEYS = {
  counter: "id: Int! @PrimaryGeneratedColumn",
  bigCounter: 'id: ID! @PrimaryGeneratedColumn(type: "bigint")',
  plain: "id: Int! @PrimaryColumn",
  uuid: "id: ID! @PrimaryGeneratedColumn",
  pair: "id: Int! @PrimaryColumn part: Int! @PrimaryColumn",
};

export const keyOf = ({ key }, n) =>
  key === "uuid"
    ? { id: KINDS.uuid.value(n + 1) }
    : key === "pair"
      ? { id: n + 1, part: 7 }
      : { id: n + 1 };

export const ROWS = 4;

export class RandomHistory {
  #numbers;
  #ids = 0;

  constructor(seed) {
    this.#numbers = fc.sample(fc.noBias(fc.nat(9999)), { seed, numRuns: 3000 });
    this.before = {
      stages: ["SEED", "GROWN", "ripe"].map((name) => ({ id: name, name })),
      types: [],
    };
    for (let n = 0; n < 3; n++) this.#addType(this.before);
    for (const type of this.before.types)
      for (let n = this.#number(3); n > 0; n--)
        this.#addRelation(this.before, type, false);
    for (const type of this.before.types)
      for (const each of [...type.fields, ...type.relations])
        this.#fillRows(each);
    this.after = structuredClone(this.before);
    for (let n = 2 + this.#number(9); n > 0; n--) this.#change(this.after);
  }

  #number = (limit) => this.#numbers.pop() % limit;
  #pick = (list) => list[this.#number(list.length)];
  #name = (start) => `${start}${++this.#ids}`;

  #newField() {
    const kind = this.#pick(Object.keys(KINDS));
    const id = this.#name("field");
    const field = { id, name: id, kind, isRequired: this.#number(2) === 0 };
    this.#vary(field);
    return field;
  }

  #vary(field) {
    const { isUnkeyed, isEnum } = KINDS[field.kind];
    field.hasDefault = this.#number(3) === 0;
    const isDistinct =
      !isEnum &&
      field.kind !== "flag" &&
      !field.isFilled &&
      field.rows !== "none";
    field.index = isUnkeyed
      ? undefined
      : this.#pick([
          undefined,
          undefined,
          "Index",
          isDistinct ? "unique" : undefined,
        ]);
  }

  #addType(schema) {
    const id = this.#name("Plot");
    const type = {
      id,
      name: id,
      key: this.#pick(Object.keys(KEYS)),
      relations: [],
    };
    type.fields = Array.from({ length: 2 + this.#number(4) }, () =>
      this.#newField(),
    );
    type.isDated = this.#number(2) === 0;
    type.extras = this.#extras();
    schema.types.push(type);
  }

  #extras = () => ({
    check: this.#number(3),
    computed: this.#number(4),
    view: this.#number(4),
  });

  #addRelation(schema, type, isNew) {
    const id = this.#name("link");
    type.relations.push({
      id,
      name: id,
      to: this.#pick(schema.types).id,
      kind: this.#pick(["one", "one", "single", "many"]),
      onDelete: this.#pick(["CASCADE", "SET_NULL", "RESTRICT"]),
      hasInverse: this.#number(2) === 0,
      rows: isNew ? "none" : undefined,
    });
  }

  /** An enum's values are ids, and a relation's are the numbers of rows. */
  #fillRows(member) {
    const stage = () => this.#pick(this.before.stages).id;
    member.rows = Array.from({ length: ROWS }, (_, n) => {
      if (member.kind === "many")
        return [0, 1, 2].filter(() => this.#number(2));
      if (!member.isRequired && this.#number(4) === 0) return null;
      if (member.to) return (n + 1) % ROWS;
      if (member.kind === "stages") return [stage(), stage()];
      return member.kind === "stage"
        ? stage()
        : KINDS[member.kind].value(n, this.#pick);
    });
  }

  #change(schema) {
    const type = this.#pick(schema.types);
    const old = type.fields.filter((each) => Array.isArray(each.rows));
    const [field, other] = [this.#pick(old), this.#pick(old)];
    const relation = this.#pick(type.relations);
    const stage = this.#pick(schema.stages);
    const isPlain = field && !field.from && !field.isFilled;
    const changes = [
      () => (type.name = this.#name("Bed")),
      () => (type.table = this.#name("own_table")),
      () => field && (field.name = this.#name("renamed")),
      () => field && ([field.name, other.name] = [other.name, field.name]),
      () => field && (field.column = this.#name("a ${c} ")),
      () => field && type.fields.splice(type.fields.indexOf(field), 1),
      () => {
        const fresh = { ...this.#newField(), rows: "none" };
        fresh.isFilled =
          Boolean(KINDS[fresh.kind].fill) && this.#number(2) === 0;
        this.#vary(fresh);
        fresh.isRequired &&=
          fresh.isFilled ||
          (fresh.hasDefault && KINDS[fresh.kind].default !== undefined);
        type.fields.push(fresh);
      },
      () => field && !field.isFilled && (field.isRequired = false),
      () => {
        if (!isPlain || !field.rows.includes(null) || !KINDS[field.kind].fill)
          return;
        Object.assign(field, {
          isRequired: true,
          isFilled: true,
          index: undefined,
        });
      },
      () => field && !field.how && this.#vary(field),
      ...Array(3).fill(() => {
        const [kind, how, convert] =
          (isPlain && this.#pick(CONVERSIONS[field.kind] ?? [])) || [];
        if (!kind) return;
        Object.assign(field, { from: field.kind, kind, how, convert });
        if (how)
          Object.assign(field, {
            index: undefined,
            hasDefault: false,
            isRequired: false,
          });
      }),
      () => (stage.name = this.#name("NAMED")),
      () =>
        ([stage.name, schema.stages[0].name] = [
          schema.stages[0].name,
          stage.name,
        ]),
      () =>
        schema.stages.splice(this.#number(4), 0, {
          id: this.#name("new"),
          name: this.#name("ADDED"),
        }),
      () => {
        const kept = schema.stages.find(
          (each) => each !== stage && !each.id.startsWith("new"),
        );
        if (!kept || stage.merged) return;
        schema.stages.splice(schema.stages.indexOf(stage), 1);
        (kept.merged ??= []).push(stage.id);
      },
      () => this.#addType(schema),
      () => {
        if (schema.types.length < 3) return;
        schema.types.splice(schema.types.indexOf(type), 1);
        for (const each of schema.types)
          each.relations = each.relations.filter(({ to }) => to !== type.id);
      },
      () => this.#addRelation(schema, type, true),
      () =>
        relation && type.relations.splice(type.relations.indexOf(relation), 1),
      () => relation && (relation.name = this.#name("tie")),
      () => relation && (relation.kind = "many"),
      () => relation && (relation.onDelete = "CASCADE"),
      () =>
        (type.key =
          { counter: this.#pick(["bigCounter", "plain"]), plain: "counter" }[
            type.key
          ] ?? type.key),
      () => (type.isDated = !type.isDated),
      () => (type.extras = this.#extras()),
    ];
    this.#pick(changes)();
    // A value that goes into a text keeps its name, which the flags could not change.
    if (
      schema.types.some(({ fields }) =>
        fields.some(({ from }) => from === "stage"),
      )
    )
      schema.stages = structuredClone(this.before.stages);
  }

  fillsUniqueField() {
    const [olds, news] = [this.before, this.after].map(({ types }) =>
      types.flatMap(({ fields }) => fields),
    );
    return news.some(
      ({ id, how, isFilled }) =>
        (how || isFilled) &&
        olds.some((old) => old.id === id && old.index === "unique"),
    );
  }

  /** The flags that say what the change means. */
  decisions(dialect) {
    const [renames, drops, fills] = [new Map(), new Set(), new Map()];
    const dropped = (type) =>
      !this.after.types.some(({ id }) => id === type.id);
    const q = dialect.quoteName;
    for (const old of this.before.types) {
      const type = this.after.types.find(({ id }) => id === old.id);
      if (!type) drops.add(old.name);
      else if (type.name !== old.name) renames.set(old.name, type.name);
      for (const member of [...old.fields, ...old.relations]) {
        const next =
          type &&
          [...type.fields, ...type.relations].find(
            ({ id }) => id === member.id,
          );
        const name = `${old.name}.${member.name}`;
        if (!next && (!dropped(old) || member.kind === "many")) drops.add(name);
        if (next && next.name !== member.name) renames.set(name, next.name);
      }
      if (!type) continue;
      if (old.isDated && !type.isDated) drops.add(`${old.name}.updatedAt`);
      for (const field of type.fields) {
        const name = `${type.name}.${field.name}`;
        if (field.how === "drop") drops.add(name);
        if (field.how === "fill")
          fills.set(
            name,
            dialect.alterations.characterCount(q(field.column ?? field.name)),
          );
        if (field.isFilled) fills.set(name, KINDS[field.kind].fill[0]);
      }
    }
    const keepsEnum = this.after.types.some(({ fields }) =>
      fields.some(
        ({ kind, rows }) => KINDS[kind].isEnum && Array.isArray(rows),
      ),
    );
    for (const { id, name } of keepsEnum ? this.before.stages : [])
      if (stageName(this.after, id) !== name)
        renames.set(`Stage.${name}`, stageName(this.after, id));
    return { renames, drops, fills };
  }
}

const stageName = ({ stages }, id) =>
  stages.find((each) => each.id === id || each.merged?.includes(id)).name;

/** What a row should have in a field. Undefined where the test has nothing to say. */
export function valueOf(schema, field, n) {
  const { rows, kind, from, convert = (value) => value, isFilled } = field;
  const fill = isFilled ? KINDS[kind].fill[1] : undefined;
  if (!Array.isArray(rows)) return fill;
  if (rows[n] === null) return fill ?? null;
  if (kind === "stages") return rows[n].map((id) => stageName(schema, id));
  return (from ?? kind) === "stage"
    ? stageName(schema, rows[n])
    : convert(rows[n]);
}

export function sdlOf(schema, dialect) {
  const { stages, types } = schema;
  const q = dialect.quoteName;
  const nameOf = (id) => types.find((each) => each.id === id).name;
  const fieldText = ({ name, kind, isRequired, hasDefault, index, column }) => {
    const {
      type,
      args = [],
      default: value = kind === "stage" ? stages[0].name : undefined,
    } = KINDS[kind];
    const all = [
      ...args,
      ...(hasDefault && value ? [`default: ${value}`] : []),
      ...(column ? [`name: ${quoted(column)}`] : []),
    ];
    return `${name}: ${type}${isRequired ? "!" : ""} @Column${all.length > 0 ? `(${all})` : ""} ${index ? `@${index}` : ""}`;
  };
  const relationText = ({ name, to, kind, onDelete }) =>
    kind === "many"
      ? `${name}: [${nameOf(to)}!]! @ManyToMany @JoinTable`
      : `${name}: ${nameOf(to)} @${kind === "one" ? "ManyToOne" : "OneToOne"}(onDelete: ${onDelete}) @JoinColumn`;
  const typeText = (type) => {
    const { name, table, key, fields, relations, isDated, extras } = type;
    const inverses = types.flatMap((owner) =>
      owner.relations
        .filter(
          ({ to, hasInverse, kind }) =>
            to === type.id && hasInverse && kind !== "single",
        )
        .map(
          (each) =>
            `of${each.id}: [${owner.name}!]! @derivedFrom(field: "${each.name}")`,
        ),
    );
    const members = [
      KEYS[key],
      "size: Int",
      ...fields.map(fieldText),
      ...relations.map(relationText),
      ...inverses,
      isDated ? "updatedAt: DateTime! @UpdateDateColumn" : "",
      extras.computed > 1
        ? `double: Int @Column(asExpression: "size * ${extras.computed}", generatedType: STORED)`
        : "",
    ];
    const check = extras.check
      ? `@Check(expression: "size > -${extras.check}")`
      : "";
    const query = `SELECT id, size + ${extras.view} AS more FROM ${q(table ?? name.toLowerCase())}`;
    return [
      `type ${name} @Entity${table ? `(name: ${quoted(table)})` : ""} ${check} {\n  ${members.join("\n  ")}\n}`,
      extras.view > 1
        ? `type ViewOf${type.id} @ViewEntity(expression: ${quoted(query)}) { more: Int }`
        : "",
    ].join("\n");
  };
  return [
    "scalar UUID scalar BigInt scalar Decimal scalar DateTime scalar JSON",
    `enum Stage { ${stages.map(({ name }) => name).join(" ")} }`,
    ...types.map(typeText),
  ].join("\n");
}
