/** What running migrations takes on one dialect. */
export interface Migrating {
  /** Limits how long each statement of the session waits for a table or a row. */
  limitWaiting(seconds: number): string;
  /** Gives a true `locked` if the session now has the database's lock for migrations, which ends with it. A file has none. */
  tryLock?: string;
  /** Where statements cannot be undone: what shows whether one has taken effect. */
  evidence?: {
    /** Gives the `kind` and `name` of each table and view, and of the other objects that a statement may be about. */
    listObjects(statement: string): string;
    /** Gives one row with the definition of a table or a view. */
    describe(name: string): string;
  };
}
