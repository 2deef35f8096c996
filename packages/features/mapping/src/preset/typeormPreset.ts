import { isDeepStrictEqual } from "node:util";
import {
  definePreset,
  factsOf,
  takeHidden,
  type PresetContext,
  type PresetHooks,
  type PropertyDraft,
  type TypeDraft,
} from "@schemawright/classes";
import { Reporter } from "@schemawright/diagnostics";
import {
  cast,
  generatedSymbol,
  importedSymbol,
  rawCode,
  referenceType,
  type CodeSymbol,
  type Expression,
  type Property,
  type TypeNode,
  type Unit,
} from "@schemawright/emit";
import { renderEntities } from "@schemawright/entities";
import {
  interfacesOf,
  locate,
  type InterfaceType,
  type ObjectType,
} from "@schemawright/schema";
import { isExactNumber } from "@schemawright/sql";
import { DATABASE_DIRECTIVES } from "../directives/database";
import { directiveDefinitions } from "../directives/directives";
import { mapTables } from "../mapTables";
import {
  bigIntTransformer,
  decimalTransformer,
  isJsonColumn,
  jsonTextTransformer,
  jsonTransformer,
  nullItemsTransformer,
  type Transformer,
} from "../transformers";
import { AMPLIFY_DIRECTIVES } from "../vocabularies/amplify";
import { prepareModel } from "../vocabularies/prepareModel";
import { PRISMA_DIRECTIVES } from "../vocabularies/prisma";
import { BufferKeys } from "./bufferKeys";
import { TypedJson } from "./typedJson";

export const typeormPreset = definePreset({
  name: "typeorm",
  collections: ["entities"],
  get directives() {
    return directiveDefinitions();
  },
  sharedDirectives:
    AMPLIFY_DIRECTIVES + PRISMA_DIRECTIVES + DATABASE_DIRECTIVES,
  marksDirectives: true,
  prepare: prepareModel,
  setup,
});

const TRANSFORMERS = new Map<unknown, string>([
  [bigIntTransformer, "bigIntTransformer"],
  [decimalTransformer, "decimalTransformer"],
  [jsonTextTransformer, "jsonTextTransformer"],
  [nullItemsTransformer, "nullItemsTransformer"],
  [jsonTransformer, "jsonTransformer"],
]);

/** Turns the model into entities, and has the entity renderer say which decorators each one needs. */
function setup(context: PresetContext): PresetHooks {
  const { model, options } = context;
  const report = new Reporter({
    onWarning: (warning) => context.report(warning),
  });
  const transformers = new Map<unknown, Unit>();
  const supplied = new Map<unknown, Expression>();
  const symbolOfFunction = (value: unknown): Expression => {
    const wanted = TRANSFORMERS.get(value);
    if (wanted && !transformers.has(value)) {
      const name = context.claimName(wanted);
      transformers.set(value, transformerUnit(name, value as Transformer));
      supplied.set(value, generatedSymbol(name));
    }
    return supplied.get(value);
  };

  const { entities, dialect } = mapTables(model, options, report, context);
  const typedJson = new TypedJson(context);
  for (const { schemaName, columns } of entities)
    for (const { name, type, options: own } of columns) {
      const field = (model[schemaName] as ObjectType).fields[name]!;
      takeHidden(field, context);
      if (!isJsonColumn({ ...own, type }) || !typedJson.isNeededFor(field.type))
        continue;
      const standIn = { to: String, from: String };
      supplied.set(standIn, typedJson.transformerFor(field.type));
      own.transformer = own.transformer
        ? [standIn, own.transformer].flat()
        : standIn;
    }
  const bufferKeys = new BufferKeys(entities, context);
  const { classes, helpers } = renderEntities(
    entities,
    {
      dialect: dialect.family,
      typeormVersion: options.typeormVersion,
      claimName: context.claimName,
      symbolOf: (name) => context.symbolOf(name)!,
      symbolOfFunction,
      locate: ([name, , key]) =>
        locate(
          model,
          typeof key === "string" ? [name!, "fields", key] : [name!],
        ),
    },
    report,
  );
  report.throwIfErrors();
  const rendered = new Map(
    entities.map(({ schemaName, columns }, at) => [
      schemaName,
      { ...classes[at]!, columns },
    ]),
  );

  return {
    type(draft) {
      const entity = rendered.get(draft.name);
      if (!entity) return;
      draft.class!.declaration.decorators.push(...entity.decorators);
      const members = new Map(
        entity.members.map((member) => [member.name, member as Property]),
      );
      for (const each of draft.class!.properties) {
        const member = members.get(each.property.name);
        if (!member) continue;
        const column = entity.columns.find(({ name }) => name === member.name);
        adopt(member, String(column?.type), each, draft, context);
        if ((column?.options.exactSql ?? column?.options.default) !== undefined)
          factsOf(each).isFilledByDatabase = true;
        bufferKeys.retype(draft.name, each);
      }
    },
    finish: () => ({
      units: [
        ...transformers.values(),
        ...typedJson.units(),
        ...bufferKeys.units,
        ...helpers,
      ],
      collections: {
        entities: {
          members: [...rendered.keys()].map((name) => context.symbolOf(name)!),
        },
      },
    }),
  };
}

function transformerUnit(name: string, { to, from }: Transformer): Unit {
  const source = rawCode(`{ to: ${String(to)}, from: ${String(from)} }`, [
    "Date",
    "JSON",
    "Object",
    "Set",
    "Uint8Array",
  ]);
  return {
    name,
    kind: "scalar",
    declarations: [
      {
        kind: "constant",
        name,
        value: cast(
          source,
          referenceType(importedSymbol("typeorm", "ValueTransformer")),
        ),
      },
    ],
  };
}

/** The one value inside a type, when that is a primitive or a global such as `Date`. */
function simpleCore(type: TypeNode): TypeNode | undefined {
  if (typeof type === "string") return type === "unknown" ? undefined : type;
  if (type.kind === "union") return simpleCore(type.members[0]!);
  return type.kind === "reference" &&
    !type.args &&
    type.symbol.unit === undefined &&
    type.symbol.module === undefined
    ? type
    : undefined;
}

/** The property keeps its GraphQL type, unless a directive makes TypeORM hand back another. */
function adopt(
  member: Property,
  column: string,
  draft: PropertyDraft,
  { definition }: TypeDraft,
  context: PresetContext,
): void {
  const { property, path } = draft;
  property.decorators.push(...member.decorators);
  property.isReadonly = member.isReadonly;
  if (member.isReadonly) factsOf(draft).isWrittenByDatabase = true;
  const [declared, actual] = [
    simpleCore(property.type),
    simpleCore(member.type),
  ];
  if (
    !member.isDeclared &&
    (!declared || !actual || isDeepStrictEqual(declared, actual))
  )
    return;

  const parent = interfacesOf(definition).find((name) =>
    Object.hasOwn(
      (context.model[name] as InterfaceType | undefined)?.fields ?? {},
      property.name,
    ),
  );
  if (parent)
    context.error(
      "inexpressible",
      path,
      `TypeORM gives ${property.name} another type than the interface ${parent} does.`,
      "Change the column, or take the field out of the interface.",
    );
  if (declared && actual)
    factsOf(draft).stored = {
      type:
        typeof actual === "string"
          ? actual
          : (actual as { symbol: CodeSymbol }).symbol.name,
      column,
      isExactNumber: isExactNumber(column),
    };
  Object.assign(property, {
    type: member.type,
    isDeclared: member.isDeclared,
    isOptional: property.isOptional && !member.isDeclared,
  });
}
