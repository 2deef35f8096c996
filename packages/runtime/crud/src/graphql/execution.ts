import type { GraphQLResolveInfo } from "graphql";
import { crudOf } from "../declare/crudOptions";
import type { CrudError } from "../engine/errors";
import type { AskedScopes } from "../engine/scopes";
import { Session, Tally, type Rules } from "../engine/session";
import { failureOf } from "../rest/answer/failure";
import type { ContextWithState } from "../rest/context";
import type { Exposures } from "../rest/exposure/exposures";
import { FrameworkGuards, GuardRefusal, type Request } from "./guards";
import { contextFrom, requestIn } from "./requestContext";

/** Some servers mask every error that is not graphql's own. */
export async function graphqlErrorOf({
  message,
  extensions,
}: CrudError): Promise<Error> {
  const { GraphQLError } = await import("graphql");
  // Before 16.3, the constructor takes no options.
  const error = new GraphQLError(message);
  Object.assign(error.extensions, extensions);
  return error;
}

/** A relation that has been read for all the rows at one place in a query. */
export interface Ready {
  /** The relation and its arguments. */
  call: string;
  /** By parent. It is missing if the reading has failed. */
  values?: ReadonlyMap<object, unknown>;
  error?: unknown;
}

/** What the resolvers of one GraphQL request share. */
export class Execution {
  readonly exposures: Exposures;
  readonly ctx: ContextWithState;
  readonly hasRequest: boolean;
  /** How many mutations have begun. */
  writes = 0;
  /** What has been read ahead below each row, by its key in the response. */
  readonly ready: Map<object, ReadonlyMap<string, Ready>> = new Map();
  /** How many relations have been read ahead. */
  relationsAhead = 0;
  readonly #rules: Rules;
  readonly #tally = new Tally();
  #asked: AskedScopes = new Map();
  /** The root field of a mutation for which the scopes were asked. */
  #mutation?: string | number;

  constructor(exposures: Exposures, context: unknown) {
    this.exposures = exposures;
    this.ctx = contextFrom(Object(context));
    this.hasRequest = requestIn(Object(context)) !== undefined;
    this.#rules = {
      ...exposures.rulesFor(this.ctx, exposures.general.limits),
      // The schema has no input for what may not be created.
      canCreateThrough: () => true,
      isCheckedByFront: ({ metadata }, name) =>
        crudOf(metadata.target)?.checkedByResolver?.includes(name) ?? false,
    };
  }

  /** A session for one resolver's call, whose arguments the guards get. */
  sessionFor(request: Request): Session {
    const { operation, path } = request[2];
    let root = path;
    while (root?.prev) root = root.prev;
    // A hand-written mutation may have changed what the scopes give.
    if (operation?.operation === "mutation" && root?.key !== this.#mutation) {
      this.#mutation = root?.key;
      this.forgetScopes();
    }
    return new Session(
      this.exposures.database,
      { ...this.#rules, guards: new FrameworkGuards(request) },
      { asked: this.#asked, tally: this.#tally },
    );
  }

  /** A write may change what the scopes give, so they are asked again. */
  forgetScopes(): void {
    this.#asked = new Map();
  }

  /** What the client may know of an error, with a stable code. */
  async errorFor(error: unknown): Promise<unknown> {
    if (error instanceof GuardRefusal && error.cause) return error.cause;
    return graphqlErrorOf(
      await failureOf(this.ctx, this.exposures.general, error),
    );
  }
}

const executions = new WeakMap<object, Map<Exposures, Execution>>();

/** Found by the variables, which graphql and graphql-jit make anew for each execution. A context may be missing, or shared by all requests. */
export function executionOf(
  exposures: Exposures,
  context: unknown,
  info: GraphQLResolveInfo,
): Execution {
  let own = executions.get(info.variableValues);
  if (!own) executions.set(info.variableValues, (own = new Map()));
  if (!own.has(exposures))
    own.set(exposures, new Execution(exposures, context));
  return own.get(exposures)!;
}
