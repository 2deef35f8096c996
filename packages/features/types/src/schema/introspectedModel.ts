import { mapValues, own, withoutUndefined } from "@schemawright/diagnostics";
import {
  BUILT_IN_DIRECTIVES,
  BUILT_IN_SCALARS,
  dependencyOrder,
  inheritOrigins,
  interfacesOf,
  refsFor,
  rootTypesOf,
  typeNamed,
  typesOf,
  type Annotated,
  type DirectiveDefinition,
  type Model,
} from "@schemawright/schema";

/** The keys of a piece of a model that say what it means. The others hold comments, layout and directives. */
const MEANING =
  /^(type|isNullable|isList|itemsNullable|defaultValue|description(Style)?|implements|types|locations|isRepeatable)$/;
const SHOWN_DIRECTIVES = /^(deprecated|oneOf|specifiedBy)$/;

/** What introspection would show of a schema. `shown` is `whole` without its hidden fields, and with its scalars declared. */
export function introspectedModel(
  shown: Model,
  whole: Model,
  isCrud: boolean,
): Model {
  const directives = Object.entries(whole.__directives ?? {}).filter(
    ([name, definition]) =>
      own(shown.__directives, name) === definition &&
      !BUILT_IN_DIRECTIVES.has(name),
  );
  const kept = keptTypes(
    shown,
    whole,
    directives.map(([, each]) => each),
    isCrud,
  );
  const model: Model = Object.fromEntries(
    typesOf(shown)
      .filter(([name]) => kept.has(name) && !BUILT_IN_SCALARS.has(name))
      .map(([name, type]) => [name, bare(type)]),
  );
  if (directives.length > 0)
    model.__directives = mapValues(Object.fromEntries(directives), bare);
  const roots = rootTypesOf(shown);
  const description = shown.__schemaDefinition?.description;
  const isConventional = (["query", "mutation", "subscription"] as const).every(
    (operation) => roots[operation] === rootTypesOf(model)[operation],
  );
  if (description !== undefined || !isConventional)
    model.__schemaDefinition = {
      type: "Schema",
      description,
      operations: mapValues(roots as Record<string, string>, (type) => ({
        type,
      })),
    };
  return model;
}

/**
 * `serve` has the types that its roots lead to, and those with an interface. Any other server also has those that no
 * field uses, unless only hidden fields or its own directives lead to them.
 */
function keptTypes(
  shown: Model,
  whole: Model,
  directives: readonly DirectiveDefinition[],
  isCrud: boolean,
): Set<string> {
  const reached = (model: Model, names: readonly string[]): Set<string> =>
    new Set(
      dependencyOrder(
        model,
        names.filter((name) => typeNamed(model, name)),
      ),
    );
  const argumentTypes = (
    definitions: readonly DirectiveDefinition[],
  ): string[] =>
    definitions.flatMap(({ args = {} }) =>
      Object.values(args).map(({ type }) => type),
    );
  const concealed = reached(whole, [
    ...argumentTypes(Object.values(whole.__directives ?? {})),
    ...typesOf(whole).flatMap(([name]) => {
      const visible = new Set(refsFor(shown, name));
      return refsFor(whole, name).filter((each) => !visible.has(each));
    }),
  ]);
  const implementers = typesOf(whole).filter(
    ([, type]) => interfacesOf(type).length > 0,
  );
  let found = [
    ...Object.values(rootTypesOf(shown)),
    ...argumentTypes(directives),
    ...(isCrud
      ? implementers
      : typesOf(whole).filter(([name]) => !concealed.has(name))
    ).map(([name]) => name),
  ];
  let kept = new Set<string>();
  // A field of an interface's type may give any implementer, whose fields may lead to more interfaces.
  while (found.length > 0) {
    const now = (kept = reached(shown, [...kept, ...found]));
    found = implementers
      .filter(
        ([name, type]) =>
          !now.has(name) &&
          interfacesOf(type).some((parent) => now.has(parent)),
      )
      .map(([name]) => name);
  }
  return kept;
}

/** A definition or a member in one block, without comments and without the directives that only its server reads. */
function bare<Piece extends Annotated>(piece: Piece): Piece {
  const { fields, args, values } = piece as Partial<
    Record<"fields" | "args" | "values", Record<string, Annotated>>
  >;
  const only = (record: object, keys: RegExp): object =>
    Object.fromEntries(
      Object.entries(record).filter(([key]) => keys.test(key)),
    );
  const copy = withoutUndefined({
    ...only(piece, MEANING),
    directives: only(piece.directives ?? {}, SHOWN_DIRECTIVES),
    fields: Array.isArray(fields) ? fields : fields && mapValues(fields, bare),
    args: args && mapValues(args, bare),
    values: values && mapValues(values, bare),
  });
  inheritOrigins(copy, [piece]);
  return copy as object as Piece;
}
