import {
  clientsField,
  isHidden,
  ScalarUnits,
  sendableType,
} from "@schemawright/api";
import {
  definePreset,
  Helpers,
  takeHidden,
  type Preset,
  type PresetContext,
  type TypeDraft,
} from "@schemawright/classes";
import type { Expression } from "@schemawright/emit";
import {
  BUILT_IN_SCALARS,
  fieldEntries,
  typeNamed,
  typesOf,
  type Field,
  type Model,
} from "@schemawright/schema";

/** What the preset learns while it runs. */
export interface Served {
  /** The export that holds `{ classes, scalars }`, each by its name in the schema. */
  exportName: string;
  /** The fields of each type as clients see them. */
  fields: Map<string, Record<string, Field>>;
}

const NO_FRAMEWORK = { module: "graphql", scalars: {} };

/** Stands where the preset of a framework would, for a server that builds its schema without classes. */
export function servedPreset(served: Served): Preset {
  return definePreset({
    name: "served",
    sharedDirectives: "directive @hidden on FIELD_DEFINITION",
    marksDirectives: true,
    runsLast: true,
    setup(context) {
      served.exportName = context.claimName("served");
      const helpers = new Helpers(context);
      const scalars = new ScalarUnits(context, NO_FRAMEWORK, helpers);
      return {
        type(draft) {
          served.fields.set(draft.name, shownFields(context, draft));
          trim(draft);
          const inputs = [
            ...draft.argumentClasses.values(),
            ...(draft.definition.type === "Input" ? [draft.class] : []),
          ];
          for (const each of inputs.flatMap((one) => one?.properties ?? []))
            scalars.noteField(each, true);
        },
        finish() {
          const each = (
            names: string[],
            valueOf: (name: string) => Expression,
          ) => Object.fromEntries(names.map((name) => [name, valueOf(name)]));
          const objects = typesOf(context.model).flatMap(([name, { type }]) =>
            type === "Object" ? name : [],
          );
          const value = {
            classes: each(objects, (name) => context.symbolOf(name)),
            scalars: each(scalarsIn(served, context.model), (name) =>
              scalars.valueOf(name),
            ),
          };
          const name = served.exportName;
          return {
            units: [
              ...helpers.units,
              ...scalars.units,
              {
                name,
                kind: "scalar",
                declarations: [{ kind: "constant", name, value }],
                isLast: true,
              },
            ],
          };
        },
      };
    },
  });
}

function shownFields(
  context: PresetContext,
  { name, definition, class: draft }: TypeDraft,
): Record<string, Field> {
  const { model, options } = context;
  const shown = fieldEntries(definition).filter(
    ([key, field]) =>
      !takeHidden(field, context) && !isHidden(model, options, name, key),
  );
  return Object.fromEntries(
    shown.map(([key, field]) => {
      const property = draft?.properties.find(
        (each) => each.property.name === key,
      );
      const args =
        field.args &&
        Object.fromEntries(
          Object.entries(field.args).filter(
            ([, each]) => !takeHidden(each, context),
          ),
        );
      return [
        key,
        {
          ...clientsField(model, name, key, field),
          args,
          type: property
            ? sendableType(context, property, "The server")
            : field.type,
        },
      ];
    }),
  );
}

/** Nothing transforms a value into a class here, so that package need not be installed. */
function trim({ declarations }: TypeDraft): void {
  for (const declaration of declarations)
    for (const member of declaration.kind === "class"
      ? declaration.members
      : [])
      member.decorators = member.decorators.filter(
        ({ callee }) => callee.module !== "class-transformer",
      );
}

function scalarsIn({ fields }: Served, model: Model): string[] {
  const used = [...fields.values()]
    .flatMap(Object.values<Field>)
    .flatMap((field) => [field, ...Object.values(field.args ?? {})]);
  return [...new Set(used.map(({ type }) => type))].filter(
    (name) =>
      !BUILT_IN_SCALARS.has(name) &&
      (typeNamed(model, name)?.type ?? "Scalar") === "Scalar",
  );
}
