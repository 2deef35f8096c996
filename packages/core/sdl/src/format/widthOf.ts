import { builders, printer } from "prettier/doc";

const PROBE = builders.group(builders.ifBreak("|", "-"));

/** In columns, as Prettier counts them. Its layout engine knows, but tells only whether a text fits. */
export function widthOf(text: string): number {
  let [least, most] = [0, text.length * 2];
  while (least < most) {
    const printWidth = (least + most) >> 1;
    const { formatted } = printer.printDocToString([text, PROBE], {
      printWidth: printWidth + 1,
      tabWidth: 1,
    });
    if (formatted.endsWith("-")) most = printWidth;
    else least = printWidth + 1;
  }
  return least;
}
