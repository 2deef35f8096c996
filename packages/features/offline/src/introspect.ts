import { isGuarded, isHidden } from "@schemawright/api";
import {
  fieldEntries,
  rootTypesOf,
  typeNamed,
  typesOf,
  typeText,
  type Field,
  type Model,
} from "@schemawright/schema";
import type { Member, Schema, TypeRef } from "@schemawright/store";

function refOf(text: string): TypeRef {
  if (text.endsWith("!"))
    return { kind: "NON_NULL", ofType: refOf(text.slice(0, -1)) };
  return text.startsWith("[")
    ? { kind: "LIST", ofType: refOf(text.slice(1, -1)) }
    : { kind: "NAMED", name: text };
}

const memberOf = ([name, field]: [string, Field]): Member => ({
  name,
  type: refOf(typeText(field)),
  description: field.description,
  args: Object.entries(field.args ?? {}).map(memberOf),
  defaultValue: field.defaultValue === undefined ? undefined : "given",
});

/** What the server would say of itself. graphql could not, since a schema may use scalars and directives that it never declares. */
export function introspect(model: Model): Schema {
  const { query, mutation } = rootTypesOf(model);
  const types = typesOf(model).map(([name, type]) => {
    const members = fieldEntries(type)
      .filter(([field]) => !isHidden(model, {}, name, field))
      .map(([key, field]) => ({
        ...memberOf([key, field]),
        isGuarded:
          type.type === "Object" &&
          (isGuarded(model, {}, name, key) ||
            (typeNamed(model, field.type)?.type === "Object" &&
              isGuarded(model, {}, field.type))),
      }));
    return type.type === "Input"
      ? { kind: "INPUT_OBJECT", name, inputFields: members }
      : {
          kind: type.type.toUpperCase(),
          name,
          fields: type.type === "Object" ? members : undefined,
        };
  });
  return {
    types,
    queryType: query ? { name: query } : null,
    mutationType: mutation ? { name: mutation } : null,
  };
}
