import type { IntegrationMethod, Method, Model } from "../model";
import { isList, isSameName, type Member, type Types } from "./introspection";

/** The name itself comes last, for a model that is named in the plural. */
const pluralsOf = ({ name, plural }: Model): string[] =>
  plural
    ? [plural]
    : [`${name}s`, `${name}es`, name.replace(/y$/, "ies"), `${name}List`, name];

/** The field that a method of an integration names, whatever its case and its underscores. */
export function rootField(
  types: Types,
  model: Model,
  method: Method,
  { name, root }: IntegrationMethod,
): Member | undefined {
  const fields = types
    .rootFields(method === "list" || method === "get", root)
    .filter((field) => method !== "list" || isList(field));
  for (const plural of pluralsOf(model)) {
    const wanted = name.replace(/SINGULAR|PLURAL/g, (word) =>
      word === "PLURAL" ? plural : model.name,
    );
    const found =
      fields.find((field) => field.name === wanted) ??
      fields.find(
        (field) => field.name.toLowerCase() === wanted.toLowerCase(),
      ) ??
      fields.find((field) => isSameName(field.name, wanted));
    if (found) return found;
  }
  return undefined;
}
