import { replaceVariables } from "@schemawright/engine";

export const hasVariable = (text: string): boolean =>
  replaceVariables(text, () => "") !== text;

/** The variables that some code reads in plain sight. */
export const namesReadBy = (code: string): Set<string> =>
  new Set(code.match(/(?<=\bprocess\.env(\.|\[["']))\w+/g));

/** The environment's variables that some code names. A value of a character or two would be found in any text. */
export function variablesIn(code: string): [name: string, value: string][] {
  const words = new Set(code.match(/\w+/g));
  return Object.entries(process.env)
    .flatMap(([name, value = ""]): [string, string][] =>
      words.has(name) && value.length > 2 ? [[name, value]] : [],
    )
    .sort(([, a], [, b]) => b.length - a.length);
}
