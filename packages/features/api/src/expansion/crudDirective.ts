import {
  checkedArguments,
  sharedUses,
  signatureSdl,
  type ClassOptions,
  type Signature,
} from "@schemawright/classes";
import { fail, own } from "@schemawright/diagnostics";
import { locate, plainArguments, type Model } from "@schemawright/schema";
import { ALL_OPERATIONS, type CrudOperation } from "./plan";

const SIGNATURE: Signature = {
  on: "type",
  parameters: { plural: "String", operations: "[String!]", scope: "String" },
};

export const CRUD_DIRECTIVE: string = signatureSdl("crud", SIGNATURE).replace(
  "[String!]",
  "[DirectiveValue!]",
);

export interface CrudArguments {
  plural?: string;
  operations?: CrudOperation[];
  scope?: string;
}

/** Another tool's, if the schema defines it with arguments that ours does not have. */
function isOurs(model: Model): boolean {
  const { args = {} } = own(model.__directives, "crud") ?? {};
  return Object.keys(args).every((name) =>
    Object.hasOwn(SIGNATURE.parameters, name),
  );
}

/** The arguments of a type's `@crud`, if it has one. */
export function crudArguments(
  model: Model,
  name: string,
  options: Pick<ClassOptions, "importsMap">,
): CrudArguments | undefined {
  const [use, second] = sharedUses(model[name]!, "crud", options);
  if (!use || !isOurs(model)) return undefined;
  const reject = (problem: string, fix?: string): never =>
    fail("invalid-directive", `@crud ${problem}.`, {
      location: locate(model, [name, "directives", "crud"]),
      fix,
    });
  if (model[name]!.type !== "Object") reject("belongs on an object type");
  if (second) reject("is there twice");
  const args = checkedArguments(plainArguments(use), SIGNATURE, {
    field: undefined,
    reject,
  }) as CrudArguments;
  if (args.plural !== undefined && !/^(?!__)[_A-Za-z]\w*$/.test(args.plural))
    reject('needs a GraphQL name for "plural"');
  const operations = args.operations?.flatMap((given): CrudOperation[] => {
    const lower = given.toLowerCase();
    if (lower === "read") return ["list", "details"];
    return [
      ALL_OPERATIONS.find((each) => each === lower) ??
        reject(
          `has no operation "${given}"`,
          `It takes ${ALL_OPERATIONS.join(", ")}, and read for list and details.`,
        ),
    ];
  });
  return { ...args, operations };
}
