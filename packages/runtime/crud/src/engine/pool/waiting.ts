import { CrudError } from "../errors";
import type { Limits } from "../limits";

/** How long a request waits for the database. */
export interface Patience {
  limits: Limits;
  /** Whether the client has closed its connection before it had an answer. */
  hasLeft?(): boolean;
}

/** Work that takes less than this is not waiting, and goes on even if its client has left. */
const TICK_MS = 250;

const OVERDUE = {
  connectionWaitMs: "No connection to the database came free",
  statementMs: "The database did not answer",
};

/** Nobody reads this answer, and its status keeps it out of the server's own errors. */
const departure = (): CrudError =>
  new CrudError("unavailable", "The client has left.", { status: 499 });

/** Why a wait was given up. The work that was waited for is still under way. */
export class GivenUp {
  constructor(readonly reason: CrudError) {}
}

/** Gives the result of some work, or `GivenUp` once it is overdue or its client has left. */
export async function waitFor<T>(
  work: Promise<T>,
  { limits, hasLeft }: Patience,
  limit: keyof typeof OVERDUE,
  since: number,
): Promise<T | GivenUp> {
  let timer: NodeJS.Timeout | undefined;
  try {
    return await new Promise<T | GivenUp>((resolve, reject) => {
      work.then(resolve, reject);
      timer = setInterval(
        () => {
          const overdue = `${OVERDUE[limit]} within ${limits[limit]} ms (limits.${limit}). Try again.`;
          if (hasLeft?.()) resolve(new GivenUp(departure()));
          else if (performance.now() - since >= limits[limit])
            resolve(new GivenUp(new CrudError("unavailable", overdue)));
        },
        Math.min(TICK_MS, limits[limit]),
      );
    });
  } finally {
    clearInterval(timer);
  }
}

/** Throws if the client has left during a wait that ended between two looks. */
export function checkPresent({ hasLeft }: Patience, since: number): void {
  if (performance.now() - since >= TICK_MS && hasLeft?.()) throw departure();
}
