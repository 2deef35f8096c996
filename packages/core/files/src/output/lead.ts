// The comments above a generated file's header: a job's banner, and what people and their tools put there.

import { digest, type Language } from "../checksum/checksum";

const COMMENTS: Record<Language, RegExp> = {
  typescript: /(?:\s+|^#!.*|\/\/.*|\/\*(?:[^*]|\*(?!\/))*\*\/)*/y,
  graphql: /(?:\s+|#.*)*/y,
};

export const COMMENT_MARKS: Record<Language, string> = {
  typescript: "//",
  graphql: "#",
};

/** The whole lines of comments that a text starts with. */
export function leadOf(text: string, language: Language): string {
  const pattern = COMMENTS[language];
  pattern.lastIndex = 0;
  const comments = pattern.exec(text)![0];
  if (comments.length === text.length) return text;
  const lines = comments.slice(0, comments.lastIndexOf("\n") + 1);
  // The cut may have fallen inside a comment that code follows on its last line.
  return lines === comments ? lines : leadOf(lines, language);
}

/** The `banner` option as whole lines of comments. Text that is not a comment becomes one. */
export function bannerText(
  banner: string | readonly string[] | undefined,
  language: Language,
): string {
  const mark = COMMENT_MARKS[language];
  const isComment = (text: string): boolean =>
    !text.startsWith("#!") && leadOf(text, language) === text;
  const parts = [banner ?? []]
    .flat()
    .map(
      (part) => `${part.replace(/\r\n?|[\u2028\u2029]/g, "\n").trimEnd()}\n`,
    );
  const whole = parts.join("").trimStart();
  if (isComment(whole)) return whole;
  return parts
    .flatMap((part) =>
      part !== "\n" && isComment(part) ? part : linesOf(part),
    )
    .map((text) =>
      text !== "\n" && isComment(text)
        ? text
        : `${`${mark} ${text}`.trimEnd()}\n`,
    )
    .join("");
}

const linesOf = (text: string): string[] => text.match(/.*\n/g) ?? [];

/** What a header records of a banner, so that a later run can find and replace it. */
export function bannerMark(banner: string): string | undefined {
  const lines = linesOf(banner).map((line) => line.trim());
  return banner ? `${lines.length}x${digest(lines.join("\n"), 8)}` : undefined;
}

/** Undefined if the banner is not there as it was written. */
export function withoutBanner(text: string, mark: string): string | undefined {
  const lines = linesOf(text);
  const count = Number.parseInt(mark);
  for (let start = lines.length - count; start >= 0; start--)
    if (bannerMark(lines.slice(start, start + count).join("")) === mark)
      return lines.toSpliced(start, count).join("");
  return undefined;
}

/** Whether the comments already say what a banner does, if perhaps in another layout. */
export function saysBanner(lead: string, banner: string): boolean {
  const wordsOf = (text: string): string =>
    ` ${text.replace(/[\s/*#]+/g, " ").trim()} `;
  return lead !== "" && wordsOf(lead).includes(wordsOf(banner));
}

/** The comments without what is left of a banner that a tool or a person has taken apart. */
export function withoutLinesOf(banner: string, lead: string): string {
  const isWhole = (line: string): boolean => /^(\/\/|#|\/\*.*\*\/$)/.test(line);
  const own = new Set(
    linesOf(banner)
      .map((line) => line.trim())
      .filter(isWhole),
  );
  if (own.size === 0) return lead;
  return linesOf(lead)
    .filter((line) => !own.has(line.trim()))
    .join("")
    .trimStart();
}

const TOOL_LINE =
  /^[\s/*#]*(?:(?:eslint-disable|oxlint-disable|tslint:disable)(?:[ ,]+[@a-z/-]+)*|@(?:ts-nocheck|format|prettier|generated)|(?:istanbul|c8|v8) ignore \w+)?[\s/*]*$/;

/** The lines that say something of their own, as opposed to a directive for a tool. */
export function writtenLines(lead: string): string[] {
  return lead
    .split("\n")
    .map((line) => line.trim())
    .filter((line) => !TOOL_LINE.test(line) || line.includes(" -- "));
}
