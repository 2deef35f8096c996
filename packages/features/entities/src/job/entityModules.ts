import type { LoadedModule } from "@schemawright/files";
import type { DialectName } from "@schemawright/sql";

export interface EntityModules {
  schemas: object[];
  /** All that ran, each after those that it imports. */
  modules: LoadedModule[];
  dialect?: DialectName;
  /** The options of a `DataSource`, and those of the schemas that it lists. */
  dataSource?: Record<string, unknown>;
  listed?: Set<unknown>;
  dataSourcePaths: string[];
  /** The modules that may import the classes, once those replace the schemas. */
  importers: string[];
}
