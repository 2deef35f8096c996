// Loading the compiler takes longer than all the rest of a run, so it is left out where a text shows that it would find nothing.

const STRING = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`(?:[^`\\$]|\\.)*`/g;
const IMPORT =
  /^\s*(import\b[^;"'`]*?from\s*|const [^=]*=\s*require\()["'].*?["']/gm;
const PLAIN_WORDS =
  "export default const module exports new EntitySchema DataSource any true false null Number String Boolean Date".split(
    " ",
  );

export function withoutImports(text: string): string {
  return text.replace(IMPORT, "");
}

/** Whether a module may have a part of a schema, and has more than literals: a comment, a type, or a name. */
export function saysMoreThanValues(text: string): boolean {
  if (!/\b(EntitySchema|columns)\b/.test(text)) return false;
  const code = withoutImports(text).replace(STRING, '""');
  const plain = new Set([
    ...PLAIN_WORDS,
    ...(code.match(/[\w$]+(?= = [[\s]*new (EntitySchema|DataSource)\b)/g) ??
      []),
  ]);
  return (
    /\/[/*]|<\s*\{|`/.test(code) ||
    [...code.matchAll(/([\p{L}_$][\p{L}\w$]*)(\s*:)?/gu)].some(
      ([, word, colon]) => !colon && !plain.has(word!),
    )
  );
}
