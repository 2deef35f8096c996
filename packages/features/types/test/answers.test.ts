// The types are held to graphql's executor, on random documents and random data.
import { isNonNullType, parse, validate } from "graphql";
import { createJiti } from "jiti";
import { expect, test } from "vitest";
import { isFull } from "../../../dev/support/suite";
import { answersTo, schema } from "./executed";
import { chance, randomDocument } from "./randomDocuments";
import { errorsIn, typed } from "./typed";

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
