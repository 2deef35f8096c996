import type { Html } from "../pages/html";
import { tag, type Content } from "../pages/html";

/** The text is monospaced, so its width is known without a browser. Fonts differ by a little. */
export const CHARACTER = 7.4;
export const PADDING = 10;

const isWide = (character: string) =>
  /[\u1100-\u115f\u2e80-\ud7a3\uf900-\ufaff\uff00-\uff60\u{1f300}-\u{3ffff}]/u.test(
    character,
  );

export const widthOf = (text: string): number =>
  Math.ceil(
    [...text].reduce((sum, each) => sum + (isWide(each) ? 2 : 1), 0) *
      CHARACTER,
  );

/** Cuts the middle, since long names often differ only at their ends. */
export function clipped(text: string, length: number): string {
  const characters = [...text];
  const half = Math.floor((length - 1) / 2);
  return characters.length > length
    ? [...characters.slice(0, half), "…", ...characters.slice(-half)].join("")
    : text;
}

/** It shrinks to its container, but no further than `least` of its size. */
export const svg = (
  label: string,
  [width, height]: [number, number],
  least: number,
  content: Content,
): Html =>
  tag`<svg role="group" aria-label="${label}" viewBox="0 0 ${width} ${height}" width="${width}" height="${height}" style="--least:${Math.round(width * least)}px">${content}</svg>`;
