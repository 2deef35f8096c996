import type { Reporter } from "@schemawright/diagnostics";
import type { GeneratedUnits } from "@schemawright/emit";
import type { Content } from "@schemawright/engine";
import type { Draft } from "../draft/draft";
import type { Facts } from "../facts";

/** One of the things that a database can be written as. */
export interface Form {
  /** The classes that the output is, or that come of it. */
  classes(draft: Draft, facts: Facts, report: Reporter): GeneratedUnits;
  content(draft: Draft, facts: Facts): Promise<Content>;
}
