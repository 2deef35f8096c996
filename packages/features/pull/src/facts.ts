import type { Dialect, Named, TypeormVersion } from "@schemawright/sql";

/** What decides the output, apart from the catalogue. */
export interface Facts {
  dialect: Dialect;
  defaultSchema: string | undefined;
  typeormVersion: TypeormVersion;
  /** This TypeORM has `@ForeignKey`, which came with 0.3.23. */
  declaresForeignKeys: boolean;
  /** This TypeORM takes a comment for a table, as it does since 0.3.18. */
  commentsTables: boolean;
  /** Whether this TypeORM reads the display widths of this server. */
  hasWidths: boolean;
  /** This TypeORM reads geometries with a function that this server no longer has. */
  hasOldSpatial: boolean;
  supportsType(type: string): boolean;
  /** The application has a naming strategy of its own, so no name may be left to that. */
  hasOwnStrategy: boolean;
  /** The `entityPrefix` of the DataSource. */
  prefix: string;
  /** The SQL that TypeORM has noted for a view, or for a computed column. It synchronizes no others. */
  recorded(table: Named, column?: string): string | undefined;
  /** Names have to be GraphQL's. */
  isGraphql: boolean;
  manyToMany: boolean;
  generatedKeys: boolean;
}

/** A name as messages and options have it: with its schema, unless that is the default one. */
export function pathOf(
  { schema, name }: Named,
  { defaultSchema }: Pick<Facts, "defaultSchema">,
): string {
  return schema === undefined || schema === defaultSchema
    ? name
    : `${schema}.${name}`;
}

export const keyOf = ({ schema, name }: Partial<Named>): string =>
  `${schema}\0${name}`;

/** The option that puts a table into a schema, or into one of MySQL's databases. */
export const placeIn = (
  schema: string | undefined,
  { dialect }: Facts,
): { schema?: string; database?: string } => ({
  [dialect.abilities.namespace ?? "schema"]: schema,
});
