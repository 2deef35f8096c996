import { asksForCrud, planOf, type CrudPlan } from "@schemawright/api";
import {
  completeInterfaces,
  mappedKey,
  type ClassOptions,
} from "@schemawright/classes";
import type { Reporter } from "@schemawright/diagnostics";
import { MemberCount, typesOf, type Model } from "@schemawright/schema";
import type { GraphQLSchema } from "graphql";
import { shownSchema } from "./clientsApi";
import { introspectedModel } from "./introspectedModel";

export interface PublishedApi {
  /** All that introspection would show, and nothing else. */
  model: Model;
  /** The schema to validate documents against. It knows the directives of clients, and the value of no default. */
  forDocuments: GraphQLSchema;
  /** The model with `@crud` expanded, and with all its directives and hidden fields. */
  whole: Model;
  plan?: CrudPlan;
}

/** The API of a server that is generated from a schema with these options. */
export async function publishedApi(
  given: Model,
  options: ClassOptions,
  report: Reporter,
): Promise<PublishedApi> {
  const { scalars, importsMap, allowUndeclared } = options;
  const expanded = asksForCrud(given, options)
    ? (await import("./expandedModel")).expandedModel(given, report, options)
    : given;
  const whole = completeInterfaces(
    expanded,
    typesOf(expanded).map(([name]) => name),
    new MemberCount(
      "The fields that types take from their interfaces",
      "Make the interfaces smaller.",
    ),
    report,
  );
  report.throwIfErrors();
  const mapped = new Set(Object.keys({ ...scalars, ...importsMap }));
  const { model, schema } = shownSchema(whole, {
    isScalar: (name) => allowUndeclared || mapped.has(name),
    // An imports map may give the directive a meaning of its own.
    hides: mappedKey("hidden", importsMap) === undefined,
  });
  const plan = planOf(whole);
  const isCrud = [...(plan?.tables.values() ?? [])].some(
    ({ hasCrud }) => hasCrud,
  );
  return {
    model: introspectedModel(model, whole, isCrud),
    forDocuments: schema,
    whole,
    plan,
  };
}
