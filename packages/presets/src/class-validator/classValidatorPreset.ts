import {
  classValidator,
  definePreset,
  ON_WHOLE_VALUE,
  scalarMapping,
  signatureSdl,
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
import { nullability, rootTypesOf, typeNamed } from "@schemawright/schema";

const check = (name: string, ...args: Expression[]): Call =>
  call(importedSymbol("class-validator", name), ...args);
const transformer = (name: string, ...args: Expression[]): Call =>
  call(importedSymbol("class-transformer", name), ...args);

const LOCATIONS =
  "FIELD_DEFINITION | INPUT_FIELD_DEFINITION | ARGUMENT_DEFINITION";

export const classValidatorPreset = definePreset({
  name: "class-validator",
  runsLast: true,
  importsMap: classValidator,
  get directives() {
    return Object.entries(classValidator)
      .map(([name, { signature }]) =>
        signatureSdl(name[0]!.toLowerCase() + name.slice(1), signature, {
          locations: LOCATIONS,
        }),
      )
      .join("\n\n");
  },
  setup(context) {
    const roots = new Set(Object.values(rootTypesOf(context.model)));
    return {
      type({ name, definition, class: own, argumentClasses }) {
        const isData =
          definition.type === "Input" ||
          (definition.type === "Object" && !roots.has(name));
        for (const draft of [
          ...(own && isData ? [own] : []),
          ...argumentClasses.values(),
        ].flatMap(({ properties }) => properties))
          addChecks(draft, context);
      },
    };
  },
});

function addChecks(draft: PropertyDraft, context: PresetContext): void {
  const { field, path, property } = draft;
  const kind = typeNamed(context.model, field.type)?.type;
  const isOutput =
    kind === "Object" || kind === "Interface" || kind === "Union";
  const fromDirectives = property.decorators.filter(
    ({ callee }) => callee.module === "class-validator",
  );
  // What the database makes, a resolver computes or a relation loads is not there to be checked.
  const isSupplied =
    property.isReadonly || field.args !== undefined || isOutput;
  const implied = isSupplied ? [] : typeChecks(draft, context);
  if (field.isNullable || (isSupplied && fromDirectives.length > 0)) {
    if (!isSupplied || fromDirectives.length > 0)
      implied.unshift(check("IsOptional"));
  } else if (!isSupplied && implied.length === 0) {
    implied.push(check("IsDefined"));
  }

  const given = new Set(fromDirectives.map(({ callee }) => callee.name));
  property.decorators.push(
    ...implied.filter(({ callee }) => !given.has(callee.name)),
  );
  const checksItems =
    kind === "Input" || [...given].some((name) => !ON_WHOLE_VALUE.test(name));
  if (field.isList && checksItems && nullability(field).at(-1)) {
    context.warn(
      "inexpressible",
      path,
      "class-validator cannot skip the null items of a list, so it will reject them.",
      "Make the items non-null.",
    );
  }
}

function typeChecks(
  { field, property }: PropertyDraft,
  context: PresetContext,
): Call[] {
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
  // `each` goes one level deep and has no way to let a null pass.
  if (levels.length > 2 || (field.isList && levels[1])) return list;
  if (kind === "Enum") return [...list, check("IsEnum", symbol, each)];
  switch (
    symbol ? undefined : scalarMapping(field.type, context.options.scalars)
  ) {
    case "string":
      return [...list, check("IsString", each)];
    case "boolean":
      return [...list, check("IsBoolean", each)];
    case "number":
      return [
        ...list,
        field.type === "Int"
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
