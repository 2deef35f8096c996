// Reads a list with probes beside it: more root fields in the same request, such as counts.
import { both } from "../filters";
import type { Data, Served } from "../model";
import { readPages, type Pass } from "../pages";
import type { Parts } from "../parts";
import { run } from "../run";
import { rangeOf } from "../view";

/** The `$` in its root field stands for its filter. */
export type Probe = [field: string, where: Data];

export interface Reader {
  /** Gives the answers to some probes, and reads no row. */
  ask(probes: Probe[]): Promise<unknown[]>;
  /** Runs a pass, and gives the answers that came with its first page. `onStored` gets them too, with each page's last key. */
  read(
    pass: Pass,
    probes?: Probe[],
    onStored?: (answers: unknown[], after: unknown) => Promise<unknown>,
  ): Promise<unknown[]>;
  /** The server's rows, as far as they are known here. */
  local(): Promise<Data[]>;
}

export function readerOf(parts: Parts, table: Served, ticket: number): Reader {
  const { name, key, integration, selections } = table;
  const { type, count } = table.tracking!;
  // A probe sees the rows that the integration lets the list see.
  const listed = integration.list!.variables?.where?.({}, key) as Data;

  const extending = (probes: Probe[]) => (query: string, variables: Data) =>
    probes.reduce((text, [field, where], at) => {
      variables[`p${at}`] = both(table, listed, where);
      return `${text.replace("(", `($p${at}: ${type}, `).slice(0, -1)}p${at}: ${field.replace("$", `$p${at}`)} }`;
    }, query);

  // Hasura wraps a count.
  const answersIn = (answer: Data, probes: Probe[]) =>
    probes.map((_, at) => {
      const value = answer[`p${at}`] as { aggregate?: { count: number } };
      return value?.aggregate?.count ?? value;
    });

  return {
    async ask(probes) {
      const request = { take: 0, extend: extending(probes) };
      return answersIn(
        (await run(parts.send, table, "list", request)).answer,
        probes,
      );
    },
    async read(pass, given = [], onStored) {
      const probes: Probe[] = [...given, [count, pass.where ?? {}]];
      let first: unknown[] | undefined;
      await readPages(parts, table, ticket, {
        ...pass,
        extend: (query, variables) =>
          extending(probes)(
            pass.isKeysOnly
              ? query.replace(`{ ${selections!.join(" ")} }`, `{ ${key} }`)
              : query,
            variables,
          ),
        async onPage(after, answer) {
          const answers = answersIn(answer, probes);
          first ??= answers;
          await onStored?.(first, after);
          return answers.at(-1) as number;
        },
      });
      return first!;
    },
    local: async () =>
      (
        await parts.database.read(({ rows }) => rows.getAll(rangeOf(name)))
      ).flatMap(({ row }) => (row ? [row] : [])),
  };
}
