// SQLite keeps checks, collations, expressions and the names of constraints only in the text of a statement.

const TOKEN =
  /--.*|\/\*[^]*?(?:\*\/|$)|'(?:[^']|'')*'|"(?:[^"]|"")*"|`(?:[^`]|``)*`|\[[^\]]*\]|[\w$\u0080-\uFFFF]+|\S/g;

/** A token, or all that is in a pair of parentheses. */
export interface Piece {
  /** As written; for a group, without its parentheses. */
  text: string;
  /** A word in upper case, and otherwise empty. */
  word: string;
  /** Where it starts in the statement. */
  start: number;
  /** Of a group: what stands between its commas. */
  items?: Piece[][];
}

export function piecesOf(sql: string): Piece[] {
  const top: Piece = { text: sql, word: "", start: 0, items: [[]] };
  const open = [top];
  for (const { 0: text, index: start } of sql.matchAll(TOKEN)) {
    if (/^(--|\/\*)/.test(text)) continue;
    const group = open.at(-1)!;
    if (text === ")" && group !== top)
      open.pop()!.text = sql.slice(group.start + 1, start);
    else if (text === "," && group !== top) group.items!.push([]);
    else {
      const word = /^\w/.test(text) ? text.toUpperCase() : "";
      const piece: Piece = { text, word, start };
      group.items!.at(-1)!.push(piece);
      if (text === "(") open.push(Object.assign(piece, { items: [[]] }));
    }
  }
  return top.items![0]!;
}

export function nameIn({ text }: Piece): string {
  const quote = text[0]!;
  if (quote === "[") return text.slice(1, -1);
  return "\"'`".includes(quote)
    ? text.slice(1, -1).replaceAll(quote + quote, quote)
    : text;
}

/** The part of a statement from the first of these pieces to the last. */
export function textOf(sql: string, pieces: readonly Piece[]): string {
  const last = pieces.at(-1)!;
  return sql.slice(
    pieces[0]!.start,
    last.start + last.text.length + (last.items ? 2 : 0),
  );
}

/** The rest of a statement after a keyword, without any comment at its end. */
export function textAfter(sql: string, keyword: string): string | undefined {
  const pieces = piecesOf(sql);
  const at = pieces.findIndex(({ word }) => word === keyword);
  return at < 0 ? undefined : textOf(sql, pieces.slice(at + 1));
}

/** A constraint, or another clause of a column. */
export interface Clause {
  /** Its first word, such as `CHECK`. */
  kind: string;
  name?: string;
  columns: string[];
  /** All after that word. */
  pieces: Piece[];
}

const OF_TABLE = new Set(["PRIMARY", "UNIQUE", "CHECK", "FOREIGN"]);
const OF_COLUMN = new Set([
  ...OF_TABLE,
  "REFERENCES",
  "COLLATE",
  "AS",
  "DEFAULT",
  "NOT",
]);

/** The clauses of a `CREATE TABLE`, in order. */
export function clausesOf(sql: string): Clause[] {
  const clauses: Clause[] = [];
  const body = piecesOf(sql).find(({ items }) => items);
  for (const item of body?.items ?? []) {
    const { word: first = "" } = item[0] ?? {};
    const isColumn = first !== "CONSTRAINT" && !OF_TABLE.has(first);
    let name: string | undefined;
    let clause: Clause | undefined;
    for (let at = isColumn ? 1 : 0; at < item.length; at++) {
      const piece = item[at]!;
      const isInReference =
        item[at - 1]?.word === "SET" || item[at + 1]?.word === "DEFERRABLE";
      if (piece.word === "CONSTRAINT") name = nameIn(item[++at]!);
      else if (
        (isColumn ? OF_COLUMN : OF_TABLE).has(piece.word) &&
        !isInReference
      ) {
        const columns = isColumn ? [nameIn(item[0]!)] : [];
        clauses.push(
          (clause = { kind: piece.word, name, columns, pieces: [] }),
        );
        name = undefined;
      } else if (clause) {
        clause.pieces.push(piece);
        if (clause.columns.length === 0 && clause.kind !== "CHECK")
          clause.columns = piece.items?.map(([each]) => nameIn(each!)) ?? [];
      }
    }
  }
  return clauses;
}
