import {
  definePreset,
  factsOf,
  isDecimalScalar,
  mappedKey,
  scalarMapping,
  signatureSdl,
  type PresetContext,
  type PresetHooks,
} from "@schemawright/classes";
import { fail } from "@schemawright/diagnostics";
import {
  optionsOrNothing,
  thunk,
  type Call,
  type Expression,
} from "@schemawright/emit";
import {
  fieldEntries,
  rootTypesOf,
  typeNamed,
  type Field,
} from "@schemawright/schema";
import { isHidden } from "../expansion/apiTables";
import { CRUD_DIRECTIVE } from "../expansion/crudDirective";
import { allGuards } from "../expansion/guardUses";
import { planOf, withheldColumns, type ApiTable } from "../expansion/plan";
import { RULE_DIRECTIVES } from "../expansion/ruleDirectives";
import { crud, crudCall } from "./importsMap";
import { jsonColumnTypes, memberTypes } from "./jsonTypes";
import { nestedInputs } from "./nestedInputs";
import { validatesStubs } from "./resolverCalls";
import { RestDecorators, servesOverRest } from "./restDecorators";
import { addRuleDecorators } from "./ruleDecorators";

/** Its resolvers are written by the preset of the framework, which finds the plan on the model. */
export const crudPreset = definePreset({
  name: "crud",
  importsMap: crud,
  get sharedDirectives() {
    return [
      CRUD_DIRECTIVE,
      RULE_DIRECTIVES,
      ...Object.entries(crud).map(([name, { signature }]) =>
        signatureSdl(name, signature),
      ),
    ].join("\n\n");
  },
  marksDirectives: true,
  setup,
});

const orNothing = <Item>(list: Item[]): Item[] | undefined =>
  list.length > 0 ? list : undefined;

const hasFramework = ({ options }: PresetContext): boolean =>
  options.presets!.some(({ placesGuards }) => placesGuards);

/** The classes of a type's fields that are stored as JSON. */
function objectsOf(name: string, context: PresetContext): Expression {
  const { model, options } = context;
  if (!options.presets!.some((preset) => preset.name === "class-validator"))
    return undefined;
  const isHeld = ({ type, args }: Field) =>
    !args &&
    typeNamed(model, type)?.type === "Object" &&
    !planOf(model)!.tables.has(type) &&
    !roots.includes(type);
  const roots = Object.values(rootTypesOf(model));
  const held = roots.includes(name)
    ? []
    : fieldEntries(model[name]!).filter(([, field]) => isHeld(field));
  return optionsOrNothing(
    Object.fromEntries(
      held.map(([key, { type }]) => [key, thunk(context.symbolOf(type))]),
    ),
  );
}

function crudDecorator(
  table: ApiTable,
  members: Expression,
  context: PresetContext,
): Call {
  const { options } = context;
  const { name, columns, relations } = table;
  const isNumeric = (type: string) =>
    scalarMapping(type, options.scalars) === "bigint" || isDecimalScalar(type);
  return crudCall("Crud", {
    type: name,
    links: optionsOrNothing(
      Object.fromEntries(
        relations.flatMap((each) =>
          each.idsName ? [[each.idsName, each.name]] : [],
        ),
      ),
    ),
    isStrict: table.hasCrud || undefined,
    canPurge:
      servesOverRest(table, planOf(context.model)!, "purge") || undefined,
    isGuarded: table.isGuarded || undefined,
    guarded: orNothing(
      [...columns, ...relations].flatMap((each) =>
        each.isGuarded ? each.name : [],
      ),
    ),
    fillsKey: table.fillsKey || undefined,
    objects: objectsOf(name, context),
    numeric: orNothing(
      columns.flatMap((each) =>
        each.isComparable && isNumeric(each.field.type) ? each.name : [],
      ),
    ),
    checkedByResolver: hasFramework(context)
      ? orNothing(withheldColumns(table))
      : undefined,
    json: jsonColumnTypes(table, context),
    members,
  });
}

function setup(context: PresetContext): PresetHooks {
  const { model, options } = context;
  const plan = planOf(model);
  if (!plan || !options.presets!.some(({ name }) => name === "typeorm"))
    fail("invalid-option", "The crud preset needs the typeorm preset.", {
      fix: "Add it to the presets.",
    });
  // Elsewhere it is left out with a warning. Here that would put the data behind it on the network.
  if (hasFramework(context))
    for (const { name, path } of allGuards(model, options))
      if (
        mappedKey(name, options.importsMap) === undefined &&
        !plan.rootFields.has(`${path[0]}.${path[2]}`)
      )
        context.error(
          "unplaced-guard",
          path,
          `@${name} looks like a guard, and nothing would enforce it.`,
          "Put it in the imports map, with isGuard: false if it is none.",
        );
  const rest = new RestDecorators(context, plan);
  const markInputs =
    hasFramework(context) && validatesStubs(context)
      ? nestedInputs(context)
      : undefined;
  return {
    type(draft) {
      markInputs?.(draft);
      const table = plan.tables.get(draft.name);
      if (draft.class) addRuleDecorators(draft.name, draft.class, context);
      const members = plan.typesInJson.has(draft.name)
        ? memberTypes(draft.name, context)
        : undefined;
      if (!table) {
        if (members)
          draft.class?.declaration.decorators.push(
            crudCall("Crud", {
              type: draft.name,
              objects: objectsOf(draft.name, context),
              members,
            }),
          );
        return;
      }
      // No client can send it, so a listener or the database has to.
      for (const each of draft.class!.properties)
        if (isHidden(model, options, table.name, each.property.name))
          factsOf(each).isFilledByDatabase = true;
      for (const name of table.unloaded)
        context.warn(
          "inexpressible",
          [table.name, "fields", name],
          `The crud resolvers do not load a @RelationId, so ${name} has no value.`,
          "Make it a column that the relation shares.",
        );
      draft.class!.declaration.decorators.push(
        crudDecorator(table, members, context),
      );
      rest.apply(table, draft.class!);
    },
  };
}
