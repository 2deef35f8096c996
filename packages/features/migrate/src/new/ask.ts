// Puts the open questions to a person: as flags to add, or at a terminal.

import { createInterface } from "node:readline/promises";
import { ANY_SQL, type Decisions, type Question } from "@schemawright/changes";
import type { Reporter } from "@schemawright/diagnostics";

type Answer = Question["answers"][number];

/** A word for a POSIX shell. */
const quoted = (word: string): string =>
  /^[\w.=@%+:,/-]+$/.test(word)
    ? word
    : word.includes("'")
      ? `"${word.replace(/["$`\\]/g, "\\$&")}"`
      : `'${word}'`;

const flagOf = ({ flag, value }: Answer): string =>
  `--${flag} ${quoted(value)}`;

export function reportQuestions(
  questions: readonly Question[],
  report: Reporter,
): void {
  for (const { problem, answers } of questions)
    report.error("unsettled-change", problem, {
      fix: `Add ${answers.length > 1 ? "one of these" : "this"}:${answers.map((each) => `\n    ${flagOf(each)}  (${each.effect})`).join("")}`,
    });
}

/** The decisions with one more. Undefined if the person gives no answer. */
export async function ask(
  { problem, answers }: Question,
  decisions: Decisions,
  input: NodeJS.ReadableStream,
  output: NodeJS.WritableStream,
): Promise<Decisions | undefined> {
  const terminal = createInterface({ input, output });
  const closed = new Promise<string>((resolve) =>
    terminal.once("close", () => resolve("")),
  );
  const read = async (prompt: string): Promise<string> =>
    (
      await Promise.race([terminal.question(prompt).catch(() => ""), closed])
    ).trim();
  try {
    output.write(
      `${problem}\n${answers.map((each, at) => `  ${at + 1}. ${flagOf(each)}  (${each.effect})\n`).join("")}`,
    );
    const answer =
      answers[
        Number(await read("Which one? Anything else is no answer: ")) - 1
      ];
    if (!answer) return undefined;
    if (answer.flag === "drop")
      return {
        ...decisions,
        drops: new Set([...decisions.drops, answer.value]),
      };
    const [, name, offered] = /^([^=]*)=([^]*)$/.exec(
      answer.value,
    ) as unknown as [string, string, string];
    if (answer.flag === "rename")
      return {
        ...decisions,
        renames: new Map([...decisions.renames, [name, offered]]),
      };
    const usual = offered === ANY_SQL ? "" : offered;
    const sql = (await read(`The SQL${usual && ` (${usual})`}: `)) || usual;
    return sql
      ? { ...decisions, fills: new Map([...decisions.fills, [name, sql]]) }
      : undefined;
  } finally {
    terminal.close();
  }
}
