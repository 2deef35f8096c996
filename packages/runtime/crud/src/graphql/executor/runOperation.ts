import * as graphql from "graphql";
import type { ExecutionArgs, ExecutionResult } from "graphql";
import { compiledFor } from "./compilePlan";
import { errorsOf } from "./fieldErrors";
import { planOf, type Request } from "./plan";
import { Resolvers } from "./resolveField";

/** The functions for variables and arguments are public since 16.5. In 17, `info` holds things that only graphql's executor can make. */
const IS_SUPPORTED =
  graphql.versionInfo.major === 16 && graphql.versionInfo.minor >= 5;

/** Gives nothing for a mutation, whose time goes to the database, or for a request that graphql would refuse. */
function queryIn(args: ExecutionArgs): Request | undefined {
  const { schema, document, operationName, variableValues } = args;
  graphql.assertValidSchema(schema);
  const operation = graphql.getOperationAST(document, operationName);
  if (operation?.operation !== "query") return undefined;
  if (typeof (variableValues ?? {}) !== "object") return undefined;
  const { coerced } = graphql.getVariableValues(
    schema,
    operation.variableDefinitions ?? [],
    variableValues ?? {},
    { maxErrors: 1 },
  );
  const fragments: Request["fragments"] = Object.create(null);
  for (const each of document.definitions)
    if (each.kind === graphql.Kind.FRAGMENT_DEFINITION)
      fragments[each.name.value] = each;
  return coerced && { ...args, operation, fragments, variableValues: coerced };
}

/** Calls no resolver, so whatever it throws or declines can still go to graphql's executor. */
function prepare(
  args: ExecutionArgs,
): (() => Promise<ExecutionResult>) | undefined {
  const request = IS_SUPPORTED ? queryIn(args) : undefined;
  const plan = request && planOf(request);
  const query = plan && compiledFor(plan);
  if (!query) return undefined;
  const resolvers = new Resolvers(request);
  const makeRoot = resolvers.parentMaker(plan.root);
  return async () => {
    const root = await makeRoot(request.rootValue, undefined);
    const { data, errors } = await query(root, resolvers.all, undefined);
    return errors ? { errors: errorsOf(plan, errors), data } : { data };
  };
}

/** Chooses the executor before anything runs, so nothing runs twice. */
export function runOperation(
  args: ExecutionArgs,
): ExecutionResult | Promise<ExecutionResult> {
  let run: ReturnType<typeof prepare>;
  try {
    run = prepare(args);
  } catch {
    // graphql meets the same fault, and reports it in its own way.
  }
  return run ? run() : graphql.execute(args);
}
