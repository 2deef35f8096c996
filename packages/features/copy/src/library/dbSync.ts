import { Reporter } from "@schemawright/diagnostics";
import type { DataSource } from "typeorm";
import { reading, writing } from "../databases/connect";
import type { Database } from "../databases/database";
import type { Target } from "../databases/target";
import { carryCounters } from "../engine/counters";
import { foreignKeysOf } from "../engine/links";
import {
  checkApart,
  checkBystanders,
  checkRollback,
  refuseSameDatabase,
  warnOfTriggers,
} from "../engine/safety";
import type { Step } from "../engine/step";
import { chooseRows, IDS_PER_QUERY } from "../engine/subset";
import { groupsOf, transfer } from "../engine/transfer";
import { entitySteps, type EntityStep, type Listed } from "./entitySteps";
import { EntitySync, listingOf, withRunner } from "./entitySync";
import { EntityTables } from "./entityTables";

export interface DBSyncOptions {
  /** Logs each step, with `console.log` or with this function. */
  verbose?: boolean | ((message: string) => void);
}

/** What `DBSync` asks of an `EntitySync`, whatever its entity. */
type AnyEntitySync = Pick<EntitySync<object>, keyof EntitySync<object>>;

const STEPS = [
  "createFile",
  "clearDataFromDB",
  "insertIntoDB",
  "clearFile",
] as const;

function listed(sync: AnyEntitySync): Listed {
  const replaced = STEPS.find(
    (name) => sync[name] !== EntitySync.prototype[name],
  );
  if (!listingOf(sync))
    throw new TypeError("DBSync takes a list of EntitySync.");
  if (replaced)
    throw new TypeError(
      `DBSync streams its rows, so it would not call the ${replaced} of \`${sync.entityName}\`.`,
    );
  return listingOf(sync)!;
}

/** Replaces the rows of some entities in one database with those of another. */
export class DBSync {
  readonly #entities: Listed[];
  readonly #log: (message: string) => void;

  constructor(
    entitySyncs: readonly AnyEntitySync[],
    { verbose }: DBSyncOptions = {},
  ) {
    this.#entities = entitySyncs.map(listed);
    this.#log =
      typeof verbose === "function"
        ? (message) => verbose(message)
        : (message) => void (verbose && console.log(message));
  }

  /** Both must be initialized. On an error, the target's rows stay as they were. */
  async execute(source: DataSource, target: DataSource): Promise<void> {
    if (source === target) refuseSameDatabase();
    await withRunner(source.manager, (reader) =>
      withRunner(target.manager, (writer) =>
        reading(reader, (from) =>
          writing(writer, (to) => this.#copy(from, to).then(() => true)),
        ),
      ),
    );
  }

  #say(step: Step, ...endings: string[]): void {
    for (const { entity } of (step as EntityStep).listed)
      for (const ending of endings)
        this.#log(`\`${entity.name}\` entity data ${ending}.`);
  }

  async #copy(source: Database, target: Target): Promise<void> {
    const { database } = target;
    this.#log("Initializing data dump process...");
    const ours = await EntityTables.read(source, "source");
    const theirs = await EntityTables.read(database, "target");
    const { catalogue } = theirs;
    const steps = await entitySteps(ours, theirs, this.#entities);
    const [read, written] = [
      steps.map(({ from }) => from),
      steps.map(({ to }) => to),
    ];
    await checkApart(source, database, read, written);
    checkRollback(written);
    await checkBystanders(database, catalogue, written);
    const triggers = await target.triggersOf(written, true);
    const onWarning = ({ message }: { message: string }) =>
      process.emitWarning(message, "SchemawrightWarning");
    const report = new Reporter({ onWarning });
    warnOfTriggers(triggers, undefined, report);

    // Only the target's keys could dangle.
    const links = foreignKeysOf(steps, "to");
    const { subset } = await chooseRows(source, steps, links);
    await carryCounters(source, target, steps, report);
    await target.empty(written);
    for (const step of groupsOf({ steps, links, triggers }).flat().toReversed())
      this.#say(
        step,
        "from source DB saved into temp file",
        "pruned from target DB",
      );
    this.#log("Initializing data migration process...");
    await transfer({
      source,
      target,
      catalogue,
      steps,
      links,
      subset,
      triggers,
      chunkSize: IDS_PER_QUERY,
      isOrdered: true,
      onWritten: (step) =>
        this.#say(step, "inserted into target DB", "temp file deleted"),
    });
    await target.advanceCounters(written);
  }
}
