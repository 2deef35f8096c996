import {
  codeFrame,
  fail,
  splitLines,
  type Location,
  type Reporter,
} from "@schemawright/diagnostics";
import type { InputFile } from "@schemawright/files";
import { ts } from "ts-morph";
import { blanked, NEEDS_RUN } from "./source";
import { HOLE, withoutOperations } from "./withoutOperations";

type Literal = ts.StringLiteral | ts.TemplateLiteral;

export interface Templates {
  /** Also true if they hold only operations. */
  hasTemplates: boolean;
  /** The SDL of each, at the line and column where the file has it. */
  texts: string[];
  /** The modules whose documents the templates take in. */
  imports: { specifier: string; location: Location }[];
}

const isLiteral = (node: ts.Node): node is Literal =>
  ts.isStringLiteral(node) || ts.isTemplateLiteral(node);
const textsOf = (node: Literal): string[] =>
  ts.isTemplateExpression(node)
    ? [node.head.text, ...node.templateSpans.map(({ literal }) => literal.text)]
    : [node.text];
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

export function findTemplates(file: InputFile, report: Reporter): Templates {
  return new TemplateFinder(file, report).find();
}

class TemplateFinder {
  readonly #source: ts.SourceFile;
  readonly #tags = new Set(["gql", "graphql"]);
  readonly #literals: Literal[] = [];
  /** What gives each name its value. Undefined for a name that can change, or that stands for several things. */
  readonly #declarations = new Map<
    string,
    ts.Expression | ts.ImportDeclaration | undefined
  >();
  /** Templates that are only a piece of another. */
  readonly #inlined = new Set<ts.Node>();
  readonly #imports: Templates["imports"] = [];

  constructor(
    readonly file: InputFile,
    readonly report: Reporter,
  ) {
    // Read as TSX, JavaScript may have Flow's annotations too.
    const kind = /\.[cm]?ts$/i.test(file.path)
      ? ts.ScriptKind.TS
      : ts.ScriptKind.TSX;
    this.#source = ts.createSourceFile(
      "input",
      file.text,
      ts.ScriptTarget.Latest,
      true,
      kind,
    );
  }

  find(): Templates {
    this.#visit(this.#source);
    const marked = this.#literals.filter((node) => this.#isMarked(node));
    const [problem] = (
      this.#source as unknown as {
        parseDiagnostics: ts.DiagnosticWithLocation[];
      }
    ).parseDiagnostics;
    if (problem && /\b(gql|graphql)\s*(\*\/\s*)?`/i.test(this.file.text))
      this.report.warning(
        "syntax-error",
        `The file does not parse, so a template may be missed: ${ts.flattenDiagnosticMessageText(problem.messageText, " ")}`,
        {
          location: this.#locate(problem.start),
        },
      );
    const texts = marked.map((node) => this.#sdlOf(node, marked));
    return {
      hasTemplates: marked.length > 0,
      texts: texts.flatMap((text, index) =>
        text === undefined || this.#inlined.has(marked[index]!) ? [] : text,
      ),
      imports: this.#imports,
    };
  }

  #visit(node: ts.Node): void {
    if (isLiteral(node)) this.#literals.push(node);
    const { name } = node as ts.NamedDeclaration;
    const statement =
      ts.isImportClause(node) || ts.isImportSpecifier(node)
        ? ts.findAncestor(node, ts.isImportDeclaration)
        : undefined;
    if (
      name &&
      ts.isIdentifier(name) &&
      (statement ||
        ts.isVariableDeclaration(node) ||
        ts.isParameter(node) ||
        ts.isBindingElement(node))
    ) {
      const value =
        ts.isVariableDeclaration(node) && node.parent.flags & ts.NodeFlags.Const
          ? node.initializer
          : statement;
      this.#declarations.set(
        name.text,
        this.#declarations.has(name.text) ? undefined : value,
      );
      const isTag = ts.isImportSpecifier(node)
        ? node.propertyName?.text === "gql"
        : /^(require\()?.graphql-tag.\)?$/.test(
            (statement?.moduleSpecifier ?? value)?.getText().slice(0, 30) ?? "",
          );
      if (isTag) this.#tags.add(name.text);
    }
    ts.forEachChild(node, (child) => this.#visit(child));
  }

  #isMarked(node: Literal): boolean {
    const { parent } = node;
    const tag = ts.isTaggedTemplateExpression(parent)
      ? parent.tag
      : ts.isCallExpression(parent) && parent.arguments[0] === node
        ? parent.expression
        : undefined;
    // `graphql("/path")` is a server's middleware.
    const isTagged =
      tag &&
      this.#tags.has(
        ts.isPropertyAccessExpression(tag) ? tag.name.text : tag.getText(),
      ) &&
      (!ts.isStringLiteral(node) || /\s/.test(node.text));
    return (
      isTagged ||
      /\/\*\*?\s*(graphql|gql)\s*\*\/\s*$/i.test(
        this.file.text.slice(node.pos, node.getStart()),
      ) ||
      /^\s*#\s?graphql[ \t]*\n/.test(textsOf(node)[0]!)
    );
  }

  /** Undefined for a template that defines nothing itself. */
  #sdlOf(node: Literal, marked: readonly Literal[]): string | undefined {
    const { text, places, hasDefinitions } = withoutOperations(
      textsOf(node)
        .map((each) => each.replaceAll(HOLE, "\\u0000"))
        .join(HOLE),
    );
    // Documents that stand beside operations alone are their fragments.
    if (!hasDefinitions && text !== textsOf(node).join(HOLE)) return undefined;
    const holes = holesOf(node);
    const body = text.split(HOLE).reduce((done, piece, index) => {
      const hole = holes[index - 1]!;
      const space = blanked(`\${${hole.getFullText()}}`);
      const place = places[index - 1];
      const isElsewhere =
        place === "skipped" ||
        (place === "between" && this.#isReadElsewhere(hole, marked));
      return (
        done +
        (isElsewhere ? space : onOneLine(this.#valueOf(hole, []), done)) +
        piece
      );
    });
    if (!withoutOperations(body).hasDefinitions) return undefined;
    const { line, character } = this.#source.getLineAndCharacterOfPosition(
      node.getStart() + 1,
    );
    return "\n".repeat(line) + " ".repeat(character) + body;
  }

  /** A whole document is read where it is written. */
  #isReadElsewhere(hole: ts.Expression, marked: readonly Literal[]): boolean {
    const origin = this.#originOf(hole);
    if (!origin || !ts.isImportDeclaration(origin))
      return marked.includes(origin as Literal);
    const specifier = (origin.moduleSpecifier as ts.StringLiteral).text;
    if (specifier.startsWith("."))
      this.#imports.push({
        specifier,
        location: this.#locate(hole.getStart()),
      });
    return specifier.startsWith(".");
  }

  #originOf(node: ts.Node | undefined, depth = 0): ts.Node | undefined {
    if (!node || depth > 20) return undefined;
    if (ts.isIdentifier(node))
      return this.#originOf(this.#declarations.get(node.text), depth + 1);
    if (ts.isAsExpression(node) || ts.isParenthesizedExpression(node))
      return this.#originOf(node.expression, depth + 1);
    const inner = ts.isTaggedTemplateExpression(node)
      ? node.template
      : ts.isCallExpression(node)
        ? node.arguments[0]
        : undefined;
    return inner && isLiteral(inner) && this.#isMarked(inner) ? inner : node;
  }

  /** The text of a constant of this file. */
  #valueOf(hole: ts.Expression, above: readonly ts.Node[]): string {
    const origin = this.#originOf(hole);
    if (origin && ts.isNumericLiteral(origin)) return origin.text;
    if (!origin || !isLiteral(origin) || above.includes(origin))
      fail(
        "invalid-input",
        "Only running the file would tell what this puts into the schema.",
        { location: this.#locate(hole.getStart()), fix: NEEDS_RUN },
      );
    this.#inlined.add(origin);
    const holes = holesOf(origin);
    const text = textsOf(origin).reduce(
      (done, piece, index) =>
        done + this.#valueOf(holes[index - 1]!, [...above, origin]) + piece,
    );
    if (text.length > this.file.text.length * 100)
      fail(
        "limit-exceeded",
        "The constants in this template grow without bound.",
        { location: this.#locate(hole.getStart()) },
      );
    return text;
  }

  #locate(offset: number): Location {
    const { line, character } =
      this.#source.getLineAndCharacterOfPosition(offset);
    return {
      file: this.file.name,
      line: line + 1,
      column: character + 1,
      frame: codeFrame(splitLines(this.file.text), line + 1, character + 1),
    };
  }
}
