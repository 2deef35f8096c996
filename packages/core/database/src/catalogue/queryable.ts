import type { Connection } from "../connection/connection";

/** What reading a catalogue takes. */
export type Queryable = Pick<Connection, "source" | "query">;
