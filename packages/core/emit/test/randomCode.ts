import * as emit from "@schemawright/emit";
import fc from "fast-check";
import { awkwardText } from "../../../dev/support/arbitraries";

const word = fc
  .integer({ min: 1, max: 34 })
  .map((length) => "Abcdefghijklmnopqrstuvwxyzabcdefghij".slice(0, length));
const key = fc.oneof(
  { weight: 8, arbitrary: word.map((name) => name.toLowerCase()) },
  fc.constantFrom(
    "first name",
    "2fa",
    "constructor",
    "in",
    "static",
    "new",
    "toString",
    "größe",
  ),
);
const symbol = fc.oneof(
  word.map((name) => emit.importedSymbol("library", name)),
  word.map((name) => emit.generatedSymbol(`${name}X`)),
  fc.constant(emit.globalSymbol("Date")),
);
const few = (item, maxLength = 4) => fc.array(item, { maxLength });
const named = (item) =>
  fc.uniqueArray(item, { maxLength: 4, selector: ({ name }) => name });
const doc = fc.option(
  fc.record(
    { text: awkwardText, deprecated: awkwardText },
    { requiredKeys: [] },
  ),
  { nil: undefined, freq: 2 },
);

export const { type, expression, call } = fc.letrec((tie) => ({
  type: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom("string", "number", "boolean"),
    symbol.map((each) => emit.referenceType(each)),
    tie("type").map(emit.arrayType),
    tie("type").map(emit.nullableType),
    tie("type").map(emit.deferredType),
    fc
      .tuple(symbol, tie("type"))
      .map(([each, argument]) => emit.referenceType(each, argument)),
    fc
      .array(word.map(emit.literalType), { minLength: 1, maxLength: 5 })
      .map(emit.unionType),
  ),
  expression: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(
      word,
      awkwardText,
      fc.integer(),
      fc.double(),
      fc.boolean(),
      fc.constant(null),
      fc.bigInt({ min: -9n, max: 9n }),
    ),
    symbol,
    fc.tuple(symbol, key).map(([object, name]) => emit.member(object, name)),
    few(tie("expression")),
    few(fc.integer(), 20),
    few(symbol).map(emit.asConst),
    few(symbol).map((items) => emit.thunk(emit.asConst(items))),
    fc
      .tuple(word, symbol)
      .map(([name, callee]) =>
        emit.lambda(name, (each) => emit.call(callee, emit.call(callee, each))),
      )
      .map((arrow) => ({ parse: arrow })),
    fc.dictionary(key, tie("expression"), { maxKeys: 4 }),
    fc.oneof(symbol, word, few(symbol)).map(emit.thunk),
    fc
      .tuple(word, key)
      .map(([name, property]) =>
        emit.lambda(name, (each) => emit.member(each, property)),
      ),
    word.map((text) => emit.construct(emit.globalSymbol("Date"), text)),
  ),
  call: fc
    .tuple(symbol, few(tie("expression"), 3))
    .map(([callee, args]) => emit.call(callee, ...args)),
}));

const signature = { name: key, type, isOptional: fc.boolean(), doc };
const property = fc.record(
  {
    ...signature,
    kind: fc.constant("property"),
    decorators: few(call, 2),
    isReadonly: fc.boolean(),
    isDeclared: fc.boolean(),
    initializer: expression,
  },
  { requiredKeys: ["kind", "name", "type", "decorators"] },
);
const parameter = {
  name: word,
  type,
  decorators: few(
    fc
      .tuple(symbol, few(symbol.map(emit.thunk), 1))
      .map(([callee, args]) => emit.call(callee, ...args)),
    1,
  ),
};
const modifier = fc.constantFrom(
  undefined,
  undefined,
  "private readonly",
  "public",
);
export const constructorParameters = named(
  fc.record({ ...parameter, modifier }),
);
const value = fc.oneof(expression, call);
const body = few(
  fc.oneof(
    fc.record({ kind: fc.constant("const"), value }),
    fc.record({ kind: fc.constantFrom("return", "throw"), value }),
    fc.record({ kind: fc.constant("run"), value: call }),
  ),
  2,
).map((statements) =>
  statements.map((each, index) => ({
    ...each,
    local: emit.local(`value${index}`),
  })),
);
const method = fc.record({
  kind: fc.constant("method"),
  name: key,
  decorators: few(call, 1),
  parameters: named(fc.record(parameter)),
  returnType: type,
  isSync: fc.boolean(),
  body: fc.option(body, { nil: undefined, freq: 2 }),
  throws: word.map((text) => emit.construct(emit.globalSymbol("Error"), text)),
});
const objectType = named(fc.record(signature)).map((members) => ({
  kind: "object",
  members,
}));
const { structure } = fc.letrec((tie) => {
  const object = named(
    fc.record({
      ...signature,
      isReadonly: fc.boolean(),
      type: tie("structure"),
    }),
  ).map(emit.objectType);
  const several = (item) => fc.array(item, { minLength: 2, maxLength: 3 });
  const choice = several(object).map(emit.unionType);
  return {
    structure: fc.oneof(
      { maxDepth: 2 },
      symbol.map((each) => emit.referenceType(each)),
      fc.tuple(symbol, word).map((each) => emit.indexedType(...each)),
      word.map(emit.parameterType),
      object,
      choice,
      tie("structure").map(emit.nullableType),
      fc
        .tuple(symbol, few(tie("structure"), 3))
        .map(([each, args]) => emit.referenceType(each, ...args)),
      several(
        fc.oneof(
          object,
          choice,
          symbol.map((each) => emit.referenceType(each)),
        ),
      ).map(emit.intersectionType),
    ),
  };
});
const head = (kind) => ({
  kind: fc.constant(kind),
  name: fc.oneof(word, fc.constantFrom("class", "Object")),
  doc,
});
export const declaration = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.record({
      ...head("class"),
      decorators: few(call, 2),
      isAbstract: fc.boolean(),
      extends: fc.option(symbol, { nil: undefined, freq: 2 }),
      implements: few(symbol),
      members: named(fc.oneof(property, property, method)),
      classConstructor: fc.option(
        fc.record({ parameters: constructorParameters, body }),
        { nil: undefined, freq: 2 },
      ),
    }),
  },
  fc.record({
    ...head("interface"),
    extends: few(symbol),
    members: named(fc.record(signature)),
  }),
  fc.record({
    ...head("enum"),
    members: named(fc.record({ name: key, value: awkwardText, doc })),
  }),
  fc.record({
    ...head("alias"),
    type: fc.oneof(type, few(objectType).map(emit.unionType)),
  }),
  fc.record({
    ...head("alias"),
    isLocal: fc.boolean(),
    parameters: named(
      fc.record({
        name: word,
        default: symbol.map((each) => emit.indexedType(each, "key")),
      }),
    ),
    type: fc.oneof(structure, objectType),
  }),
  fc.record({ ...head("alias"), type: structure }),
  fc.record({ ...head("constant"), value: fc.oneof(expression, call) }),
  fc.record({
    ...head("constant"),
    type: fc
      .tuple(symbol, few(symbol))
      .map(([each, args]) =>
        emit.referenceType(
          each,
          ...args.map((argument) => emit.referenceType(argument)),
        ),
      ),
    value: fc.tuple(symbol, word, few(symbol)).map(([callee, text, rest]) => ({
      ...emit.call(callee, text.repeat(30), ...rest),
      isPure: true,
    })),
  }),
  fc.record({
    ...head("function"),
    isAsync: fc.boolean(),
    parameters: named(fc.record({ ...parameter, decorators: fc.constant([]) })),
    returnType: type,
    body,
  }),
  fc.record({ kind: fc.constant("statement"), call }),
);

export const style = fc.record(
  {
    printWidth: fc.constantFrom(60, 100, 120),
    tabWidth: fc.constantFrom(4, 8),
    useTabs: fc.boolean(),
    semi: fc.boolean(),
    singleQuote: fc.boolean(),
    quoteProps: fc.constantFrom("consistent", "preserve"),
    trailingComma: fc.constantFrom("es5", "none"),
    bracketSpacing: fc.boolean(),
    arrowParens: fc.constant("avoid"),
    endOfLine: fc.constant("crlf"),
  },
  { requiredKeys: [] },
);
