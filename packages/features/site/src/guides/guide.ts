import {
  fail,
  withLineFeeds,
  type Location,
  type Reporter,
} from "@schemawright/diagnostics";
import { pagePath, unescaped } from "@schemawright/navigation";
import { isMap, isNode, isScalar, LineCounter, parseDocument } from "yaml";
import { HOME } from "../pages/page";

/** A Markdown file. */
export interface Guide {
  /** As diagnostics name it. */
  file: string;
  /** Its path in the folder of pages. */
  source: string;
  path: string;
  title?: string;
  navTitle?: string;
  order: number | null;
  isDraft?: boolean;
  /** With blank lines in place of the front matter, so that lines keep their numbers. */
  body: string;
}

const KEYS = [
  "title",
  "navTitle",
  "order",
  "path",
  "permalink",
  "draft",
  "published",
] as const;
type Keys = Partial<Record<(typeof KEYS)[number], string>>;

export const EXTENSION: RegExp = /\.(mdx?|markdown)$/i;

const FRONT_MATTER = /^---[ \t]*(?:ya?ml)?\n((?:.*\n)*?)(?:---|\.\.\.)[ \t]*$/m;

function readKeys(yaml: string, file: string): Keys {
  const lineCounter = new LineCounter();
  const { contents, errors } = parseDocument(yaml, {
    lineCounter,
    prettyErrors: false,
  });
  const at = (offset = 0): Location => {
    const { line, col } = lineCounter.linePos(offset);
    return { file, line: line + 1, column: col };
  };
  if (errors[0])
    fail("syntax-error", `In the front matter: ${errors[0].message}.`, {
      location: at(errors[0].pos[0]),
    });
  if (!contents) return {};
  if (!isMap(contents))
    fail("invalid-input", "Front matter has the form `key: value`.", {
      location: at(),
    });
  const keys: Keys = {};
  for (const key of KEYS) {
    const node: unknown = contents.get(key, true);
    if (!isNode(node) || (isScalar(node) && (node.value ?? "") === ""))
      continue;
    // The source, since the title 1.10 is not the number 1.1.
    const written = isScalar(node) ? node.source!.trim() : undefined;
    const isPath = key === "path" || key === "permalink";
    const text = written && isPath ? unescaped(written) : written;
    const problem =
      text === undefined
        ? "must be a plain value"
        : key === "order"
          ? !Number.isFinite(Number(text)) && "must be a number"
          : isPath &&
            /(^|\/)\.\.?(\/|$)|[\\:?#*"<>|\p{Cc}]/u.test(text) &&
            "must be a path within the site, such as /guides/start/";
    if (problem)
      fail("invalid-input", `\`${key}\` ${problem}.`, {
        location: at(node.range?.[0]),
      });
    if (text) keys[key] = text;
  }
  return keys;
}

export function readGuide(given: string, source: string, file: string): Guide {
  const text = withLineFeeds(given);
  const match = FRONT_MATTER.exec(text);
  const [whole = "", yaml = ""] = match?.index === 0 ? match : [];
  if (/^\+\+\+\s*\n/.test(text))
    fail("invalid-input", "Front matter in TOML is not read.", {
      location: { file, line: 1, column: 1 },
      fix: "Write it in YAML, between two lines of ---.",
    });
  const { title, navTitle, order, ...keys } = readKeys(yaml, file);
  const path =
    keys.path ??
    keys.permalink ??
    source.replace(EXTENSION, "").replace(/(^|\/)index$/, "");
  return {
    file,
    source,
    path: pagePath(path.replace(/(^|\/)index\.html$/, "")),
    title,
    navTitle,
    order: order === undefined ? null : Number(order),
    isDraft:
      /^(true|yes|on)$/i.test(keys.draft ?? "") ||
      /^(false|no|off)$/i.test(keys.published ?? ""),
    body: whole.replace(/.+/g, "") + text.slice(whole.length),
  };
}

/** Inside, every path ends in a slash. The address of a file does not. */
export const addressOf = (path: string): string =>
  path.replace(/(?<=\.html)\/$/, "");

/** The file of a page in the site. */
export const fileNameOf = (path: string): string =>
  addressOf(path).replace(/\/$/, `/${HOME}`).slice(1);

/** `keyOf` gives the same for two paths that cannot both exist. */
export function checkDistinct(
  guides: readonly Guide[],
  keyOf: (path: string) => string,
  report: Reporter,
): void {
  const first = new Map<string, Guide>();
  for (const guide of guides) {
    const other = first.get(keyOf(guide.path));
    if (other)
      report.error(
        "output-clash",
        `This page and ${other.file} both have the path ${guide.path}.`,
        {
          location: { file: guide.file },
          fix: "Give one of them another `path` in its front matter.",
        },
      );
    else first.set(keyOf(guide.path), guide);
  }
}
