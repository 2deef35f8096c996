import { schemaToJS } from "@schemawright/schema";
import { mustRunIn } from "../../../dev/support/inProcess";

/** All that introspection can tell, in the order in which it does. */
export const SDL = `directive @tag(name: String!, old: Int @deprecated) repeatable on OBJECT

"""
A \`book\`, or a \\ and \${nothing}.
"""
type Book implements Node {
  id: ID!
  title(short: Boolean = false, cut: Int @deprecated(reason: "Gone.")): String
  grid: [[Int!]]!
}

interface Node {
  id: ID!
}

input By @oneOf {
  id: ID
  link: Link
}

scalar Link @specifiedBy(url: "https://example.com/link")

enum Shelf {
  NEW
  OLD @deprecated
}

type Query {
  book(by: By!, shelf: Shelf = NEW): Book
}`;

export const MODEL = schemaToJS(SDL);

/** For a schema that is put together from pieces, between which nobody chose the blank lines. */
export function withoutLayout(model) {
  return JSON.parse(JSON.stringify(model), (key, value) =>
    key === "blankLineBefore" ? undefined : value,
  );
}

export async function modelIn(project, ...args) {
  return JSON.parse((await mustRunIn(project, "json", ...args)).stdout);
}
