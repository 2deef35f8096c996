import { KNOWN_SCALARS } from "@schemawright/classes";
import { own, type Reporter } from "@schemawright/diagnostics";
import {
  mappedType,
  type TypeMapping,
  type TypeNode,
} from "@schemawright/emit";
import { BUILT_IN_SCALARS, locate } from "@schemawright/schema";
import type { TypesJob } from "../job/jobOptions";
import { optionType } from "../optionType";
import type { Api } from "./clientsApi";

export type Side = "input" | "output";

/** What JSON makes of the types that a server holds well-known scalars in. */
const IN_JSON: Readonly<Record<string, string>> = {
  Date: "string",
  bigint: "string",
  Uint8Array: "string",
  void: "null",
};

/** One server sends these as text, and another as a number. */
const AMBIGUOUS =
  /^(BigInt|Int8|Int64|Long|BigDecimal|Decimal|numeric|Timestamp)$/;

/** The type of a scalar in each direction: what the job says, or else what its name says. */
export function scalarTypes(
  name: string,
  job: TypesJob,
  api: Api,
  report: Reporter,
): Record<Side, TypeNode> {
  const given = own(job.scalars, name);
  const sides =
    typeof given === "string" || (given && "name" in given)
      ? { input: given, output: given }
      : given;
  const fallback = BUILT_IN_SCALARS.has(name) ? undefined : job.defaultScalar;
  const typeOf = (mapping: TypeMapping | undefined = fallback): TypeNode =>
    mapping ? optionType(mapping) : usualType(name, job, api, report);
  return { input: typeOf(sides?.input), output: typeOf(sides?.output) };
}

function usualType(
  name: string,
  job: TypesJob,
  { model, isCrud }: Api,
  report: Reporter,
): TypeNode {
  const known = own(KNOWN_SCALARS, name);
  const type =
    known?.form === "timestamp"
      ? "number"
      : known
        ? (own(IN_JSON, known.type) ?? known.type)
        : "unknown";
  const isParsed = known && known.type !== type && type !== "null";
  const problem = !known
    ? `The scalar ${name} has no TypeScript type, so it is unknown.`
    : !isCrud && AMBIGUOUS.test(name)
      ? `The scalar ${name} is typed as a ${type}, but servers differ in how they send it.`
      : job.resolvers && isParsed && !own(job.mappers, name)
        ? `Resolvers are typed as if the scalar ${name} stayed a ${type}. If the server parses it, give it a mapper such as ${known.type}.`
        : undefined;
  // Without documents, only the mapper is ever seen.
  if (problem && (job.documents || !own(job.mappers, name)))
    report.warning("unmapped-scalar", problem, {
      location: locate(model, [name]),
      fix: `State its type with --scalar ${name}=${known ? type : "string"}, or in the "scalars" of the job.`,
    });
  return mappedType(type);
}
