import { explained } from "../engine/databaseErrors";
import type { Session } from "../engine/session";

/** Runs some work so that its failure undoes only what it has done itself. Every database that we serve has these statements. */
export async function inSavepoint<Result>(
  session: Session,
  name: string,
  work: () => Promise<Result>,
): Promise<Result> {
  const run = (verb: string) => session.query(() => `${verb} ${name}`);
  await run("SAVEPOINT");
  let result: Result;
  try {
    result = await work();
  } catch (error) {
    // After a deadlock, MySQL has undone the whole transaction, and the savepoint with it.
    if (!isFatal(error)) await run("ROLLBACK TO SAVEPOINT");
    throw error;
  }
  await run("RELEASE SAVEPOINT");
  return result;
}

const isFatal = (error: unknown): boolean =>
  explained(error)?.code === "unavailable";

/** The reads and writes of one transaction. They share a connection, so they run one after the other. */
export class Steps {
  /** Whether any may have changed a row. */
  hasWritten = false;
  #last: Promise<unknown> = Promise.resolve();
  #isOpen = true;
  /** A failure that the code cannot catch and go on from. */
  #fatal?: { error: unknown };

  get isOpen(): boolean {
    return this.#isOpen;
  }

  run<Result>(work: () => Promise<Result>): Promise<Result> {
    if (!this.#isOpen)
      return Promise.reject(
        new Error(
          "The transaction has ended. Await each of its calls inside it.",
        ),
      );
    const result = this.#last.then(() =>
      this.#fatal ? Promise.reject(this.#fatal.error) : work(),
    );
    this.#last = result.catch((error) => {
      if (isFatal(error) || !this.#isOpen) this.#fatal ??= { error };
    });
    return result;
  }

  /** Waits for the steps that nobody has awaited, and throws if the transaction must not commit. */
  async close(): Promise<void> {
    this.#isOpen = false;
    await this.#last;
    if (this.#fatal) throw this.#fatal.error;
  }
}
