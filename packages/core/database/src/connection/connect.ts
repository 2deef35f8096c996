import type * as TypeormModule from "typeorm";
import type { DataSource, DataSourceOptions } from "typeorm";
import { driverOfAddress } from "./address";
import { isRefusedTransport, lacksTls } from "./failures";
import { serverOf, type Settings } from "./settings";

export type Typeorm = typeof TypeormModule;

/** Opens a DataSource, with TLS or without it as its address allows. */
export async function connect(
  typeorm: Pick<Typeorm, "DataSource">,
  settings: Settings,
): Promise<DataSource> {
  const driver = driverOfAddress(settings);
  if (!driver) return open(typeorm, settings);
  const [first, second] = settings.tls!.tries;
  const attempt = (usesTls?: boolean) =>
    open(typeorm, {
      ...settings,
      ...(usesTls ? driver.tlsOptions(settings) : { ssl: false }),
    });
  return attempt(first).catch((error: unknown) => {
    if (second === undefined || !isRefusedTransport(error)) throw error;
    return attempt(second).catch((next: unknown) => {
      // When both ways are refused, the first refusal says more, unless it only says that there is no TLS.
      throw isRefusedTransport(next) && !lacksTls(error) ? error : next;
    });
  });
}

/** TypeORM reads MariaDB's catalogue wrongly unless it is told which of the two the server is. */
async function open(
  { DataSource }: Pick<Typeorm, "DataSource">,
  settings: Settings,
): Promise<DataSource> {
  const openAs = (type: string): Promise<DataSource> =>
    new DataSource({ ...settings, type } as DataSourceOptions).initialize();
  const source = await openAs(settings.type);
  const typeOfVersion = serverOf(settings)?.typeOfVersion;
  if (!typeOfVersion) return source;
  let type: string | undefined;
  try {
    const [{ version }] = await source.query("SELECT VERSION() AS version");
    type = typeOfVersion(version);
  } finally {
    if (type !== settings.type) await source.destroy();
  }
  return type === settings.type ? source : openAs(type);
}
