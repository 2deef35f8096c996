import { isDeepStrictEqual } from "node:util";
import { restRoutes } from "@schemawright/api";
import { usesOf } from "@schemawright/classes";
import { typeNamed } from "@schemawright/schema";
import type { PublishedApi } from "@schemawright/types";
import type { ApiChange } from "./changes";

/** The REST routes of `@crud` that come or go. A side without `@crud`, such as a URL, says nothing of its routes. */
export function routeChanges(
  before: PublishedApi,
  after: PublishedApi,
): ApiChange[] {
  if (!before.plan || !after.plan) return [];
  const changes: ApiChange[] = [];
  const [old, now] = [new Set<string>(), new Set<string>()];
  for (const name of new Set([
    ...before.plan.tables.keys(),
    ...after.plan.tables.keys(),
  ])) {
    const [from, to] = [before, after].map((side) => ownRoute(side, name));
    // What the directive serves is known only to the running application.
    if (from || to) {
      if (before.plan.tables.has(name) && !isDeepStrictEqual(from, to))
        changes.push({
          level: "dangerous",
          type: "ROUTE_CHANGED",
          description: `The @EntityRoute of ${name} changed, and its REST routes are not compared.`,
        });
      continue;
    }
    for (const route of restRoutes(name, before.plan)) old.add(route);
    for (const route of restRoutes(name, after.plan)) now.add(route);
  }
  for (const route of old)
    if (!now.has(route))
      changes.push({
        level: "breaking",
        type: "ROUTE_REMOVED",
        description: `The route ${route} was removed.`,
      });
  for (const route of now)
    if (!old.has(route))
      changes.push({
        level: "safe",
        type: "ROUTE_ADDED",
        description: `The route ${route} was added.`,
      });
  return changes;
}

function ownRoute({ whole }: PublishedApi, name: string): object | undefined {
  return usesOf(typeNamed(whole, name) ?? {}).find((use) =>
    /^entityRoute$/i.test(use.name),
  )?.args;
}
