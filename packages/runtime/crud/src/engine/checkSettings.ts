// An application's DataSource is not ours to set up, so we can only say what in it would change values.
import { SEASONS, type Dialect, type ServerRow } from "@schemawright/sql";
import type { DataSource } from "typeorm";
import { fieldOf, labelOf, type Field } from "./model/tables";
import { warn } from "./warn";

/** How many minutes the zone in which the driver writes and reads times is ahead of UTC. */
function driverOffset(source: DataSource, seconds: number): number {
  const { timezone = "local" } = source.options as { timezone?: string };
  if (timezone === "local")
    return -new Date(seconds * 1000).getTimezoneOffset();
  return -Date.parse(`1970-01-01T00:00${timezone.replace(" ", "+")}`) / 60_000;
}

/** The server converts its values with the session's zone, or fills it from its clock in that zone. */
const dependsOnSessionZone = ({ type, column }: Field): boolean =>
  Boolean(
    type.hasZone ||
    column.isCreateDate ||
    column.isUpdateDate ||
    column.isDeleteDate ||
    column.onUpdate ||
    typeof column.default === "function",
  );

/** Gives a warning for each setting that would change values. It never fails. */
export async function checkSettings(
  source: DataSource,
  dialect: Dialect,
): Promise<void> {
  const localTimes = source.entityMetadatas
    .flatMap(({ columns }) => columns.map(fieldOf))
    .filter(({ type }) => dialect.queries.exchangesLocalTime(type));
  const isDriverInUtc = SEASONS.every((at) => driverOffset(source, at) === 0);
  if (localTimes[0] && !isDriverInUtc && !("timezone" in source.options))
    warn(
      `${labelOf(localTimes[0])} has no time zone, and this process is not in UTC, so its times may shift. Run with TZ=UTC.`,
    );

  const checks = dialect.sessionChecks;
  if (!checks) return;
  let settings: ServerRow;
  try {
    [settings] = await source.query(checks.settingsSql);
  } catch {
    // The database is down or closed, which the first request reports.
    return;
  }
  for (const risk of checks.findRisks(settings)) warn(risk);
  const shifted = localTimes.find(dependsOnSessionZone);
  const zonesAgree = SEASONS.every(
    (at, index) =>
      Number(settings[`offset${index}`]) === driverOffset(source, at),
  );
  if (shifted && !zonesAgree)
    warn(
      `The database's session and its driver are in different time zones, so the times in ${labelOf(shifted)} shift. ${checks.zoneCure}`,
    );
}
