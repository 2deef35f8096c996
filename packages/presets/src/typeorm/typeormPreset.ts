import { isDeepStrictEqual } from "node:util";
import {
  definePreset,
  type PresetContext,
  type PresetHooks,
  type PropertyDraft,
  type TypeDraft,
} from "@schemawright/classes";
import { Reporter, type ObjectPath } from "@schemawright/diagnostics";
import {
  cast,
  generatedSymbol,
  importedSymbol,
  rawCode,
  referenceType,
  type CodeSymbol,
  type Property,
  type TypeNode,
  type Unit,
} from "@schemawright/emit";
import { interfacesOf, locate, type InterfaceType } from "@schemawright/schema";
import { entityClasses, readCatalog } from "@schemawright/typeorm";
import { directiveDefinitions } from "./directives";
import { entitySchemas } from "./toEntitySchemas";
import {
  bigIntTransformer,
  jsonTransformer,
  type Transformer,
} from "./transformers";

export const typeormPreset = definePreset({
  name: "typeorm",
  collections: ["entities"],
  get directives() {
    return directiveDefinitions();
  },
  setup,
});

const TRANSFORMERS = new Map<unknown, string>([
  [bigIntTransformer, "bigIntTransformer"],
  [jsonTransformer, "jsonTransformer"],
]);

/** Turns the model into schemas, and has the entity renderer say which decorators each one needs. */
function setup(context: PresetContext): PresetHooks {
  const { model, options } = context;
  const report = new Reporter({
    onWarning: (warning) => context.report(warning),
  });
  const transformers = new Map<unknown, Unit>();
  const symbolOfFunction = (value: unknown): CodeSymbol | undefined => {
    const wanted = TRANSFORMERS.get(value);
    if (wanted && !transformers.has(value))
      transformers.set(
        value,
        transformerUnit(context.claimName(wanted), value as Transformer),
      );
    return wanted === undefined
      ? undefined
      : generatedSymbol(transformers.get(value)!.name);
  };
  const settings = {
    dialect: options.dialect,
    explicitTypes: true,
    symbolOf: (name: string) => context.symbolOf(name)!,
    symbolOfFunction,
    locate: ([name, , key]: ObjectPath) =>
      locate(model, typeof key === "string" ? [name!, "fields", key] : [name!]),
  };

  // An enum is given by name, so that the column uses the generated one.
  const schemas = entitySchemas(model, options, report, (name) => name);
  const catalog = readCatalog(schemas, settings, report);
  const classes = entityClasses(catalog, settings, report);
  const rendered = new Map(
    catalog.entities.map((entity) => [entity.schemaName, classes.of(entity)]),
  );
  report.throwIfErrors();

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
        if (member) adopt(member, each, draft, context);
      }
    },
    finish: () => ({
      units: [...transformers.values()],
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
  { property, path }: PropertyDraft,
  { definition }: TypeDraft,
  context: PresetContext,
): void {
  property.decorators.push(...member.decorators);
  property.isReadonly = member.isReadonly;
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
  Object.assign(property, {
    type: member.type,
    isDeclared: member.isDeclared,
    isOptional: property.isOptional && !member.isDeclared,
  });
}
