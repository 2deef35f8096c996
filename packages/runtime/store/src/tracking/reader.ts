// Reads a list with probes beside it: more root fields in the same request, such as counts.
import { both } from "../filters";
import type { Data, Served } from "../model";
import { readPages } from "../pages";
import type { Parts } from "../parts";
import { run } from "../run";
import { putPage, sweep } from "../serverRows";
import { rangeOf } from "../view";

/** The `$` in its root field stands for its filter. */
export type Probe = [field: string, where: Data];

/** One reading of the rows that pass a filter. */
export interface Pass {
  where?: Data;
  /** Says whether a local row should be among them, so that it is dropped if it is not. */
  covers?(row: Data): boolean;
  /** It asks only for the rows' keys, and stores nothing. */
  isKeysOnly?: boolean;
  /** Where an interrupted pass had got to, and the ticket that it began with. */
  resumed?: { after?: unknown; ticket: number };
}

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
    async read(
      { where = {}, covers, isKeysOnly, resumed },
      given = [],
      onStored,
    ) {
      const probes: Probe[] = [...given, [count, where]];
      const [whole, keys] = [`{ ${selections!.join(" ")} }`, `{ ${key} }`];
      const extend = (query: string, variables: Data) =>
        extending(probes)(
          isKeysOnly ? query.replace(whole, keys) : query,
          variables,
        );
      const seen = new Set<unknown>();
      let [first, after]: [unknown[]?, unknown?] = [undefined, resumed?.after];
      await readPages(
        parts.send,
        table,
        { id: after, where, extend },
        async (rows, answer) => {
          const answers = answersIn(answer, probes);
          for (const row of rows) seen.add((after = row[key]));
          if (!isKeysOnly) await putPage(parts, table, ticket, rows);
          first ??= answers;
          await onStored?.(first, after);
          // Over several requests, rows that come and go could make the count agree too early.
          return first === answers && rows.length === answers.at(-1);
        },
      );
      if (covers)
        await sweep(
          parts,
          table,
          resumed?.ticket ?? ticket,
          (row) => covers(row) && !seen.has(row[key]),
        );
      return first!;
    },
    local: async () =>
      (
        await parts.database.read(({ rows }) => rows.getAll(rangeOf(name)))
      ).flatMap(({ row }) => (row ? [row] : [])),
  };
}
