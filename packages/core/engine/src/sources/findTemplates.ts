import { fail, type Location, type Reporter } from "@schemawright/diagnostics";
import type { InputFile } from "@schemawright/files";
import { ts } from "ts-morph";
import { isComputedDocument, isTagCall, itemsOf, methodOf } from "./assembly";
import { CodeFile, Imported, type Origin } from "./codeFile";
import {
  isLiteral,
  markedLiterals,
  MARKER_LINE,
  textsOf,
  type Literal,
} from "./markedLiterals";
import { blanked, looksLikeSdl, NEEDS_RUN } from "./source";
import { HOLE, withoutOperations } from "./withoutOperations";

/** SDL, at the line and column where the file has it. */
export interface Template {
  body: string;
  offset: number;
}

export type Need = "inside" | "beside" | "none";

/** A document that comes from elsewhere. Without `from`, only running the file would tell what it is. */
export interface Reference {
  from?: Imported;
  location: Location;
  /** If it leads to no document: an error for a `${…}`, a warning for what stands beside a template, and nothing for any other import. */
  need: Need;
}

export type Found = Template | Reference;

const holesOf = (node: Literal): ts.Expression[] =>
  ts.isTemplateExpression(node)
    ? node.templateSpans.map(({ expression }) => expression)
    : [];

/** So that the lines after it keep their numbers, unless its line breaks mean something. */
function onOneLine(text: string, before: string): string {
  const isInDescription = before.split('"""').length % 2 === 0;
  return isInDescription || /#|"""/.test(text)
    ? text
    : text.replaceAll("\n", " ");
}

/** Reads the schema in a file's templates. */
export class TemplateFinder {
  readonly #code: CodeFile;
  readonly #marked: ReadonlySet<Literal>;
  /** Templates that are only a piece of another. */
  readonly #inlined = new Set<Literal>();
  readonly #found = new Map<ts.Node, Found[]>();

  constructor(
    file: InputFile,
    readonly report: Reporter,
  ) {
    this.#code = new CodeFile(file);
    this.#marked = new Set(markedLiterals(this.#code));
    const [problem] = (
      this.#code.source as unknown as {
        parseDiagnostics: ts.DiagnosticWithLocation[];
      }
    ).parseDiagnostics;
    if (
      problem &&
      /\b(gql|graphql)\s*(\*\/\s*)?`/i.test(file.text) &&
      report.isFirst(`parse ${file.path}`)
    )
      report.warning(
        "syntax-error",
        `The file does not parse, so a template may be missed: ${ts.flattenDiagnosticMessageText(problem.messageText, " ")}`,
        { location: this.#code.locate(problem.start) },
      );
  }

  /** Also true if they hold only operations. */
  get hasTemplates(): boolean {
    return this.#marked.size > 0;
  }

  /** Each template, and the documents that the file puts together with them. */
  all(): Found[] {
    for (const node of this.#marked) this.#documentsOf(node);
    const own = [...this.#marked].filter((node) => !this.#inlined.has(node));
    const found = own.flatMap((node) => this.#documentsOf(node));
    if (found.length === 0) return found;
    const beside = this.#code.nodes.flatMap((node) => {
      if (
        ts.isConditionalExpression(node) &&
        this.#isSchema(node.whenTrue) &&
        this.#isSchema(node.whenFalse)
      )
        this.report.warning(
          "invalid-input",
          "Only running the file would tell which of these counts, so both are read.",
          {
            location: this.#code.locate(node.getStart()),
            fix: NEEDS_RUN,
          },
        );
      if (isComputedDocument(node, this.#code))
        return this.#documentsAt(node, "beside");
      const items = itemsOf(node);
      return items.some((item) => this.#isSchema(item))
        ? items.flatMap((item) => this.#documentsAt(item, "beside"))
        : [];
    });
    // There are too many ways to put documents together, and hardly another reason to import one.
    const location = this.#code.locate(0);
    const imported = [
      ...this.#code.declarations.values(),
      ...this.#code.nodes.filter(ts.isCallExpression),
    ].flatMap((node) => {
      const from = this.#code.originOf(node);
      return from instanceof Imported
        ? { from, location, need: "none" as const }
        : [];
    });
    return [...found, ...beside, ...imported];
  }

  #isSchema(node: ts.Node, depth = 0): boolean {
    const origin = this.#originOf(
      ts.isSpreadElement(node) ? node.expression : node,
    );
    if (!origin || origin instanceof Imported || depth > 3) return false;
    return isLiteral(origin)
      ? this.#marked.has(origin) && this.#documentsOf(origin).length > 0
      : ts.isArrayLiteralExpression(origin) &&
          origin.elements.some((item) => this.#isSchema(item, depth + 1));
  }

  /** With what is pushed into it later. */
  #elementsOf(list: ts.ArrayLiteralExpression): ts.Node[] {
    const later = this.#code.nodes.flatMap((node) => {
      const [receiver, ...added] = /^(push|unshift)$/.test(methodOf(node) ?? "")
        ? itemsOf(node)
        : [];
      return this.#code.originOf(receiver) === list ? added : [];
    });
    return [...list.elements, ...later];
  }

  /** Undefined unless the export is a document, or a list of them. */
  exported(name: string): Found[] | undefined {
    return this.#documentsIn(this.#code.exported(name), 0, "inside");
  }

  #documentsAt(node: ts.Node, need: Need): Found[] {
    const at = node.getStart();
    const inner = ts.isSpreadElement(node) ? node.expression : node;
    return (
      this.#documentsIn(inner, at, need) ?? [
        { location: this.#code.locate(at), need },
      ]
    );
  }

  #documentsIn(node: Origin, at: number, need: Need): Found[] | undefined {
    const origin = this.#originOf(node);
    if (origin instanceof Imported)
      return [{ from: origin, location: this.#code.locate(at), need }];
    if (isLiteral(origin))
      return this.#marked.has(origin) || looksLikeSdl(textsOf(origin).join("X"))
        ? this.#documentsOf(origin)
        : undefined;
    if (origin && need === "beside" && ts.isObjectLiteralExpression(origin))
      return [];
    return origin && ts.isArrayLiteralExpression(origin)
      ? this.#once(origin, () =>
          this.#elementsOf(origin).flatMap((item) =>
            this.#documentsAt(item, need),
          ),
        )
      : undefined;
  }

  /** What refers to itself finds nothing more there. */
  #once(node: ts.Node, find: () => Found[]): Found[] {
    if (!this.#found.has(node))
      this.#found.set(node, []).set(node, [...new Set(find())]);
    return this.#found.get(node)!;
  }

  /** A template, after the documents that it takes in. */
  #documentsOf(node: Literal): Found[] {
    return this.#once(node, () => {
      const source = textsOf(node)
        .map((each) => each.replaceAll(HOLE, "\\u0000"))
        .join(HOLE)
        .replace(MARKER_LINE, blanked);
      const { text, places, hasDefinitions } = withoutOperations(source);
      // Documents that stand beside operations alone are their fragments.
      if (!hasDefinitions && text !== source) return [];
      const holes = holesOf(node);
      const found: Found[] = [];
      const body = text.split(HOLE).reduce((done, piece, index) => {
        const [hole, place] = [holes[index - 1]!, places[index - 1]];
        const documents =
          place === "between"
            ? this.#documentsIn(hole, hole.getStart(), "inside")
            : undefined;
        found.push(...(documents ?? []));
        const filling =
          documents || place === "skipped"
            ? blanked(`\${${hole.getFullText()}}`)
            : onOneLine(this.#valueOf(hole, []), done);
        return done + filling + piece;
      });
      if (!withoutOperations(body).hasDefinitions) return found;
      const offset = node.getStart() + 1;
      const { line, character } =
        this.#code.source.getLineAndCharacterOfPosition(offset);
      return [
        ...found,
        { offset, body: "\n".repeat(line) + " ".repeat(character) + body },
      ];
    });
  }

  /** Looks through a tag, to its template. */
  #originOf(node: Origin): Origin {
    const origin = this.#code.originOf(node);
    if (!origin || origin instanceof Imported) return origin;
    const inner = this.#code.originOf(
      ts.isTaggedTemplateExpression(origin)
        ? origin.template
        : ts.isCallExpression(origin)
          ? origin.arguments[0]
          : undefined,
    );
    const isThrough = isLiteral(inner)
      ? this.#marked.has(inner)
      : inner instanceof Imported && isTagCall(origin);
    return isThrough ? inner : origin;
  }

  /** The text of a constant of this file. */
  #valueOf(hole: ts.Expression, above: readonly ts.Node[]): string {
    const origin = this.#originOf(hole);
    const location = (): Location => this.#code.locate(hole.getStart());
    if (
      origin &&
      !(origin instanceof Imported) &&
      /^(-?\d[\d._]*(e\d+)?|0[box][\da-f_]+)$/i.test(origin.getText())
    )
      return String(Number(origin.getText().replaceAll("_", "")));
    if (!isLiteral(origin) || above.includes(origin))
      fail(
        "invalid-input",
        "Only running the file would tell what this puts into the schema.",
        {
          location: location(),
          fix: NEEDS_RUN,
        },
      );
    this.#inlined.add(origin);
    const holes = holesOf(origin);
    const text = textsOf(origin).reduce(
      (done, piece, index) =>
        done + this.#valueOf(holes[index - 1]!, [...above, origin]) + piece,
    );
    if (text.length > this.#code.file.text.length * 100)
      fail(
        "limit-exceeded",
        "The constants in this template grow without bound.",
        { location: location() },
      );
    return text;
  }
}
