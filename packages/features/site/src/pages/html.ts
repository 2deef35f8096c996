// Markup is only ever made by `tag`, which escapes all else.

export class Html {
  constructor(readonly text: string) {}
}

export type Content =
  Html | string | number | false | undefined | readonly Content[];

const ENTITIES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
};

export const escapeHtml = (text: string): string =>
  text.replace(/[&<>"]/g, (character) => ENTITIES[character]!);

export function textOf(content: Content): string {
  if (content instanceof Html) return content.text;
  if (typeof content === "string") return escapeHtml(content);
  if (typeof content === "number") return `${content}`;
  return content ? content.map(textOf).join("") : "";
}

/** Not named `html`, or Prettier would reflow the templates and so change the pages. */
export function tag(parts: TemplateStringsArray, ...values: Content[]): Html {
  let text = parts[0]!;
  values.forEach((value, at) => (text += textOf(value) + parts[at + 1]));
  return new Html(text);
}

export const joined = (items: readonly Content[], between: Content): Content =>
  items.map((item, at) => (at > 0 ? [between, item] : item));

/** Lets a long name break between its words. */
export const breakable = (name: string): Content =>
  name.length < 18
    ? name
    : joined(name.split(/(?<=[a-z_.])(?=[A-Z])|(?<=[_.])/), tag`<wbr>`);

/** What may be wider than the page scrolls, also by keyboard. */
export const scrolling = (kind: string, content: Content): Html =>
  tag`<div class="scroll ${kind}" tabindex="0">${content}</div>`;

/** A column that no row fills is left out. */
export function table(heads: string[], rows: Content[][]): Content {
  const filled = heads.map((_, at) => rows.some((row) => textOf(row[at])));
  const cells = (row: Content[]) => row.filter((_, at) => filled[at]);
  return (
    rows.length > 0 &&
    scrolling(
      "grid",
      tag`<table><thead><tr>${cells(heads).map((head) => tag`<th>${head}</th>`)}</tr></thead><tbody>
${rows.map((row) => tag`<tr>${cells(row).map((cell) => tag`<td>${cell}</td>`)}</tr>\n`)}</tbody></table>`,
    )
  );
}

/** Its id has a hyphen, as no field's has. Without content there is none. */
export function section(title: string, content: Content): Content {
  const body = textOf(content);
  const id = sectionId(title);
  return (
    body !== "" &&
    tag`<h2 id="${id}"><a href="#${id}">${title}</a></h2>\n${new Html(body)}\n`
  );
}

export const sectionId = (title: string): string =>
  `the-${title.toLowerCase().replaceAll(" ", "-")}`;
