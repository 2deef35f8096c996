// When it creates a table, TypeORM puts the comment between quotes as it is: on MySQL, and in 0.3 on PostgreSQL too.
// Everywhere else it escapes the comment with `replace`. So one with a quote has to be two texts at once.

import { dialectNamed } from "@schemawright/sql";
import type { EntityOptions } from "../options";

export const TABLE_COMMENT = String.raw`
/** A table's comment, escaped for where TypeORM puts it between these quotes as it is. */
export function $self(text: string, quote: "'" | '"'): string {
  const escaped = text.replace(quote === "'" ? /'/g : /["\\]/g, "$&$&");
  const own = $Object(text);
  return $Object.assign($Object(text), {
    valueOf: () => escaped,
    toString: () => escaped,
    replace: own.replace.bind(text),
    replaceAll: own.replaceAll?.bind(text),
  });
}`;

/** The quote that TypeORM would put around this comment, if the comment would break out of it. */
export function quoteAtRisk(
  comment: string | undefined,
  { dialect, typeormVersion }: EntityOptions,
): string | undefined {
  const quote = dialectNamed(dialect).typeorm.bareCommentQuote(typeormVersion);
  const breaking = quote === "'" ? /'/ : /["\\]/;
  return breaking.test(comment ?? "") ? quote : undefined;
}
