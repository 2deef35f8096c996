/** The options of a `DataSource`. */
export type Settings = Readonly<Record<string, unknown>> & { type: string };

/** With the credentials of the primary server, where there are several. */
export function credentialsOf(settings: Settings): Record<string, unknown> {
  const { master } = (settings.replication ?? {}) as { master?: object };
  return { ...settings, ...master, ...(settings.extra as object | undefined) };
}
