import fc from "fast-check";
import { awkwardText } from "../../../dev/support/arbitraries";

// Documents are lists of tokens, so that comments and blank lines can go between any two.
const tokens = (...parts) =>
  fc
    .tuple(
      ...parts.map((part) =>
        typeof part === "string" ? fc.constant(part) : part,
      ),
    )
    .map((list) => list.flat(Infinity));
const maybe = (part) => fc.oneof(fc.constant([]), part);
const name = fc.constantFrom(
  "a",
  "id",
  "type",
  "constructor",
  "toString",
  "on",
  "aRatherLongNameThatFillsUpTheLine",
  "B",
);
const distinct = (item, minLength = 1) =>
  fc.uniqueArray(fc.tuple(name, item), {
    minLength,
    maxLength: 3,
    selector: ([key]) => key,
  });
const joined = (separator) =>
  distinct(fc.constant([])).map((items) =>
    items.flatMap(([key], index) => (index > 0 ? [separator, key] : [key])),
  );

const string = fc.oneof(
  awkwardText.map((text) => JSON.stringify(text)),
  awkwardText.map((text) => `"""${text.replaceAll('"""', '\\"""')}\n"""`),
  awkwardText.map((text) => `"""\n  ${text.replaceAll('"""', '\\"""')}\n  """`),
);
const { type, value } = fc.letrec((tie) => ({
  type: tokens(
    fc.oneof({ maxDepth: 2 }, name, tokens("[", tie("type"), "]")),
    maybe(fc.constant("!")),
  ),
  value: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom(
      "1",
      "-0",
      "1.0",
      "1e3",
      "1.5",
      "9007199254740993",
      "RED",
      "true",
      "null",
    ),
    string,
    tokens("[", fc.array(tie("value"), { maxLength: 3 }), "]"),
    tokens("{", distinct(tokens(":", tie("value")), 0), "}"),
  ),
}));
const directive = tokens(
  "@",
  name,
  maybe(tokens("(", distinct(tokens(":", value)), ")")),
);
const directives = maybe(fc.array(directive, { maxLength: 3 }));
const members = (rest, suffix = "") =>
  distinct(fc.tuple(maybe(string), rest)).map((items) =>
    items.map(([key, [description, tail]]) => [
      description,
      key + suffix,
      tail,
    ]),
  );
const inputValue = tokens(":", type, maybe(tokens("=", value)), directives);
const parameters = maybe(tokens("(", members(inputValue), ")"));
const field = tokens(parameters, ":", type, directives);

/** The index keeps names distinct, apart from those of the types that extensions share. */
const definition = (index) =>
  fc.oneof(
    tokens(
      maybe(string),
      fc.constantFrom("type", "interface"),
      `T${index}`,
      maybe(tokens("implements", joined("&"))),
      directives,
      maybe(tokens("{", members(field), "}")),
    ),
    tokens(
      maybe(string),
      "input",
      `I${index}`,
      directives,
      "{",
      members(inputValue),
      "}",
    ),
    tokens(
      maybe(string),
      "enum",
      `E${index}`,
      directives,
      "{",
      members(directives),
      "}",
    ),
    tokens(maybe(string), "union", `U${index}`, directives, "=", joined("|")),
    tokens(maybe(string), "scalar", `S${index}`, directives),
    tokens(
      maybe(string),
      "directive",
      "@",
      `d${index}`,
      parameters,
      maybe(fc.constant("repeatable")),
      "on",
      "FIELD",
      "|",
      "OBJECT",
    ),
    tokens(
      maybe(fc.constant("extend")),
      "type",
      "Shared",
      maybe(tokens("implements", `N${index}`)),
      directives,
      "{",
      members(field, index),
      "}",
    ),
    tokens(
      maybe(fc.constant("extend")),
      "enum",
      "SharedEnum",
      directives,
      "{",
      members(directives, index),
      "}",
    ),
    tokens("extend", "union", "SharedUnion", directives, "=", `M${index}`),
    tokens(
      maybe(fc.constant("extend")),
      "schema",
      directives,
      "{",
      ["query", "mutation", "subscription"][index],
      ":",
      "Q",
      "}",
    ),
  );

const variableValue = fc.oneof(
  value,
  tokens("$", name),
  tokens("[", "$", name, "]"),
);
const callArguments = maybe(
  tokens("(", distinct(tokens(":", variableValue)), ")"),
);
const variables = maybe(
  tokens(
    "(",
    fc.array(tokens(maybe(string), "$", name, inputValue), {
      minLength: 1,
      maxLength: 3,
    }),
    ")",
  ),
);
const { selections } = fc.letrec((tie) => ({
  selections: tokens("{", fc.array(tie("selection"), { maxLength: 3 }), "}"),
  selection: fc.oneof(
    { maxDepth: 2 },
    tokens(maybe(tokens(name, ":")), name, callArguments, directives),
    tokens("...", "Part", callArguments, directives),
    tokens(name, callArguments, directives, tie("selections")),
    tokens("...", maybe(tokens("on", name)), directives, tie("selections")),
  ),
}));
/** With what the model cannot hold. */
const anyDefinition = fc.oneof(
  { weight: 3, arbitrary: definition(0) },
  tokens(
    maybe(string),
    fc.constantFrom("query", "mutation"),
    maybe(name),
    variables,
    directives,
    selections,
  ),
  tokens(
    maybe(string),
    "fragment",
    "Part",
    variables,
    "on",
    name,
    directives,
    selections,
  ),
  fc.oneof(
    tokens("scalar", "S", "query", selections),
    tokens(
      "extend",
      fc.constantFrom(["schema"], ["scalar", "S"], ["directive", "@", "d"]),
      directive,
    ),
    tokens("union", "U", "=", "|", joined("|")),
    tokens(
      "type",
      "T",
      "implements",
      "&",
      joined("&"),
      "{",
      "a",
      field,
      "a",
      field,
      "}",
      selections,
    ),
    tokens("directive", "@", "d", directives, "on", "|", "FIELD"),
  ),
);

const comment = awkwardText.map((text) => `#${text.replace(/[\r\n]/g, "")}\n`);
const gapWith = (anyComment) =>
  fc.oneof(
    { weight: 30, arbitrary: fc.constantFrom(" ", "") },
    { weight: 5, arbitrary: fc.constantFrom("\n", "\n\n", ", ", "\r\n\r\n") },
    {
      weight: 3,
      arbitrary: fc
        .tuple(
          fc.constantFrom(" ", "\n", "\n\n"),
          anyComment,
          fc.constantFrom("", "\n"),
        )
        .map((parts) => parts.join("")),
    },
  );
const MARK = /^[!:=@&|()[\]{}]$/;
/** An empty gap is a space where two tokens would run together. */
const spaced = (list, gap) =>
  fc
    .tuple(list, fc.array(gap, { minLength: 61, maxLength: 61 }))
    .map(([all, gaps]) =>
      [...all, ""]
        .map((token, index) => {
          const mayTouch = MARK.test(token) || MARK.test(all[index - 1]);
          return (gaps[index % gaps.length] || (mayTouch ? "" : " ")) + token;
        })
        .join(""),
    );

export const document = spaced(
  tokens(definition(0), maybe(definition(1)), maybe(definition(2))),
  gapWith(comment),
);

/** Without comments. */
export const plainDocument = spaced(
  tokens(definition(0), maybe(definition(1))),
  fc.oneof(
    { weight: 8, arbitrary: fc.constantFrom(" ", "") },
    fc.constantFrom("\n", "\n\n", ", ", ",\n\t,\n "),
  ),
);

const anyTokens = tokens(
  fc.array(anyDefinition, { minLength: 1, maxLength: 3 }),
);
const runs = fc.array(
  fc.oneof(
    comment,
    fc.constantFrom("\n", "# prettier-ignore\n", ", # c\n", "  # d\n"),
  ),
  { minLength: 1, maxLength: 3 },
);

export const anyDocument = fc.oneof(
  spaced(anyTokens, fc.constantFrom("", "", " ", " ", "\n", ",\n\n")),
  spaced(anyTokens, gapWith(comment)),
  spaced(anyTokens, gapWith(runs.map((parts) => parts.join("")))),
);

/** With one token left out or replaced, so that most no longer parse. */
export const damagedDocument = fc
  .tuple(
    anyTokens,
    fc.nat(),
    fc.constantFrom(
      ...'|!|$|&|(|)|...|.|:|=|@|[|]|{|}|on|true|extend|$a|01|1.|1a|-|"|"\\x"|"\\ud800"|"\\u{1F600}"|"""|?|é|""'.split(
        "|",
      ),
    ),
    fc.boolean(),
  )
  .map(([list, place, other, isTight]) => {
    const text = list.with(place % list.length, other).join(" ");
    return isTight ? text.replace(/ (?=[!:\]])|(?<=\[) /g, "") : text;
  });

export const options = fc.record(
  {
    printWidth: fc.integer({ min: 10, max: 120 }),
    useTabs: fc.boolean(),
    tabWidth: fc.constantFrom(1, 4),
    bracketSpacing: fc.boolean(),
    endOfLine: fc.constantFrom("crlf", "cr"),
  },
  { requiredKeys: [] },
);
