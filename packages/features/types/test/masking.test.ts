// With masking, each type sees only a part of the selections. Whatever a type promises must still be in the executor's answers.
import { parse, validate } from "graphql";
import { createJiti } from "jiti";
import { expect, test } from "vitest";
import { answersTo, schema } from "./executed";
import { randomDocument } from "./randomDocuments";
import { errorsIn, typed } from "./typed";

/** `Whole<T>` is a masked type with the fields of each fragment that is sure to be there. */
const WHOLE = `
  type Sure<Refs> = { [K in keyof Refs]: (data: undefined extends Refs[K] ? unknown : Whole<Refs[K]>) => void }[keyof Refs];
  type Fragments<T> = " $fragmentRefs" extends keyof T
    ? Sure<NonNullable<T[" $fragmentRefs"]>> extends (data: infer All) => void ? All : never
    : unknown;
  type Whole<T> = T extends (infer Item)[] ? Whole<Item>[]
    : T extends object ? { [K in keyof T as K extends \` $\${string}\` ? never : K]: Whole<T[K]> } & Fragments<T> & object
    : T;
  const exact = <const T>(data: T) => data as Mutable<T>;
  type Mutable<T> = { -readonly [K in keyof T]: Mutable<T[K]> };`;

test("every answer has all that the masked types promise, and so has all that isFragmentReady passes", async () => {
  const documents = Array.from({ length: 300 }, (_, index) => `Masked${index}`)
    .map((name) => ({ name, text: randomDocument(schema, name, true) }))
    .filter(
      ({ text }) =>
        text.includes("fragment") && validate(schema, parse(text)).length === 0,
    );
  documents.push({
    name: "Overlap",
    text: `query Overlap($a: Boolean!, $b: Boolean!) { me { id posts @include(if: $a) { title } ...Ids ...Either @skip(if: $b) } }
      fragment Ids on User { posts { id } friends @include(if: $b) { id } }
      fragment Either on User { name @include(if: $a) login @skip(if: $a) friends { login } }`,
  });
  const project = typed(
    Object.fromEntries(
      documents.map(({ name, text }) => [`src/${name}.graphql`, text]),
    ),
    ...["--enums", "union", "--fragment-masking"],
  );
  const generated = await createJiti(project.root, { fsCache: false }).import(
    project.path("gql/index.ts"),
  );
  const check = (json, type) =>
    `void (exact(${json}) satisfies Whole<G.${type}>);`;
  const lines = documents.flatMap(({ name }) =>
    [1, 2, 3].flatMap((round) =>
      answersTo(generated[`${name}Document`], name + round).answers.map(
        (answer) => check(answer, `${name}Query`),
      ),
    ),
  );

  const { OverlapDocument, EitherFragmentDoc, isFragmentReady } = generated;
  const users = [1, 2, 3, 4]
    .flatMap((seed) => answersTo(OverlapDocument, seed).answers)
    .map((answer) => JSON.parse(answer).me);
  const ready = users.filter((user) =>
    isFragmentReady(OverlapDocument, EitherFragmentDoc, user),
  );
  lines.push(
    ...ready.map((user) => check(JSON.stringify(user), "EitherFragment")),
  );
  lines.push(
    `// @ts-expect-error\n${check('{ me: { id: "1" } }', "OverlapQuery")}`,
  );
  expect(errorsIn(project, WHOLE + lines.join("\n")).slice(0, 3)).toEqual([]);
  expect([
    lines.length > 500,
    ready.length > 0,
    ready.length < users.length,
  ]).toEqual([true, true, true]);
});
