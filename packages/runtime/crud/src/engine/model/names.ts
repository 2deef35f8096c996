// A minifier or a bundler may rename a class, so nothing is identified by that name.
import type { EntityMetadata } from "typeorm";
import { ownCrudOf } from "../../declare/crudOptions";

/** Whether the class has a short name that its table does not share, and code from which the spaces are gone. */
export function isMinified({
  target,
  name,
  tableName,
}: EntityMetadata): boolean {
  if (typeof target !== "function" || name.length > 3) return false;
  const code = Function.prototype.toString.call(target);
  const isKept =
    code.includes(`"${name}"`) ||
    (/^[A-Z]./.test(name) &&
      tableName.toLowerCase().includes(name.toLowerCase()));
  return /^[^{]*[^\s{]\{/.test(code) && !isKept;
}

/** What messages, validation groups and OpenAPI call an entity. */
export const nameOf = (metadata: EntityMetadata): string =>
  ownCrudOf(metadata.target)?.type ??
  (isMinified(metadata)
    ? metadata.tableName.replace(/(?:^|_)(.)/g, (_, first: string) =>
        first.toUpperCase(),
      )
    : metadata.name);
