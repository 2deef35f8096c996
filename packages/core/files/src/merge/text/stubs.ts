// A generated stub is there to be replaced. Once people have worked on it, what only a new stub needs stays out.

import { checksum } from "../../checksum/checksum";
import type { BaseItem } from "./base";
import type { Item, ItemList } from "./outline";

const STUB_BODY =
  /^\{\s*(?:void [\w\s,[\]]+;?\s*)?throw new Error\([^\n]*(?:\n.*){0,2}\);?\s*\}$/;
const RETURNED = /\bReturned\w*<\s*(\w+)[^>]*>/;
const CONTEXT = /^parameter (@Ctx|@Context|context)$/;

/** The lists of a method's signature, in their order. */
type Lists = [
  name: ItemList,
  parameters: ItemList,
  result: ItemList,
  body: ItemList,
];

/**
 * The generated lists of a method and its base, as far as they count against the file's.
 * People's code may lack the context, have its own, or return a union or an interface under its plain name.
 */
export function againstOwnedStub(
  mine: Item,
  fresh: Item,
  base: readonly BaseItem[] | undefined,
): { lists: ItemList[]; base: readonly BaseItem[] | undefined } {
  const unchanged = { lists: fresh.lists, base };
  if (fresh.name !== "signature") return unchanged;
  const [, myParameters, myResult, myBody] = mine.lists as Lists;
  const [name, parameters, result, body] = fresh.lists as Lists;
  const isAsBefore = (item: Item): boolean =>
    base?.some(
      (each) => each.name === item.name && each.sums.includes(item.sum),
    ) ?? false;
  const isOwned = ![...myParameters.pieces, ...myBody.pieces].every(isAsBefore);
  if (!isOwned || !STUB_BODY.test(body.pieces[0]!.text)) return unchanged;

  const isContext = (item: { name: string }): boolean =>
    CONTEXT.test(item.name);
  const myContext = myParameters.pieces.filter(isContext);
  const sharesContext = myContext.length > 0 && base?.some(isContext);
  const plainResult = result.pieces[0]!.text.replace(RETURNED, "$1");
  const isOnlyNarrowed = checksum(plainResult) === myResult.pieces[0]!.sum;
  const others = parameters.pieces.filter((item) => !isContext(item));
  return {
    lists: [
      name,
      sharesContext ? parameters : { ...parameters, pieces: others },
      isOnlyNarrowed ? myResult : result,
      myBody,
    ],
    base: sharesContext ? base : base?.filter((item) => !isContext(item)),
  };
}
