import type { Rejection } from "./layout";
import type { Data, Method } from "./model";
import type { OutboxState } from "./tabs";

export interface Result<Local, Remote = Local> {
  local: Local;
  /** `"offline"` if the server is not reached now. It rejects if the server refuses. Nothing depends on its being awaited. */
  server: Promise<Remote | "offline">;
}

/** The types of a model. */
export interface Shape {
  row: unknown;
  /** A row that may have only what it was inserted with. */
  local: unknown;
  key: unknown;
  insert: unknown;
  update: unknown;
}

export interface Untyped {
  row: Data & { id: string | number };
  local: Untyped["row"];
  key: Data;
  insert: Data;
  update: Data;
}

export interface ModelStore<Of extends Shape = Untyped> {
  list(): Promise<Result<Of["local"][]>>;
  get(key: Of["key"]): Promise<Result<Of["local"] | undefined>>;
  insert(row: Of["insert"]): Promise<Result<Of["local"], Of["row"]>>;
  update(
    changes: Of["update"],
    options?: {
      /** Also sends the fields that are the same here. */
      force?: boolean;
      /** The row as a form last loaded or saved it. Only what differs from that is changed. */
      from?: Partial<Of["local"]>;
    },
  ): Promise<Result<Of["local"] | undefined, Of["row"]>>;
  remove(key: Of["key"]): Promise<Result<Of["local"] | undefined, Of["key"]>>;
  /** The local rows, with no request. */
  peek(choice?: {
    /** Only the rows with these keys, in this order. */
    ids?: readonly unknown[];
    /** Only the first so many rows. */
    limit?: number;
  }): Promise<Of["local"][]>;
  /** Passes on the server's results, in any tab, and first the latest of those so far. Gives what ends that. */
  subscribe<Which extends Method>(
    method: Which,
    callback: (
      result: Which extends "list" ? Of["local"][] : Of["local"],
    ) => void,
  ): () => void;
}

/** A write has met a row in which someone else has changed what the write changes. */
export type Conflict<Shapes = Record<string, Untyped>> = {
  [Name in keyof Shapes]: Shapes[Name] extends infer Of extends Shape
    ? {
        model: Name;
        id: Of["key"][keyof Of["key"]];
        method: "update" | "remove";
        /** The fields that both have changed, or for a removal all that the other has. */
        fields: (keyof Of["row"])[];
        /** The values that the write started from. */
        base: Partial<Of["row"]>;
        /** The values that it would send. A removal has none. */
        mine: Partial<Of["row"]>;
        /** The whole row, as the server has it. */
        theirs: Of["row"];
      }
    : never;
}[keyof Shapes];

type Decision<Shapes> =
  | "mine"
  | "theirs"
  | "reject"
  | {
      [Name in keyof Shapes]: Shapes[Name] extends Shape
        ? Partial<Shapes[Name]["row"]>
        : never;
    }[keyof Shapes];

export type OnConflict<Shapes = Record<string, Untyped>> = (
  conflict: Conflict<Shapes>,
) => Decision<Shapes> | Promise<Decision<Shapes>>;

export interface OutboxEntry {
  seq: number;
  model: string;
  method: "insert" | "update" | "remove";
  id: unknown;
  /** The fields that its call changed. */
  data: Data;
  /** The row that an update or a removal started from, if that was here. */
  from?: Data;
  /** The server's row, if `onConflict` has rejected the write. */
  theirs?: Data;
  /** The fields that later writes have set, and which a retry leaves out. */
  superseded?: string[];
  error?: Rejection;
}

export interface Outbox {
  /** `paused` until the user has logged in again. */
  readonly state: OutboxState;
  /** Says why the state is not `idle`. */
  readonly reason?: Rejection;
  pending(): Promise<OutboxEntry[]>;
  rejected(): Promise<OutboxEntry[]>;
  /** Queues a rejected write again, with any changes, and those that depend on it. False if it is no longer among the rejected, or depends on one that is. */
  retry(
    seq: number,
    changes?: Data,
    options?: {
      /** What a form showed when it was opened. Exactly what differs from that is changed. */
      from?: Data;
    },
  ): Promise<boolean>;
  /** Drops a write for good. Those that depend on it are left among the rejected. False if it is no longer there, or if it was dropped while its request was on its way. */
  discard(seq: number): Promise<boolean>;
  /** Tries to send now, and resolves when that attempt ends. */
  resume(): Promise<void>;
}

export interface StoreMembers {
  outbox: Outbox;
  /** Calls back with the keys of the rows that any tab has changed, or with no model when only the outbox has. Gives what ends that. */
  onChange(
    callback: (model: string | undefined, ids: unknown[]) => void,
  ): () => void;
  close(): void;
}

export type Store<Shapes extends { [Name in keyof Shapes]: Shape }> =
  StoreMembers & {
    [Name in keyof Shapes]: ModelStore<Shapes[Name]>;
  };
