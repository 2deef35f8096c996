import type { ObjectLiteral } from "typeorm";
import { CrudError, notFound } from "../../engine/errors";
import type { Link, Table } from "../../engine/model/tables";
import {
  findForRules,
  hasKey,
  isOneOf,
  linkedTo,
  mustFind,
} from "../../engine/read/findRows";
import type { Row } from "../../engine/read/rows";
import { covers, readRulesOf } from "../../engine/rules/fieldRules";
import { refusedRules } from "../../engine/rules/readRules";
import { Session } from "../../engine/session";
import {
  ALWAYS,
  allOf,
  some,
  type Condition,
} from "../../engine/sql/conditions";
import type { ContextWithState, RequestContext } from "../context";
import type { Exposure, Exposures } from "../exposure/exposures";
import type { DataHookArgs, DataHooks, RouteResponse } from "../hooks";
import { keyOfId } from "../ids";

/** The way from the row that a subresource's path names, to the rows that it is about. */
export interface Chain {
  root: Table;
  links: readonly Link[];
}

export interface Answer {
  response: RouteResponse;
  result?: unknown;
  /** That of the row, if it has one that the caller may read. */
  version?: string;
}

/** One request to one route. */
export class Call {
  readonly exposure: Exposure;
  readonly chain?: Chain;
  readonly ctx: ContextWithState;
  readonly request: RequestContext;
  readonly session: Session;

  constructor(
    exposures: Exposures,
    exposure: Exposure,
    chain: Chain | undefined,
    ctx: ContextWithState,
  ) {
    this.exposure = exposure;
    this.chain = chain;
    this.ctx = ctx;
    this.request = ctx.state.requestContext;
    this.session = new Session(
      exposures.database,
      exposures.rulesFor(ctx, exposure.settings.limits),
    );
  }

  get withDeleted(): boolean | undefined {
    return this.exposure.settings.defaultListDetailsOptions.withDeleted;
  }

  async hook<Name extends keyof DataHooks>(
    name: Name,
    args: DataHooks[Name],
  ): Promise<void> {
    const hook = this.exposure.settings.hooks[name] as
      ((args: DataHookArgs) => unknown) | undefined;
    await hook?.({
      ...args,
      requestId: this.request.requestId,
      manager: this.session.manager,
    });
  }

  response(
    context: ObjectLiteral = {},
    rest: ObjectLiteral = {},
  ): RouteResponse {
    const { operation, table } = this.exposure;
    return {
      "@context": { operation, entity: table.metadata.tableName, ...context },
      ...rest,
    };
  }

  /** The row that the path's id names. */
  named(
    table: Table = this.exposure.table,
    id: unknown = this.request.entityId,
  ): Condition {
    const key = keyOfId(table, id);
    if (!key) throw notFound(table.name);
    return hasKey(this.session, table, key);
  }

  /** The row that a subresource's path names. The client must be allowed to see its relation. */
  async findParent(): Promise<Row> {
    const [{ session }, { root, links }] = [this, this.chain!];
    const where = this.named(root, this.request.subresourceRelations![0]!.id);
    const row = await mustFind(session, root, where, {
      operation: "details",
      withDeleted: this.withDeleted,
    });
    const { name } = links[0]!;
    const rules = readRulesOf(root).filter((rule) => covers(rule, root, name));
    if (rules.length === 0) return row;
    const [whole] = await findForRules(session, root, isOneOf(root, [row]));
    const refused = await refusedRules(session, root, rules, "details", whole!);
    if (refused.length > 0)
      throw new CrudError(
        "forbidden",
        `You may not read ${root.name}.${name}.`,
      );
    return row;
  }

  /** The rows at the end of the chain, reached only by way of rows that the client may see. */
  async reached(): Promise<Condition> {
    if (!this.chain) return ALWAYS;
    const [first, ...rest] = this.chain.links as [Link, ...Link[]];
    let [condition, previous] = [
      linkedTo(first, await this.findParent()),
      first,
    ];
    for (const link of rest) {
      const access = {
        operation: previous.isMany ? "list" : "details",
        withDeleted: this.withDeleted,
      };
      condition = some(
        link.inverse!,
        allOf(
          condition,
          await this.session.scopes.visible(previous.target, access),
        ),
      );
      previous = link;
    }
    return condition;
  }
}
