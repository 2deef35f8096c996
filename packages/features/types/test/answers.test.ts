// The types are held to graphql's executor, on random documents and random data.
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
  validate,
} from "graphql";
import { createJiti } from "jiti";
import { expect, test } from "vitest";
import { isFull } from "../../../dev/support/suite";
import { chance, randomDocument } from "./randomDocuments";
import { errorsIn, SHOP, typed } from "./typed";

const schema = buildSchema(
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
function answersTo(document, seed) {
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

function objectsIn(value, path = []) {
  if (typeof value !== "object" || value === null) return [];
  const inner = Object.entries(value).flatMap(([key, item]) =>
    objectsIn(item, [...path, key]),
  );
  return Array.isArray(value) ? inner : [{ path, object: value }, ...inner];
}

/** Answers that no variables give: each lacks a field, or has one of the wrong type. */
function spoiled(answers, types, { pick }) {
  const keysAt = (path, keys) => `${path} ${keys.toSorted()}`;
  const possible = new Set(
    answers
      .flatMap((answer) => objectsIn(JSON.parse(answer)))
      .map(({ path, object }) => keysAt(path, Object.keys(object))),
  );
  return ["missing", "missing", "missing", "wrong", "null"].flatMap((fault) => {
    const answer = JSON.parse(pick(answers));
    const { path, object } = pick(objectsIn(answer));
    const key = pick(Object.keys(object));
    if (key === undefined) return [];
    if (fault === "missing") {
      delete object[key];
      if (possible.has(keysAt(path, Object.keys(object)))) return [];
    } else if (fault === "wrong")
      object[key] = typeof object[key] === "string" ? 1 : true;
    else if (isNonNullType(types.get([...path, key].join("."))))
      object[key] = null;
    else return [];
    return { fault, answer: JSON.stringify(answer) };
  });
}

test.each(
  [
    ["optional", isFull ? 400 : 80],
    ["selected", isFull ? 200 : 0],
  ].filter(([, count]) => count > 0),
)(
  "every answer compiles against its type, and a spoiled one does not (__typename: %s)",
  async (typename, count) => {
    const documents = Array.from({ length: count }, (_, index) => {
      const name = `${typename === "optional" ? "Some" : "Other"}${index}`;
      // Without `__typename`, an answer that lacks a field may be another member's whole answer.
      const canSpoil = index % 4 > 0;
      return { name, canSpoil, text: randomDocument(schema, name, canSpoil) };
    }).filter(({ text }) => validate(schema, parse(text)).length === 0);
    const project = typed(
      Object.fromEntries(
        documents.map(({ name, text }) => [`src/${name}.graphql`, text]),
      ),
      ...["--enums", "union", "--typename", typename],
    );
    const generated = await createJiti(project.root, { fsCache: false }).import(
      project.path("gql/index.ts"),
    );

    const seen = { right: 0, missing: 0, wrong: 0, null: 0 };
    const lines = documents.flatMap(({ name, canSpoil }) =>
      [1, 2].flatMap((round) => {
        const { answers, types } = answersTo(
          generated[`${name}Document`],
          name + round,
        );
        const bad = canSpoil
          ? spoiled(answers, types, chance(name + round))
          : [];
        seen.right += answers.length;
        for (const { fault } of bad) seen[fault]++;
        const check = (answer) => `void (${answer} satisfies G.${name}Query);`;
        return [
          ...answers.map(check),
          ...bad.map(({ answer }) => `// @ts-expect-error\n${check(answer)}`),
        ];
      }),
    );
    expect(errorsIn(project, lines.join("\n"))).toEqual([]);
    expect(Math.min(...Object.values(seen))).toBeGreaterThan(count / 3);
  },
);
