import type { GraphQLResolveInfo } from "graphql";
import { crudOf } from "../declare/crudOptions";
import { checkLimit } from "../engine/limits";
import type { Table } from "../engine/model/tables";
import { Session, type Rules } from "../engine/session";
import { failureOf } from "../rest/answer/failure";
import type { ContextWithState } from "../rest/context";
import type { Exposures } from "../rest/exposure/exposures";
import { GuardRefusal, passGuards } from "./guards";
import { contextFrom, requestIn } from "./requestContext";

/** What the resolvers of one GraphQL request share. */
export class Execution {
  readonly exposures: Exposures;
  readonly ctx: ContextWithState;
  readonly hasRequest: boolean;
  session: Session;
  /** How many mutations have begun. */
  writes = 0;
  readonly #rules: Rules;
  readonly #pass: (table: Table, field?: string) => Promise<void>;
  readonly #passed = new Map<string, Promise<void>>();

  constructor(
    exposures: Exposures,
    context: unknown,
    info: GraphQLResolveInfo,
  ) {
    this.exposures = exposures;
    this.ctx = contextFrom(Object(context));
    this.hasRequest = requestIn(Object(context)) !== undefined;
    this.#pass = (table, field) => passGuards(table, field, context, info);
    const rules = exposures.rulesFor(this.ctx, exposures.general.limits);
    this.#rules = {
      ...rules,
      // The schema has no input for what may not be created.
      canCreateThrough: () => true,
      // The engine asks for the scope of every table that it reaches, so that is where a type's guard stands too.
      scopeOf: (table) => {
        const scope = rules.scopeOf(table);
        if (!crudOf(table.metadata.target)?.isGuarded) return scope;
        return (...args) => this.guard(table).then(() => scope?.(...args));
      },
    };
    this.session = new Session(exposures.database, this.#rules);
  }

  guard(table: Table, field?: string): Promise<void> {
    const key = `${table.name}.${field ?? ""}`;
    if (!this.#passed.has(key)) this.#passed.set(key, this.#pass(table, field));
    return this.#passed.get(key)!;
  }

  /** A write may change what the scopes give, so they are asked again. */
  forgetScopes(): void {
    const { rowCount } = this.session;
    this.session = Object.assign(
      new Session(this.exposures.database, this.#rules),
      { rowCount },
    );
  }

  checkDepth({ path }: GraphQLResolveInfo): void {
    let relations = -1;
    for (let step: typeof path | undefined = path; step; step = step.prev)
      if (typeof step.key === "string") relations++;
    checkLimit(this.#rules.limits, "depth", relations);
  }

  /** What the client may know of an error, with a stable code. */
  async errorFor(error: unknown): Promise<unknown> {
    if (error instanceof GuardRefusal && error.cause) return error.cause;
    const { message, extensions } = await failureOf(
      this.ctx,
      this.exposures.general,
      error,
    );
    const { GraphQLError } = await import("graphql");
    // Before 16.3, the constructor takes no options.
    const told = new GraphQLError(message);
    Object.assign(told.extensions, extensions);
    return told;
  }
}

const executions = new WeakMap<object, Map<Exposures, Execution>>();

/** Found by the variables, which are a new object in each execution. A context may be missing, or shared by all requests. */
export function executionOf(
  exposures: Exposures,
  context: unknown,
  info: GraphQLResolveInfo,
): Execution {
  if (!executions.has(info.variableValues))
    executions.set(info.variableValues, new Map());
  const own = executions.get(info.variableValues)!;
  if (!own.has(exposures))
    own.set(exposures, new Execution(exposures, context, info));
  return own.get(exposures)!;
}
