// Builds the operations of some models from an introspection. The generator does it at build time, and `create` in the browser.
import { invalid } from "../errors";
import {
  Method,
  type Integration,
  type Model,
  type Operation,
  type Table,
  type UpdateTime,
} from "../model";
import {
  describeFilters,
  describeUpdateTime,
  sizeArgument,
} from "./describeFilters";
import {
  isList,
  isRequired,
  isSameName,
  nameOf,
  textOf,
  Types,
  type Member,
  type NamedType,
  type Schema,
} from "./introspection";
import { rootField } from "./rootField";
import { rowFields, selectionOf, type KeyOf, type RowField } from "./rowFields";

type Integrated = Model & { integration: Integration };

export interface Described {
  table: Table;
  type: NamedType;
  fields: RowField[];
  /** What each write takes. */
  inputs: Partial<Record<Method, readonly Member[]>>;
  updateTime?: UpdateTime;
  /** Why the update time that the model names cannot be used. */
  problem?: string;
}

const ROW_ARGUMENTS = [
  "input",
  "_set",
  "set",
  "patch",
  "data",
  "object",
  "objects",
];

const COUNT = "affected_rows";

const returningOf = (type: NamedType): Member | undefined =>
  type.fields?.find(({ name }) => name === "returning");

function rowTypeOf(types: Types, field: Member): NamedType {
  const returning = returningOf(types.of(field));
  return types.of(returning ?? field);
}

/** The argument that takes the row, if the fields are not arguments themselves. */
function rowArgument(types: Types, { args = [] }: Member): Member | undefined {
  const objects = args.filter(
    (each) => types.of(each).kind === "INPUT_OBJECT" && each.name !== "where",
  );
  return (
    objects.find(({ name }) => ROW_ARGUMENTS.includes(name)) ??
    (args.length <= 2 ? objects[0] : undefined)
  );
}

function inputsOf(types: Types, field: Member): readonly Member[] {
  const argument = rowArgument(types, field);
  return (argument ? types.of(argument).inputFields : field.args) ?? [];
}

/** The argument by which the store may narrow what an operation reaches. */
function filterArgument(
  { integration }: Integrated,
  method: Method,
  { args = [] }: Member,
): Member | undefined {
  const { variables, isPaged } = integration[method]!;
  if (method === "list" ? !isPaged : method === "get" || method === "insert")
    return undefined;
  const wanted = method === "list" || variables?.where ? "where" : "expect";
  return args.find(({ name }) => name === wanted);
}

function operationOf(
  types: Types,
  model: Integrated,
  method: Method,
  field: Member,
  row: Pick<Described, "type" | "fields"> & { canFilter: boolean },
): Operation {
  const { key = "id" } = model;
  const { variables = {}, isPaged } = model.integration[method]!;
  const isWrite = method === "insert" || method === "update";
  const input = isWrite ? rowArgument(types, field) : undefined;
  const filter = row.canFilter
    ? filterArgument(model, method, field)
    : undefined;
  const size = method === "list" && isPaged ? sizeArgument(field) : undefined;
  const args = (field.args ?? []).filter((each) => {
    const isGiven =
      each.name in variables ||
      each === input ||
      each === filter ||
      each === size ||
      (isWrite && !input) ||
      (method !== "list" && [key, "id"].includes(each.name));
    if (!isGiven && isRequired(each))
      invalid(
        `The integration does not say what to send as "${each.name}" of ${field.name}.`,
      );
    return isGiven;
  });
  const stranger = Object.keys(variables).find(
    (name) => !args.some((each) => isSameName(each.name, name)),
  );
  if (stranger) invalid(`${field.name} has no argument "${stranger}".`);

  const result = types.of(field);
  const isWrapped = returningOf(result) !== undefined;
  const counted = result.fields?.find(({ name }) =>
    isSameName(name, COUNT),
  )?.name;
  const count = counted
    ? `${counted === COUNT ? "" : `${COUNT}: `}${counted} `
    : "";
  const kind = method === "list" || method === "get" ? "query" : "mutation";
  // Unlike a query, a mutation cannot be repeated without a field whose refusal has taken the whole answer with it.
  const selected = row.fields.filter(
    ({ member }) =>
      kind === "query" || !member.isGuarded || member.type.kind !== "NON_NULL",
  );
  const own =
    rowTypeOf(types, field) === row.type
      ? selectionOf(selected)
      : "{ __typename }";
  const selection = isWrapped
    ? `{ ${count}returning ${own} }`
    : result.fields
      ? own
      : "";
  const listed = (item: (each: Member) => string) =>
    args.length > 0 ? `(${args.map(item).join(", ")})` : "";
  const taken = new Set(inputsOf(types, field).map(({ name }) => name));
  const omit = isWrite
    ? row.fields.map(({ name }) => name).filter((name) => !taken.has(name))
    : [];
  return {
    query: `${kind}${listed(({ name, type }) => `$${name}: ${textOf(type)}`)} { result: ${field.name}${listed(({ name }) => `${name}: $${name}`)} ${selection && `${selection} `}}`,
    input: input?.name,
    omit: omit.length > 0 ? omit : undefined,
    isWrapped: isWrapped || undefined,
    filter: filter?.name,
    size: size?.name,
  };
}

function findFields(
  types: Types,
  model: Integrated,
): { type: NamedType; roots: Map<Method, Member> } {
  const roots = new Map<Method, Member>();
  for (const method of Object.values(Method)) {
    const how = model.integration[method];
    const field = how && rootField(types, model, method, how);
    if (field) roots.set(method, field);
  }
  const type =
    [...roots.values()]
      .map((field) => rowTypeOf(types, field))
      .find(({ fields }) => fields) ??
    invalid(
      `The schema has no root field for the model ${model.name}. Check its name and the integration.`,
    );
  // English has plurals that no short rule gives.
  const lists = types
    .rootFields(true, model.integration.list?.root)
    .filter((field) => isList(field) && types.of(field) === type);
  if (
    !roots.has("list") &&
    model.integration.list &&
    !model.plural &&
    lists.length === 1
  )
    roots.set("list", lists[0]!);
  return { type, roots };
}

export function describeTables(
  schema: Schema,
  models: readonly Integrated[],
): Described[] {
  const types = new Types(schema);
  const found = models.map((model) => ({ model, ...findFields(types, model) }));
  const modelOf = (name: string | undefined) =>
    found.find(({ type }) => type.name === name)?.model;
  const isTable = (type: NamedType) =>
    modelOf(type.name) ??
    types.rootFields(true, undefined).some((field) => types.of(field) === type);
  const keyOf: KeyOf = (type) =>
    (isTable(type) &&
      type.fields?.find(
        ({ name }) => name === (modelOf(type.name)?.key ?? "id"),
      )) ||
    undefined;

  return found.map(({ model, type, roots }) => {
    const key =
      keyOf(type) ??
      invalid(
        `${type.name} has no field "${model.key ?? "id"}". Name its key as the model's "key".`,
      );
    const inputs = Object.fromEntries(
      [...roots]
        .filter(([method]) => /insert|update/.test(method))
        .map(([method, field]) => [method, inputsOf(types, field)]),
    );
    const fields = rowFields(
      types,
      type,
      Object.values(inputs).flat(),
      keyOf,
      (each) => modelOf(each.name) !== undefined,
    ).filter(({ member, inner }) => !inner || !isTable(types.of(member)));
    const links = fields.flatMap(({ name, target }) =>
      modelOf(target) ? [[name, modelOf(target)!.name]] : [],
    );
    const nested = fields
      .filter(({ targetKey }) => targetKey)
      .map(({ name }) => name);
    const guarded = fields
      .filter(({ member }) => member.isGuarded)
      .map(({ name }) => name);
    const [argument] = [...roots].flatMap(
      ([method, field]) => filterArgument(model, method, field) ?? [],
    );
    const filters = describeFilters(types, argument, key.name, fields);
    const list = roots.get("list");
    const where = filters && list && filterArgument(model, "list", list);
    const { updateTime, problem } = describeUpdateTime(
      types,
      model,
      list,
      where,
      fields,
    );
    const table: Table = {
      name: model.name,
      key: key.name,
      isKeyNumeric:
        /^((small|big)?int(8|64)?|float|long)$/i.test(nameOf(key.type)) ||
        undefined,
      needsKey:
        inputs.insert?.some(
          (each) => each.name === key.name && isRequired(each),
        ) || undefined,
      isKeyUuid: /^(id|uuid)$/i.test(nameOf(key.type)) || undefined,
      links: links.length > 0 ? Object.fromEntries(links) : undefined,
      nested: nested.length > 0 ? nested : undefined,
      selections: fields.map(({ selection }) => selection),
      guarded: guarded.length > 0 ? guarded : undefined,
      filters: Object.values(filters ?? {}).some(Boolean) ? filters : undefined,
      operations: Object.fromEntries(
        [...roots].map(([method, field]) => [
          method,
          operationOf(types, model, method, field, {
            type,
            fields,
            canFilter: Boolean(method === "list" ? updateTime : filters),
          }),
        ]),
      ),
    };
    return { table, type, fields, inputs, updateTime, problem };
  });
}
