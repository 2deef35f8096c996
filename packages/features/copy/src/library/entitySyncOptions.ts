import type { FindOptionsWhere } from "typeorm";

export interface EntitySyncOptions<E> {
  /** The number of rows that are read, and written, at a time. */
  chunkSize: number;
  /** Of a list, any may match. */
  where?: FindOptionsWhere<E> | FindOptionsWhere<E>[];
  /** Leaves out the rows for which these relations lead nowhere. */
  relationsToCheck?: Partial<Record<keyof E, boolean>>;
  /** False copies the stored values, past all listeners, subscribers and transformers. */
  listeners?: boolean;
}
