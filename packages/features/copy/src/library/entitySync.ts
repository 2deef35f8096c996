import type { EntityManager, ObjectLiteral, QueryRunner } from "typeorm";
import { reading, writing } from "../databases/connect";
import { refuseSameDatabase } from "../engine/safety";
import type { Listed } from "./entitySteps";
import type { EntitySyncOptions } from "./entitySyncOptions";
import { insertStaged, stage, type Staged } from "./staging";

export async function withRunner<Result>(
  { queryRunner, connection }: EntityManager,
  work: (runner: QueryRunner) => Promise<Result>,
): Promise<Result> {
  const runner = queryRunner ?? connection.createQueryRunner();
  try {
    return await work(runner);
  } finally {
    if (!queryRunner) await runner.release();
  }
}

/** TypeORM 0.3 takes these for no condition, and every row would be copied. */
function checkWhere(where: unknown, path: string): void {
  if (
    where === undefined ||
    where === null ||
    (Array.isArray(where) && where.length === 0 && path === "where")
  )
    throw new TypeError(
      `${path} is empty. For a NULL, use IsNull(); for all rows, leave it out.`,
    );
  if (Array.isArray(where) || Object.getPrototypeOf(where) === Object.prototype)
    for (const [key, inner] of Object.entries(where))
      checkWhere(inner, `${path}.${key}`);
}

const listings = new WeakMap<object, Listed>();

export const listingOf = (sync: object): Listed | undefined =>
  listings.get(sync);

/** An entity to copy, and which of its rows. */
export class EntitySync<E extends ObjectLiteral> {
  #staged: Staged | undefined;

  constructor(entity: { new (): E }, options: EntitySyncOptions<E>) {
    if (!Number.isSafeInteger(options?.chunkSize) || options.chunkSize < 1)
      throw new TypeError("chunkSize must be a whole number above 0.");
    if (options.where !== undefined) checkWhere(options.where, "where");
    listings.set(this, { entity, options: options as Listed["options"] });
  }

  get entityName(): string {
    return listingOf(this)!.entity.name;
  }

  /** Reads the rows, and holds them in memory. */
  async createFile(manager: EntityManager): Promise<void> {
    this.#staged = await withRunner(manager, (runner) =>
      reading(runner, (source) => stage(source, listingOf(this)!)),
    );
  }

  /** Deletes every row of the entity. */
  async clearDataFromDB(manager: EntityManager): Promise<void> {
    const { entity } = listingOf(this)!;
    if (this.#staged?.tables.database.source === manager.connection)
      refuseSameDatabase();
    await manager.createQueryBuilder().delete().from(entity).execute();
  }

  /** Writes the rows that `createFile` has read. */
  async insertIntoDB(manager: EntityManager): Promise<void> {
    const staged = this.#staged;
    if (!staged)
      throw new Error(`Call createFile for \`${this.entityName}\` first.`);
    await withRunner(manager, (runner) =>
      writing(runner, (target) =>
        insertStaged(target, staged).then(() => true),
      ),
    );
  }

  /** Lets go of them. */
  async clearFile(): Promise<void> {
    this.#staged = undefined;
  }
}
