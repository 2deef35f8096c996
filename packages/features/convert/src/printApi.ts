import { fail, messageOf, type Reporter } from "@schemawright/diagnostics";
import { printSdl } from "@schemawright/engine";
import { locate, rootTypesOf, type Model } from "@schemawright/schema";
import { publishedApi } from "@schemawright/types";
import { buildSchema, validateSchema, type GraphQLSchema } from "graphql";

/** What clients see of a schema, as SDL. Other tools take the text as it is, so it has to pass graphql's own checks. */
export async function printApi(
  given: Model,
  sort: boolean | undefined,
  report: Reporter,
): Promise<string> {
  const { model } = await publishedApi(given, {}, report);
  if (rootTypesOf(model).query === undefined)
    fail("invalid-input", "The schema has no queries, so it is no API.", {
      fix: "Put @crud on a type, or add a type Query.",
    });
  const text = await printSdl(model, sort, report);
  let schema: GraphQLSchema;
  try {
    schema = buildSchema(text);
  } catch (error) {
    fail("invalid-input", messageOf(error));
  }
  for (const { message, positions: [offset] = [] } of validateSchema(schema)) {
    // The place is in the printed text, so it is traced to its type in the input.
    const owner = Object.values(schema.getTypeMap()).find(
      ({ astNode }) =>
        astNode &&
        offset !== undefined &&
        astNode.loc!.start <= offset &&
        offset < astNode.loc!.end,
    );
    report.error("invalid-input", message, {
      location: owner && locate(model, [owner.name]),
    });
  }
  report.throwIfErrors();
  return text;
}
