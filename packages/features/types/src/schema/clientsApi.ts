import { KNOWN_SCALARS } from "@schemawright/classes";
import { own, Reporter } from "@schemawright/diagnostics";
import { inertSchema } from "@schemawright/executable";
import {
  fieldEntries,
  fieldMap,
  edited,
  interfacesOf,
  readModel,
  typeNamed,
  typesOf,
  type Annotated,
  type Field,
  type Model,
  type TypeDefinition,
} from "@schemawright/schema";
import type { GraphQLSchema } from "graphql";

/** The schema that clients see, in two forms. Only the model has the uses of directives. */
export interface Api {
  model: Model;
  schema: GraphQLSchema;
  /** Whether `@crud` made it, so that the form of each scalar is known. */
  isCrud: boolean;
}

/** Documents may use these though the schema lacks them: a router adds the first two, and Apollo Client takes the rest out. */
const CLIENT_DIRECTIVES = `
  directive @defer(if: Boolean! = true, label: String) on FRAGMENT_SPREAD | INLINE_FRAGMENT
  directive @stream(if: Boolean! = true, label: String, initialCount: Int! = 0) on FIELD
  directive @client(always: Boolean) on FIELD | FRAGMENT_SPREAD | INLINE_FRAGMENT | FRAGMENT_DEFINITION
  directive @connection(key: String!, filter: [String!]) on FIELD
  directive @export(as: String!) on FIELD
  directive @nonreactive on FIELD | FRAGMENT_SPREAD
  directive @unmask(mode: String) on FRAGMENT_SPREAD
`;

const IN_DOCUMENTS =
  /^(QUERY|MUTATION|SUBSCRIPTION|FIELD|(INLINE_)?FRAGMENT\w*|VARIABLE_DEFINITION)$/;

const has = (owner: Annotated | undefined, directive: string): boolean =>
  own(owner?.decorators ?? owner?.directives, directive) !== undefined;

/** `scalars` are names that the job has types for, and which the schema therefore need not declare. */
export async function clientsApi(
  given: Model,
  scalars: readonly string[],
  report: Reporter,
): Promise<Api> {
  const isCrud = typesOf(given).some(([, type]) => has(type, "crud"));
  const whole = isCrud
    ? (await import("./expandedModel")).expandedModel(given, report)
    : given;
  report.throwIfErrors();
  const isScalar = (name: string): boolean => scalars.includes(name);
  return { ...shownSchema(whole, { isScalar, hides: true }), isCrud };
}

/** The clients' view of a model whose `@crud` is expanded. `isScalar` is asked about names that it does not declare. */
export function shownSchema(
  whole: Model,
  { isScalar, hides }: { isScalar(name: string): boolean; hides: boolean },
): Omit<Api, "isCrud"> {
  const model: Model = { ...whole };
  const used = new Set<string>();
  let hasHidden = false;
  const look = (fields: Readonly<Record<string, Field>> | undefined): void => {
    for (const key in fields) {
      const field = fields[key]!;
      used.add(field.type);
      hasHidden ||= has(field, "hidden");
      look(field.args);
    }
  };
  for (const [, type] of typesOf(whole)) look(fieldMap(type));
  for (const [name, type] of hides && hasHidden ? typesOf(whole) : [])
    model[name] = withoutHidden(type, whole);
  for (const name of used)
    if (!typeNamed(model, name) && (own(KNOWN_SCALARS, name) || isScalar(name)))
      model[name] = { type: "Scalar" };
  // A directive for the schema itself may name types that only its server knows.
  model.__directives = Object.fromEntries(
    Object.entries({
      ...readModel([CLIENT_DIRECTIVES], new Reporter()).__directives,
      ...whole.__directives,
    }).filter(([, { locations }]) =>
      locations.some((each) => IN_DOCUMENTS.test(each)),
    ),
  );

  return { model, schema: inertSchema(model) };
}

/** A field is hidden by its own `@hidden` or by that of an interface's field, as in the servers that we generate. */
function withoutHidden(type: TypeDefinition, model: Model): TypeDefinition {
  const parents = interfacesOf(type).flatMap(
    (name) => typeNamed(model, name) ?? [],
  );
  const isHidden = ([key, field]: [string, Field]): boolean =>
    has(field, "hidden") ||
    parents.some((parent) => has(own(fieldMap(parent), key), "hidden"));
  const fields = fieldEntries(type);
  if (fields.length === 0) return type;
  const shown = fields
    .filter((entry) => !isHidden(entry))
    .map(([key, field]) => {
      const args = Object.entries(field.args ?? {}).filter(
        ([, argument]) => !has(argument, "hidden"),
      );
      return [
        key,
        field.args ? edited(field, { args: Object.fromEntries(args) }) : field,
      ];
    });
  return edited(type, { fields: Object.fromEntries(shown) });
}
