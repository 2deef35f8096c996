import { clientsModel, crudPreset, withCrud } from "@schemawright/api";
import { fail, type Reporter } from "@schemawright/diagnostics";
import {
  call,
  capitalise,
  generatedSymbol,
  globalSymbol,
  importedSymbol,
  local,
  NameSet,
  objectType,
  referenceType,
  type Declaration,
  type Expression,
  type PropertySignature,
  type TypeNode,
} from "@schemawright/emit";
import { typeormPreset } from "@schemawright/mapping";
import { locate, rootTypesOf, type Model } from "@schemawright/schema";
import {
  crud,
  describeTables,
  hasura,
  StoreError,
  type Described,
} from "@schemawright/store";
import { chooseModels } from "./chooseModels";
import { introspect } from "./introspect";
import type { StoreJob } from "./job/jobOptions";
import { RowTypes } from "./rowTypes";

const fromRuntime = (name: string) =>
  importedSymbol("schemawright/store", name);
const declared = (name: string): TypeNode =>
  referenceType(generatedSymbol("index", name));

/** A schema that says nothing of tables is an API that is written out. One that has no root fields is served whole. */
function apiOf(given: Model, report: Reporter): Model {
  const isImplied = rootTypesOf(given).query === undefined;
  return withCrud(
    given,
    {
      isImplied,
      presets: isImplied ? [typeormPreset, crudPreset] : undefined,
      // A store makes no tables, so it gives no advice on their indexes.
      indexForeignKeys: false,
    },
    report,
  );
}

function modelTypes(
  described: Described,
  types: RowTypes,
  names: NameSet,
): { declarations: Declaration[]; shape: TypeNode } {
  const { table, type, fields, inputs } = described;
  const row = fields.map((field) => types.property(field));
  const key = row.find(({ name }) => name === table.key)!;
  const insert = types
    .inputs(described, inputs.insert ?? [])
    .map((each) =>
      each.name === key.name && table.isKeyUuid
        ? { ...each, isOptional: true }
        : each,
    );
  const isAlwaysThere = ({ name }: PropertySignature) =>
    !inputs.insert ||
    name === key.name ||
    insert.some((each) => each.name === name && !each.isOptional);
  const changes = types
    .inputs(described, inputs.update ?? [])
    .filter(({ name }) => name !== key.name);
  const stem = capitalise(type.name);
  const parts: Record<
    string,
    [name: string, members: PropertySignature[] | undefined]
  > = {
    row: [stem, row],
    local: [
      `Local${stem}`,
      row.map((each) => ({ ...each, isOptional: !isAlwaysThere(each) })),
    ],
    insert: [`${stem}Insert`, inputs.insert && insert],
    update: [
      `${stem}Update`,
      inputs.update && [
        key,
        ...changes.map((each) => ({ ...each, isOptional: true })),
      ],
    ],
  };
  const declarations: Declaration[] = [];
  const shape = Object.entries(parts).map(
    ([part, [wanted, members]]): PropertySignature => {
      if (!members) return { name: part, type: "never" };
      const name = names.claim(wanted);
      declarations.push({ kind: "interface", name, extends: [], members });
      return { name: part, type: declared(name) };
    },
  );
  return {
    declarations,
    shape: objectType([...shape, { name: "key", type: objectType([key]) }]),
  };
}

/** The declarations of the one generated file. */
export function clientOf(
  given: Model,
  job: StoreJob,
  report: Reporter,
): Declaration[] {
  const model = clientsModel(apiOf(given, report));
  const {
    integration = rootTypesOf(model).query === "query_root" ? "hasura" : "crud",
  } = job;
  const isHasura = integration === "hasura";
  const models = chooseModels(model, isHasura, job, report).map((each) => ({
    ...each,
    integration: isHasura ? hasura : crud,
  }));
  let described: Described[];
  try {
    described = describeTables(introspect(model), models);
  } catch (error) {
    if (error instanceof StoreError)
      fail("invalid-input", error.message, {
        fix: 'Leave that type out with "only".',
      });
    throw error;
  }
  for (const { type, problem } of described)
    if (problem)
      report.warning("left-out", `${problem} Each refresh reads it whole.`, {
        location: locate(model, [type.name]),
      });
  const types = new RowTypes(model, job.scalars, isHasura, report);
  const names = new NameSet();
  const [modelsName, functionName] = [
    names.claim("Models"),
    names.claim("createStore"),
  ];
  const typed = described.map((each) => modelTypes(each, types, names));
  const tables = described.map(({ table, fields, updateTime }) => ({
    ...table,
    isKeyUuid: table.needsKey && table.isKeyUuid,
    forms: types.forms(fields),
    tracking: updateTime && call(fromRuntime("trackedBy"), { ...updateTime }),
  }));
  const generic = (name: string) =>
    referenceType(fromRuntime(name), declared(modelsName));
  return [
    ...typed.flatMap(({ declarations }) => declarations),
    {
      kind: "interface",
      name: modelsName,
      extends: [],
      members: typed.map(({ shape }, at) => ({
        name: tables[at]!.name,
        type: shape,
      })),
    },
    {
      kind: "function",
      name: functionName,
      parameters: [
        { name: "options", type: generic("GeneratedOptions"), decorators: [] },
      ],
      returnType: referenceType(globalSymbol("Promise"), generic("Store")),
      body: [
        {
          kind: "return",
          value: call(
            fromRuntime("openStore"),
            tables as unknown as Expression,
            fromRuntime(integration),
            local("options"),
          ),
        },
      ],
    },
  ];
}
