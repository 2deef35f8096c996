/** What a request wants a connection for. */
export interface Claim {
  /** Requests in one lane are likely to wait for the same lock, as those for one table are. */
  lane: string;
  isWrite: boolean;
}

export interface Turn {
  begun: Promise<void>;
  /** Gives the turn back, or withdraws the claim. */
  end(): void;
}

interface Lane {
  isWrite: boolean;
  running: number;
  /** Each starts a turn, and has its place in the order of arrival. */
  waiting: Map<() => void, number>;
}

/** Shares out a pool's connections, so that requests which are stuck leave room for the others. */
export class Turns {
  /** How many turns may be running when another begins: for a lane that has none, and for one that has. */
  readonly #below: Record<"idle" | "busy", { all: number; writes: number }>;
  readonly #running = { all: 0, writes: 0 };
  readonly #lanes = new Map<string, Lane>();
  #arrivals = 0;

  constructor(connections: number) {
    // If transactions held the whole pool, a hook that needs a connection of its own would wait for ever.
    const writes = Math.max(1, Math.floor(connections * 0.8));
    // Nothing tells which lanes wait for the same lock, so the last turns go only to lanes that have none.
    const spare = Math.min(4, Math.ceil(connections * 0.4));
    this.#below = {
      idle: { all: connections, writes },
      busy: {
        all: connections - spare,
        writes: writes - Math.floor(spare / 2),
      },
    };
  }

  claim({ lane: name, isWrite }: Claim): Turn {
    const key = `${isWrite} ${name}`;
    const lane = this.#lanes.get(key) ?? {
      isWrite,
      running: 0,
      waiting: new Map(),
    };
    this.#lanes.set(key, lane);
    let start: () => void;
    const begun = new Promise<void>((resolve) => (start = resolve));
    lane.waiting.set(start!, this.#arrivals++);
    this.#startNext();
    const end = () => {
      if (!lane.waiting.delete(start)) this.#count(lane, -1);
      if (lane.running + lane.waiting.size === 0) this.#lanes.delete(key);
      this.#startNext();
    };
    return { begun, end };
  }

  #count(lane: Lane, change: number): void {
    lane.running += change;
    this.#running.all += change;
    if (lane.isWrite) this.#running.writes += change;
  }

  /** The lane with the fewest turns goes first. */
  #startNext(): void {
    const running = this.#running;
    const hasRoom = (lane: Lane) => {
      const { all, writes } = this.#below[lane.running > 0 ? "busy" : "idle"];
      return running.all < all && (!lane.isWrite || running.writes < writes);
    };
    const firstIn = ({ waiting }: Lane) => waiting.entries().next().value!;
    const [lane] = [...this.#lanes.values()]
      .filter((each) => each.waiting.size > 0 && hasRoom(each))
      .toSorted(
        (a, b) => a.running - b.running || firstIn(a)[1] - firstIn(b)[1],
      );
    if (!lane) return;
    const [start] = firstIn(lane);
    lane.waiting.delete(start);
    this.#count(lane, 1);
    start();
    this.#startNext();
  }
}
