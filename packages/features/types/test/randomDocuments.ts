import {
  doTypesOverlap,
  getNamedType,
  isAbstractType,
  isCompositeType,
  isLeafType,
  isRequiredArgument,
  isUnionType,
} from "graphql";

/** A seeded source of choices. The same text always gives the same ones. */
export function chance(seed) {
  let state = 2166136261;
  for (const letter of seed)
    state = Math.imul(state ^ letter.charCodeAt(0), 16777619);
  const below = (limit) => {
    state = Math.imul(state ^ (state >>> 15), 2246822519) + 0x9e3779b9;
    return (state >>> 8) % limit;
  };
  return {
    below,
    pick: (items) => items[below(items.length)],
    oneIn: (count) => below(count) === 0,
  };
}

/** A query with fragments of its own, which may be invalid. It has at most one `@defer`, and the variables `$a` and `$b`. */
export function randomDocument(schema, name, selectsTypenames) {
  const { below, pick, oneIn } = chance(name);
  const composite = Object.values(schema.getTypeMap()).filter(
    (type) => isCompositeType(type) && !type.name.startsWith("__"),
  );
  const fragments = [];
  let canDefer = true;

  const directives = (isFragment) => {
    if (isFragment && canDefer && oneIn(5))
      return (
        (canDefer = false),
        pick([" @defer", " @defer(if: $a)", " @defer(if: false)"])
      );
    return ["include", "skip"]
      .filter(() => oneIn(6))
      .map(
        (each) =>
          ` @${each}(if: ${pick(["$a", "$a", "$b", "$b", "true", "false"])})`,
      )
      .join("");
  };
  const field = (type, depth) => {
    const fields = Object.values(
      isUnionType(type) ? {} : type.getFields(),
    ).filter(
      (each) =>
        !each.args.some(isRequiredArgument) &&
        (depth > 0 || isLeafType(getNamedType(each.type))),
    );
    if (fields.length === 0)
      return `${pick(["", "kind: "])}__typename${directives()}`;
    const chosen = pick(fields);
    const target = getNamedType(chosen.type);
    const alias = oneIn(5) ? `${chosen.name}Again: ` : "";
    return (
      alias +
      chosen.name +
      directives() +
      (isLeafType(target) ? "" : ` ${set(target, depth - 1, 2, true)}`)
    );
  };
  const fragment = (type, depth, nesting) => {
    const fitting = fragments.filter((each) =>
      doTypesOverlap(schema, each.on, type),
    );
    if (fitting.length > 0 && oneIn(3))
      return `...${pick(fitting).name}${directives(true)}`;
    const on = pick(
      composite.filter((each) => doTypesOverlap(schema, each, type)),
    );
    if (oneIn(4))
      return `...${directives(true)} ${set(type, depth, nesting - 1)}`;
    const body = set(on, depth, nesting - 1);
    if (oneIn(2)) return `... on ${on}${directives(true)} ${body}`;
    fragments.push({ name: `${name}Part${fragments.length}`, on, body });
    return `...${fragments.at(-1).name}${directives(true)}`;
  };
  const set = (type, depth, nesting, isOfField) => {
    const selections = Array.from({ length: 1 + below(3) }, () =>
      nesting > 0 && oneIn(2)
        ? fragment(type, depth, nesting)
        : field(type, depth),
    );
    if (isOfField && selectsTypenames && isAbstractType(type))
      selections.push("__typename");
    return `{ ${selections.join(" ")} }`;
  };

  const body = set(schema.getQueryType(), 3, 1);
  const rest = fragments
    .map((each) => `fragment ${each.name} on ${each.on} ${each.body}`)
    .join("\n");
  const variables = ["$a", "$b"]
    .filter((each) => (body + rest).includes(each))
    .map((each) => `${each}: Boolean!`);
  return `query ${name}${variables.length > 0 ? `(${variables})` : ""} ${body}\n${rest}`;
}
