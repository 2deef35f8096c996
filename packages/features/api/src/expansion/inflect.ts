import { createRequire } from "node:module";
import type Pluralize from "pluralize";

/** Changes the last word of a name in camel case. The library loads only for a schema that needs it. */
export function inflected(name: string, form: "plural" | "singular"): string {
  const pluralize = createRequire(import.meta.url)(
    "pluralize",
  ) as typeof Pluralize;
  return name.replace(/[A-Z]?[a-z]+$/, (word) => pluralize[form](word));
}
