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
  readonly #most: { all: number; writes: number; inLane: number };
  readonly #running = { all: 0, writes: 0 };
  readonly #lanes = new Map<string, Lane>();
  #arrivals = 0;

  constructor(connections: number) {
    const share = (part: number) => Math.max(1, Math.floor(connections * part));
    // If transactions held the whole pool, a hook that needs a connection of its own would wait for ever.
    this.#most = { all: connections, writes: share(0.8), inLane: share(0.6) };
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
    const [most, running] = [this.#most, this.#running];
    if (running.all === most.all) return;
    const firstIn = ({ waiting }: Lane) => waiting.entries().next().value!;
    const [lane] = [...this.#lanes.values()]
      .filter(
        (each) =>
          each.waiting.size > 0 &&
          each.running < most.inLane &&
          !(each.isWrite && running.writes === most.writes),
      )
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
