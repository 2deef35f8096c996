// This stands in for graphql's `parse` and our `readDocument` on the plain SDL that large schemas are made of. It gives the
// same entries straight from the tokens, and makes no syntax tree on the way. It gives up at a comment, at anything rare and
// at anything to report. A test holds the two together.

import type { Entry } from "../blocks/entry";
import { setDirectiveUses, type DirectiveUse } from "../directiveUses";
import { setSliceOrigin } from "../locate";
import type {
  Annotated,
  Arguments,
  EnumType,
  Field,
  Member,
  TypeDefinition,
  Value,
} from "../model";
import type { Slice } from "../origins";
import { Scanner, Unreadable, type TokenKind } from "../tokens/scanner";
import { blockValue, quotedValue } from "../tokens/stringValues";
import { newField } from "../typeReferences";
import { numberValue } from "../values";
import { emptyDefinition } from "./emptyDefinition";

const UNUSUAL_CHARACTER = /[\r\uFEFF\uD800-\uDFFF]/;
const BLANK_LINE = /[ \t,]*\n[ \t,]*\n/y;

const NAME = /(?!__)[A-Za-z_]\w*/.source;
/** Most fields, up to the end of their type: a description of one line or none, no arguments, and at most one list. */
const PLAIN_FIELD = new RegExp(
  `("""\\n *([^ \\t\\n"\\\\][^\\n"\\\\]*)\\n *"""[ \\n]*)?(${NAME}): (?:(${NAME})|\\[(${NAME})(!?)\\])(!?)(?!\\w|[ \\t\\n,]*[!#])`,
  "y",
);

const KINDS = new Map<string, TypeDefinition["type"]>([
  ["type", "Object"],
  ["interface", "Interface"],
  ["input", "Input"],
  ["enum", "Enum"],
  ["union", "Union"],
  ["scalar", "Scalar"],
]);

const WORD_VALUES = new Map<string, Value>([
  ["true", true],
  ["false", false],
  ["null", null],
]);

/** The text has been held to the limits. */
export function readWithoutTree(slice: Slice): Entry[] | undefined {
  const text = slice.source.body;
  if (UNUSUAL_CHARACTER.test(text)) return undefined;
  try {
    return new TokenReader(new Scanner(text, false), slice).entries();
  } catch (error) {
    if (error instanceof Unreadable) return undefined;
    throw error;
  }
}

function giveUp(): never {
  throw new Unreadable();
}

class TokenReader {
  readonly #typeNames: Record<string, string> = Object.create(null);

  constructor(
    readonly scanner: Scanner,
    readonly slice: Slice,
  ) {}

  entries(): Entry[] {
    const entries: Entry[] = [];
    do {
      entries.push(this.#definition(entries.length === 0));
      if (this.scanner.comments.length > 0) giveUp();
    } while (!this.#isAt("end"));
    return entries;
  }

  #definition(isFirst: boolean): Entry {
    const { start } = this.scanner;
    const isClose = !isFirst && !this.#isBlankBefore();
    const description = this.#string();
    const kind = KINDS.get(this.#name()) ?? giveUp();
    const definition = emptyDefinition(kind) as TypeDefinition;
    setSliceOrigin(definition, this.slice, start, this.scanner.start);
    const name = this.#shared(this.#name());
    if (isClose) definition.blankLineBefore = false;
    describe(definition, description);
    if (
      (definition.type === "Object" || definition.type === "Interface") &&
      this.scanner.text === "implements"
    ) {
      this.scanner.advance();
      definition.implements = this.#names("&");
    }
    this.#directives(definition);

    if (definition.type === "Union") {
      if (this.#skip("=")) definition.types = this.#names("|");
    } else if (definition.type !== "Scalar" && this.#skip("{")) {
      if (definition.type === "Enum") this.#enumValues(definition);
      else definition.fields = this.#fields("}", definition.type === "Input");
    }
    return { name, definition };
  }

  #names(separator: TokenKind): string[] {
    const names: string[] = [];
    this.#skip(separator);
    do names.push(this.#shared(this.#name()));
    while (this.#skip(separator));
    return new Set(names).size === names.length ? names : giveUp();
  }

  #enumValues(type: EnumType): void {
    do {
      const { start } = this.scanner;
      const details: Member = {};
      if (type.fields.length > 0 && this.#isBlankBefore())
        details.blankLineBefore = true;
      describe(details, this.#string());
      const nameStart = this.scanner.start;
      const name = this.#name();
      if (WORD_VALUES.has(name)) giveUp();
      this.#directives(details);
      type.fields.push(name);
      if (Object.keys(details).length === 0) continue;
      setSliceOrigin(details, this.slice, start, nameStart);
      (type.values ??= {})[name] = details;
    } while (!this.#skip("}"));
    if (new Set(type.fields).size < type.fields.length) giveUp();
  }

  #fields(closer: TokenKind, areInputs: boolean): Record<string, Field> {
    const fields: Record<string, Field> = {};
    let isFirst = true;
    do {
      const isApart = !isFirst && this.#isBlankBefore();
      const field =
        this.#plainField(fields, isApart) ??
        this.#field(fields, isApart, areInputs);
      if (areInputs && this.#skip("=")) field.defaultValue = this.#value();
      this.#directives(field);
      isFirst = false;
    } while (!this.#skip(closer));
    return fields;
  }

  /** Up to the end of its type. */
  #field(
    fields: Record<string, Field>,
    isApart: boolean,
    isInput: boolean,
  ): Field {
    const { start } = this.scanner;
    const description = this.#string();
    const nameStart = this.scanner.start;
    const name = this.#name();
    if (Object.hasOwn(fields, name)) giveUp();
    const args =
      !isInput && this.#skip("(") ? this.#fields(")", true) : undefined;
    this.#expect(":");
    const field = (fields[name] = this.#typedField());
    setSliceOrigin(field, this.slice, start, nameStart);
    if (isApart) field.blankLineBefore = true;
    describe(field, description);
    if (args) field.args = args;
    return field;
  }

  /** The same in one step. */
  #plainField(
    fields: Record<string, Field>,
    isApart: boolean,
  ): Field | undefined {
    const { scanner } = this;
    const start = (PLAIN_FIELD.lastIndex = scanner.start);
    const match = PLAIN_FIELD.exec(scanner.source);
    if (!match) return undefined;
    const {
      1: above = "",
      2: description,
      3: name,
      4: single,
      5: item,
      6: itemMark,
      7: mark,
    } = match;
    if (Object.hasOwn(fields, name!)) giveUp();
    const field = (fields[name!] = newField(
      this.#shared(single ?? item!),
      single ? [!mark] : [!mark, !itemMark],
    ));
    setSliceOrigin(field, this.slice, start, start + above.length);
    if (isApart) field.blankLineBefore = true;
    if (description) field.description = description;
    scanner.end = PLAIN_FIELD.lastIndex;
    scanner.advance();
    return field;
  }

  #typedField(): Field {
    let depth = 0;
    while (this.#skip("[")) depth++;
    const name = this.#shared(this.#name());
    const levels = [!this.#skip("!")];
    for (; depth > 0; depth--) {
      this.#expect("]");
      levels.unshift(!this.#skip("!"));
    }
    return newField(name, levels);
  }

  #directives(target: Annotated): void {
    if (!this.#isAt("@")) return;
    const uses: DirectiveUse[] = [];
    while (this.#skip("@"))
      uses.push({
        name: this.#name(),
        args: this.#skip("(") ? this.#pairs(")") : {},
      });
    setDirectiveUses(target, uses);
  }

  #pairs(closer: TokenKind): Arguments {
    const pairs: Arguments = {};
    do {
      if (this.#isBlankBefore()) giveUp();
      const name = this.#name();
      if (Object.hasOwn(pairs, name)) giveUp();
      this.#expect(":");
      pairs[name] = this.#value();
    } while (!this.#skip(closer));
    return pairs;
  }

  #value(): Value {
    if (this.#skip("{")) return this.#skip("}") ? {} : this.#pairs("}");
    if (this.#skip("[")) {
      const items: Value[] = [];
      while (!this.#skip("]")) items.push(this.#value());
      return items;
    }
    const { kind, text } = this.scanner;
    this.scanner.advance();
    if (kind === "string") return quotedValue(text);
    if (kind === "block") return { $block: blockValue(text) };
    if (kind === "number") return numberValue(text);
    if (kind !== "name") giveUp();
    return WORD_VALUES.has(text) ? WORD_VALUES.get(text)! : { $enum: text };
  }

  /** With its quotes. */
  #string(): string | undefined {
    if (!this.#isAt("block") && !this.#isAt("string")) return undefined;
    const { text } = this.scanner;
    this.scanner.advance();
    return text;
  }

  #name(): string {
    const { text } = this.scanner;
    this.#expect("name");
    return text.startsWith("__") ? giveUp() : text;
  }

  /** Using the name of a type as a key now lets V8 share one copy. Later it would leave a pointer, which doubles the size of any text that it joins. */
  #shared(name: string): string {
    return (this.#typeNames[name] ??= name);
  }

  #isBlankBefore(): boolean {
    BLANK_LINE.lastIndex = this.scanner.previousEnd;
    return BLANK_LINE.test(this.scanner.source);
  }

  #isAt(kind: TokenKind): boolean {
    return this.scanner.kind === kind;
  }

  #skip(kind: TokenKind): boolean {
    if (this.scanner.kind !== kind) return false;
    this.scanner.advance();
    return true;
  }

  #expect(kind: TokenKind): void {
    if (!this.#skip(kind)) giveUp();
  }
}

function describe(target: Annotated, token: string | undefined): void {
  if (token === undefined) return;
  const isBlock = token.startsWith('"""');
  target.description = isBlock ? blockValue(token) : quotedValue(token);
  if (!isBlock) target.descriptionStyle = "quoted";
}
