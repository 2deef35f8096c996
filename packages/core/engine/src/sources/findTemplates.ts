import { fail, type Location, type Reporter } from "@schemawright/diagnostics";
import type { InputFile } from "@schemawright/files";
import { ts } from "ts-morph";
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

/** A document that comes from elsewhere. Without `from`, only running the file would tell what it is. */
export interface Reference {
  from?: Imported;
  location: Location;
  /** It only stands in a list with a template, and so may be something else. */
  isBeside?: boolean;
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

  constructor(file: InputFile, report: Reporter) {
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
    const isSchema = (node: ts.Node): boolean => {
      const origin = this.#originOf(node);
      return (
        isLiteral(origin) &&
        this.#marked.has(origin) &&
        this.#documentsOf(origin).length > 0
      );
    };
    const beside = this.#code.nodes.flatMap((node) => {
      const items: readonly ts.Node[] = ts.isArrayLiteralExpression(node)
        ? node.elements
        : ts.isCallExpression(node) &&
            (node.expression as ts.Identifier).text === "extendSchema"
          ? node.arguments
          : [];
      return items.some(isSchema)
        ? items.flatMap((item) => this.#documentsAt(item, true))
        : [];
    });
    return [...own.flatMap((node) => this.#documentsOf(node)), ...beside];
  }

  /** Undefined unless the export is a document, or a list of them. */
  exported(name: string): Found[] | undefined {
    return this.#documentsIn(this.#code.exported(name), 0, false);
  }

  #documentsAt(node: ts.Node, isBeside: boolean): Found[] {
    const at = node.getStart();
    const inner = ts.isSpreadElement(node) ? node.expression : node;
    return (
      this.#documentsIn(inner, at, isBeside) ?? [
        { location: this.#code.locate(at), isBeside },
      ]
    );
  }

  #documentsIn(
    node: Origin,
    at: number,
    isBeside: boolean,
  ): Found[] | undefined {
    const origin = this.#originOf(node);
    if (origin instanceof Imported)
      return [{ from: origin, location: this.#code.locate(at), isBeside }];
    if (isLiteral(origin))
      return this.#marked.has(origin) || looksLikeSdl(textsOf(origin).join("X"))
        ? this.#documentsOf(origin)
        : undefined;
    if (origin && isBeside && ts.isObjectLiteralExpression(origin)) return [];
    return origin && ts.isArrayLiteralExpression(origin)
      ? this.#once(origin, () =>
          origin.elements.flatMap((item) => this.#documentsAt(item, isBeside)),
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
            ? this.#documentsIn(hole, hole.getStart(), false)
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
    return isLiteral(inner) && this.#marked.has(inner) ? inner : origin;
  }

  /** The text of a constant of this file. */
  #valueOf(hole: ts.Expression, above: readonly ts.Node[]): string {
    const origin = this.#originOf(hole);
    const location = (): Location => this.#code.locate(hole.getStart());
    if (
      origin &&
      !(origin instanceof Imported) &&
      /^-?\d[\d._]*$/.test(origin.getText())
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
