import {
  definePreset,
  factsOf,
  Helpers,
  leaveOutWhenAbsent,
  signatureSdl,
  type ClassDraft,
  type PresetContext,
  type PropertyDraft,
} from "@schemawright/classes";
import {
  call,
  globalSymbol,
  importedSymbol,
  isList,
  optionsOrNothing,
  thunk,
  type Call,
  type Expression,
} from "@schemawright/emit";
import {
  interfacesOf,
  nullability,
  rootTypesOf,
  typeNamed,
  type InterfaceType,
  type TypeReference,
} from "@schemawright/schema";
import { fitCheck } from "./fitChecks";
import { exactClassValidator, ON_WHOLE_VALUE } from "./importsMap";
import { scalarChecks } from "./scalarChecks";
import { valueKindOf } from "./valueKind";

const check = (name: string, ...args: Expression[]): Call =>
  call(importedSymbol("class-validator", name), ...args);
const transformer = (name: string, ...args: Expression[]): Call =>
  call(importedSymbol("class-transformer", name), ...args);

const isCheck = ({ callee }: Call): boolean =>
  callee.module === "class-validator";

const LOCATIONS =
  "FIELD_DEFINITION | INPUT_FIELD_DEFINITION | ARGUMENT_DEFINITION";

export const classValidatorPreset = definePreset({
  name: "class-validator",
  runsLast: true,
  importsMap: exactClassValidator,
  get directives() {
    return Object.entries(exactClassValidator)
      .map(([name, { signature }]) =>
        signatureSdl(name[0]!.toLowerCase() + name.slice(1), signature, {
          locations: LOCATIONS,
        }),
      )
      .join("\n\n");
  },
  setup(context) {
    const roots = new Set(Object.values(rootTypesOf(context.model)));
    const helpers = new Helpers(context);
    return {
      finish: () => ({ units: helpers.units }),
      type({ name, definition, class: own, argumentClasses }) {
        const isData =
          definition.type === "Input" ||
          (definition.type === "Object" && !roots.has(name));
        for (const draft of [
          ...(own && isData ? [own] : []),
          ...argumentClasses.values(),
        ].flatMap(({ properties }) => properties))
          addChecks(draft, context, helpers);
        if (own) allowUncheckedRow(own);
        // Nothing validates an interface, so its checks count only where an implementer takes them.
        for (const { property } of definition.type === "Interface"
          ? (own?.properties ?? [])
          : [])
          property.decorators = property.decorators.filter(
            (each) => !isCheck(each),
          );
      },
    };
  },
});

/** class-validator refuses an object whose class has none of its decorators, such as a row of only keys and relations. */
function allowUncheckedRow({ declaration, properties }: ClassDraft): void {
  const isTable = declaration.decorators.some(
    ({ callee }) => callee.module === "typeorm",
  );
  if (
    isTable &&
    !properties.some(({ property }) => property.decorators.some(isCheck))
  )
    properties[0]?.property.decorators.push(check("Allow"));
}

/** The checks that the interfaces put on a field or an argument, apart from those of which it has its own. */
function inheritedChecks(
  { path, property }: PropertyDraft,
  context: PresetContext,
): Call[] {
  const [owner, , key, , argument] = path as string[];
  const names = new Set(property.decorators.map(({ callee }) => callee.name));
  return interfacesOf(context.model[owner!]!).flatMap((parent) => {
    const { fields = {} } = (typeNamed(context.model, parent) ??
      {}) as Partial<InterfaceType>;
    if (
      !Object.hasOwn(fields, key!) ||
      (argument && !Object.hasOwn(fields[key!]!.args ?? {}, argument))
    )
      return [];
    const checks = context
      .decoratorsAt([parent, ...path.slice(1)])
      .filter((each) => isCheck(each) && !names.has(each.callee.name));
    for (const each of checks) {
      names.add(each.callee.name);
      context.markUsed(each);
    }
    return checks;
  });
}

function addChecks(
  draft: PropertyDraft,
  context: PresetContext,
  helpers: Helpers,
): void {
  const { field, path, property } = draft;
  const kind = typeNamed(context.model, field.type)?.type;
  const isOutput =
    kind === "Object" || kind === "Interface" || kind === "Union";
  const written = [...property.decorators, ...inheritedChecks(draft, context)];
  const valueKind = valueKindOf(draft, context);
  const fromDirectives: Call[] = [];
  property.decorators = written.flatMap((each) => {
    if (!isCheck(each)) return each;
    if (
      nullability(field).length > 2 &&
      !ON_WHOLE_VALUE.test(each.callee.name) &&
      each.callee.name !== "ValidateNested"
    ) {
      context.explain(each, "cannot reach the items of a nested list");
      return [];
    }
    if (
      valueKind &&
      factsOf(draft).isUnconverted &&
      !ON_WHOLE_VALUE.test(each.callee.name)
    ) {
      context.explain(
        each,
        `cannot check values of ${field.type} that are not converted`,
      );
      return [];
    }
    if (each.callee.name === "ArrayUnique" && (isOutput || kind === "Input")) {
      context.explain(each, "finds no two objects equal");
      return [];
    }
    const fitted = fitCheck(each, valueKind, field.isList, context, helpers);
    if (fitted.length > 0) fromDirectives.push(each);
    return fitted;
  });
  if (fromDirectives.length > 0) factsOf(draft).checks = fromDirectives;
  const isInput = path.length > 3 || context.model[path[0]!]!.type === "Input";
  if (isInput) leaveOutWhenAbsent(property);
  // What the database makes, a resolver computes or a relation loads is not there to be checked.
  const isSupplied =
    factsOf(draft).isWrittenByDatabase || field.args !== undefined || isOutput;
  const given = new Set(fromDirectives.map(({ callee }) => callee.name));
  const implied = isSupplied ? [] : typeChecks(draft, context);
  if (isInput && hasReachableItems(field) && !factsOf(draft).stored)
    implied.push(...scalarChecks(draft, context, helpers));
  if (
    factsOf(draft).isNeverSent ||
    factsOf(draft).isFilledByDatabase ||
    field.isNullable ||
    (isSupplied && fromDirectives.length > 0)
  ) {
    // `IsOptional` would turn `IsDefined` off with all the rest.
    if ((!isSupplied || fromDirectives.length > 0) && !given.has("IsDefined"))
      implied.unshift(check("IsOptional"));
  } else if (!isSupplied && implied.length === 0) {
    implied.push(check("IsDefined"));
  }

  property.decorators.push(
    ...implied.filter(({ callee }) => !given.has(callee.name)),
  );
  const checksItems =
    kind === "Input" || [...given].some((name) => !ON_WHOLE_VALUE.test(name));
  if (field.isList && checksItems && nullability(field).at(-1)) {
    context.warn(
      "inexpressible",
      path,
      "class-validator cannot skip the null items of a list, so it may reject them.",
      "Make the items non-null.",
    );
  }
}

/** `each` goes one level deep and has no way to let a null pass. */
function hasReachableItems(field: TypeReference): boolean {
  const levels = nullability(field);
  return levels.length <= 2 && !levels[1];
}

function typeChecks(draft: PropertyDraft, context: PresetContext): Call[] {
  const { field, property } = draft;
  const levels = nullability(field);
  const kind = typeNamed(context.model, field.type)?.type;
  const symbol = context.symbolOf(field.type);
  const each = optionsOrNothing({ each: field.isList || undefined });
  const list = field.isList ? [check("IsArray")] : [];

  if (kind === "Input") {
    const whole = field.isList ? list : [check("IsObject")];
    if (!context.isClass(field.type)) return whole;
    const { initializer } = property;
    // class-validator refuses a nested object that is no instance of a class.
    if (
      initializer &&
      levels.length <= 2 &&
      !(
        isList(initializer) &&
        (initializer.length === 0 || initializer.includes(null))
      )
    ) {
      property.initializer = transformer(
        "plainToInstance",
        symbol,
        initializer,
      );
    }
    return [
      ...whole,
      check("ValidateNested", each),
      transformer("Type", thunk(symbol)),
    ];
  }
  if (!hasReachableItems(field) || factsOf(draft).isUnconverted) return list;
  if (kind === "Enum") return [...list, check("IsEnum", symbol, each)];
  switch (valueKindOf(draft, context)) {
    case "decimal":
      return [...list, check("IsNumberString", each && {}, each)];
    case "day":
      return [...list, check("IsISO8601", { strict: true }, each)];
    case "string":
      return [...list, check("IsString", each)];
    case "boolean":
      return [...list, check("IsBoolean", each)];
    case "number":
      return [
        ...list,
        field.type === "Int" && !factsOf(draft).stored
          ? check("IsInt", each)
          : check("IsNumber", each && {}, each),
      ];
    case "Date":
      return [
        ...list,
        check("IsDate", each),
        transformer("Type", thunk(globalSymbol("Date"))),
      ];
    default:
      return list;
  }
}
