/** The names of the classes that a generated file exports. */
export const exportedClasses = (text: string): string[] =>
  text.match(/(?<=^export class )\w+/gm) ?? [];
