// A replay gives what the first run returned. JSON would lose its dates, bigints, bytes and cycles, and the classes of its rows.
import { deserialize, serialize } from "node:v8";
import { tableOf } from "../engine/model/tables";
import type { Session } from "../engine/session";
import { idOfTable } from "../engine/trail";
import { tableWithId } from "../engine/write/replayAccess";

type Stored = [answer: unknown, rows: [row: object, table: string][]];

export function storedForm({ database }: Session, answer: unknown): string {
  const rows: Stored[1] = [];
  const found = new Set([answer]);
  for (const value of found) {
    if (typeof value !== "object" || !value || ArrayBuffer.isView(value))
      continue;
    const metadata = database.source.entityMetadatas.find(
      ({ target }) => target === value.constructor,
    );
    if (metadata) rows.push([value, idOfTable(tableOf(metadata))]);
    for (const inner of Object.values(value)) found.add(inner);
  }
  return serialize([answer, rows] satisfies Stored).toString("base64");
}

export function answerIn(session: Session, stored: string): unknown {
  const [answer, rows] = deserialize(Buffer.from(stored, "base64")) as Stored;
  for (const [row, id] of rows) {
    const target = tableWithId(session, id)?.metadata.target;
    if (typeof target === "function")
      Object.setPrototypeOf(row, target.prototype);
  }
  return answer;
}
