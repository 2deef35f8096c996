// The arguments of a resolver are plain objects, so the engine is told which class validates each one inside them.
import type { PresetContext, TypeDraft } from "@schemawright/classes";
import { optionsOrNothing, thunk } from "@schemawright/emit";
import { typesInside } from "@schemawright/mapping";
import { fieldEntries, typeNamed, typesOf } from "@schemawright/schema";
import { crudCall } from "./importsMap";
import { resolverCall } from "./resolverCalls";

/** Gives a function that marks the classes of a type, where a stub's arguments can hold them. */
export function nestedInputs(
  context: PresetContext,
): (draft: TypeDraft) => void {
  const { model } = context;
  const isStub = (type: string, key: string) =>
    !resolverCall(context, type, key);
  const argumentTypes = new Set(
    typesOf(model).flatMap(([name, type]) =>
      fieldEntries(type)
        .filter(([key, { args }]) => args && isStub(name, key))
        .flatMap(([, { args }]) =>
          Object.values(args!).map((each) => each.type),
        ),
    ),
  );
  const reached = new Set(
    [...argumentTypes].flatMap((name) => [...typesInside(name, model)]),
  );
  return ({ name, class: own, argumentClasses }) => {
    const drafts = [
      ...(own && reached.has(name) ? [own] : []),
      ...[...argumentClasses].flatMap(([key, each]) =>
        isStub(name, key) ? each : [],
      ),
    ];
    for (const { declaration, properties } of drafts) {
      const objects = optionsOrNothing(
        Object.fromEntries(
          properties
            .filter(
              ({ field }) =>
                typeNamed(model, field.type)?.type === "Input" &&
                context.isClass(field.type),
            )
            .map(({ field, property }) => [
              property.name,
              thunk(context.symbolOf(field.type)),
            ]),
        ),
      );
      if (objects)
        declaration.decorators.push(
          crudCall("Crud", { type: declaration.name, objects }),
        );
    }
  };
}
