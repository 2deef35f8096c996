import {
  isGuardEntry,
  mappedKey,
  placeOf,
  usesOf,
  type ClassOptions,
} from "@schemawright/classes";
import { own, type ObjectPath } from "@schemawright/diagnostics";
import {
  fieldEntries,
  interfacesOf,
  typeNamed,
  typesOf,
  type Annotated,
  type DirectiveUse,
  type InterfaceType,
  type Model,
} from "@schemawright/schema";

export type GuardOptions = Pick<ClassOptions, "importsMap" | "decorators">;

/** More names than the presets go by: to mistake one for a guard costs an error, and to miss one opens the data. */
const ALSO_GUARDS =
  /^(aws_(iam|oidc|cognito\w*|lambda|api_key)|private|secured?|acl|can|(is|has|require[sd]?)_?(login|logged\w*|scopes?|owner|user)|login\w*|inaccessible)$/i;

/** `key` is its place in the `decorators` option. */
export function guardUses(
  owner: Annotated | undefined,
  key: string,
  { importsMap, decorators }: GuardOptions,
): DirectiveUse[] {
  const added = [key, ...(key.includes(".") ? [] : ["*"])].flatMap((place) =>
    usesOf({ directives: own(decorators, place) }),
  );
  return [...usesOf(owner ?? {}), ...added].filter(({ name }) => {
    const entry = own(importsMap, mappedKey(name, importsMap) ?? "");
    const isSaid = typeof entry === "object" && entry.isGuard !== undefined;
    return isGuardEntry(name, entry) || (!isSaid && ALSO_GUARDS.test(name));
  });
}

/** The type or one of its fields, and the same place in each of its interfaces. */
export function withInterfaces(
  model: Model,
  type: string,
  field?: string,
): [owner: Annotated | undefined, key: string][] {
  return [type, ...interfacesOf(model[type]!)].map((name) => {
    const definition = typeNamed(model, name) as InterfaceType | undefined;
    return field === undefined
      ? [definition, name]
      : [own(definition?.fields, field), `${name}.${field}`];
  });
}

export const isGuarded = (
  model: Model,
  options: GuardOptions,
  type: string,
  field?: string,
): boolean =>
  withInterfaces(model, type, field).some(
    ([owner, key]) => guardUses(owner, key, options).length > 0,
  );

/** Every guard of a schema, with the path of its directive. */
export function allGuards(
  model: Model,
  options: GuardOptions,
): { name: string; path: ObjectPath }[] {
  const at = (owner: Annotated | undefined, path: string[]) =>
    guardUses(owner, placeOf(path), options).map(({ name }) => ({
      name,
      path: [...path, "directives", name],
    }));
  return [
    ...(model.__schemaDefinition
      ? at(model.__schemaDefinition, ["__schemaDefinition"])
      : []),
    ...typesOf(model).flatMap(([name, type]) => [
      ...at(type, [name]),
      ...fieldEntries(type).flatMap(([key, field]) => [
        ...at(field, [name, "fields", key]),
        ...Object.entries(field.args ?? {}).flatMap(([argument, each]) =>
          at(each, [name, "fields", key, "args", argument]),
        ),
      ]),
    ]),
  ];
}
