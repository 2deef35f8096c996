/** How our own commands connect to one dialect. */
export interface ConnectionSettings {
  /** Undefined where a database is a file. */
  server: ServerSettings | undefined;
  /** Begins a transaction that writes nothing. A setting of the session would outlast us behind a pooler. */
  beginReadOnly: string;
}

export interface ServerSettings {
  /** The package that TypeORM is given as its driver. */
  driverPackage: string;
  /** The option of a DataSource that limits the wait for a connection, in milliseconds. */
  timeoutOption: string;
  /** The options of a DataSource that make it use that package, and create nothing when it connects. */
  dataSourceOptions: Readonly<Record<string, unknown>>;
  /** The SQL for a new connection, after which values are read and stored alike however the server is configured. */
  setUpSession: string;
  /** Where two servers share a driver: tells from the text of `VERSION()` which `type` the DataSource needs. */
  typeOfVersion?(version: string): string;
}
