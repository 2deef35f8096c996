import {
  buildSchema,
  executeSync,
  getNullableType,
  isAbstractType,
  isEnumType,
  isLeafType,
  isListType,
  isNonNullType,
  parse,
  print,
  responsePathAsArray,
} from "graphql";
import { chance } from "./randomDocuments";
import { SHOP } from "./typed";

export const schema = buildSchema(
  `${SHOP} directive @defer(if: Boolean) on FRAGMENT_SPREAD | INLINE_FRAGMENT`,
);
const SAMPLES = { ID: "1", String: "text", Int: 7, DateTime: "2020-01-31" };

/** A value that depends only on its place, so that the answers for different variables can be compared. */
function valueAt(type, place) {
  const { below, pick, oneIn } = chance(place);
  if (!isNonNullType(type) && oneIn(6)) return null;
  const inner = getNullableType(type);
  if (isListType(inner))
    return Array.from({ length: below(3) }, (_, index) =>
      valueAt(inner.ofType, `${place}.${index}`),
    );
  if (isLeafType(inner))
    return isEnumType(inner)
      ? pick(inner.getValues()).name
      : SAMPLES[inner.name];
  return isAbstractType(inner)
    ? { __typename: pick(schema.getPossibleTypes(inner)).name }
    : {};
}

/** The answers for all values of the variables, before and after a deferred fragment arrives, and the type at each place. */
export function answersTo(document, seed) {
  const types = new Map();
  const fieldResolver = (_parent, _args, _context, { path, returnType }) => {
    const place = responsePathAsArray(path).join(".");
    types.set(place, returnType);
    return valueAt(returnType, `${seed} ${place}`);
  };
  const arrived = print(document);
  const awaited = arrived
    .replace("@defer(if: $a)", "@skip(if: $a)")
    .replace(/@defer(?!\()/, "@skip(if: true)");
  const answers = [arrived, awaited].flatMap((text) =>
    [0, 1, 2, 3].map((bits) => {
      const variableValues = { a: bits % 2 === 1, b: bits > 1 };
      const { data, errors } = executeSync({
        schema,
        document: parse(text),
        variableValues,
        fieldResolver,
      });
      if (errors) throw errors[0];
      return JSON.stringify(data);
    }),
  );
  return { answers: [...new Set(answers)], types };
}
