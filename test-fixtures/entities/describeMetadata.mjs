// Runs in a test project: turns what TypeORM makes of some entities into plain data that can be compared.
import { DataSource } from "typeorm";

const DRIVERS = {
  postgres: { type: "postgres", driver: {} },
  mysql: { type: "mysql", driver: { createPool() {} }, database: "test" },
  sqlite: { type: "sqljs", driver: {} },
};

/** Ways back to objects that are described elsewhere, and what records how a thing was declared. */
const SKIPPED = new Set(
  `@instanceof target connection dataSource entityMetadata tableMetadataArgs inheritanceTree propertiesMap
   name targetName givenTableName givenInverseSidePropertyFactory givenColumnNames relationNameOrFactory
   isAlwaysUsingConstructor`.split(/\s+/),
);

/** Functions are compared by what they give, since a copy is formatted and compiled anew. */
function outcomeOf(action, dataSource) {
  const attempt = (argument) => {
    try {
      const result = action(argument);
      return (
        result?.getQuery?.() ??
        JSON.stringify(result, (_, value) =>
          typeof value === "bigint" ? `${value}n` : value,
        )
      );
    } catch {
      return "throws";
    }
  };
  return [
    "7",
    { propertyName: "id" },
    dataSource,
    dataSource.createQueryBuilder().from("t", "t"),
  ].map((argument) => attempt(argument)?.slice(0, 300));
}

function labelOf(value) {
  const kind = value?.constructor?.name;
  if (kind === "EntityMetadata")
    return `${value.tableType} ${value.tablePath} ${value.tableType === "entity-child" ? value.discriminatorValue : ""}`;
  if (kind === "ColumnMetadata") return `column ${value.databaseName}`;
  if (kind === "RelationMetadata" || kind === "EmbeddedMetadata")
    return `${kind} ${value.propertyPath}`;
  if (kind === "RelationIdMetadata") return `id ${value.propertyName}`;
  return kind?.endsWith("Metadata") ? `${kind} ${value.name}` : undefined;
}

/** Every field of a metadata object, so that nothing can differ unseen. */
function fieldsOf(metadata, dataSource) {
  const describe = (value) => {
    if (typeof value === "function") return outcomeOf(value, dataSource);
    if (value instanceof Date) return `Date ${value.toISOString()}`;
    if (typeof value?.to === "function")
      return describe(
        [value.to, value.from].map((method) => method.bind(value)),
      );
    if (Array.isArray(value)) return value.map(describe);
    if (typeof value !== "object" || value === null) return value;
    return (
      labelOf(value) ??
      Object.fromEntries(
        Object.entries(value).map(([key, item]) => [key, describe(item)]),
      )
    );
  };
  const fields = Object.entries(metadata).filter(
    ([key, value]) =>
      !SKIPPED.has(key) && value !== undefined && value !== false,
  );
  return Object.fromEntries(
    fields.map(([key, value]) => [
      key,
      key === "type" ? undefined : describe(value),
    ]),
  );
}

function describeEntity(entity, dataSource) {
  const { driver } = dataSource;
  const fields = fieldsOf(entity, dataSource);
  // The order of these follows the order in which decorators run, and means nothing.
  for (const [key, value] of Object.entries(fields)) {
    if (
      Array.isArray(value) &&
      key !== "primaryColumns" &&
      key !== "expression"
    )
      fields[key] = [...new Set(value)].sort();
  }
  // Declared columns do keep their order, unless several classes contribute them.
  if (entity.inheritanceTree.length <= 1)
    fields.columnOrder = entity.columns
      .filter(({ isVirtual }) => !isVirtual)
      .map(labelOf);
  // A schema with no target class has no default value, which matters only under inheritance.
  if (!entity.inheritancePattern) delete fields.discriminatorValue;

  const parts = [
    "columns",
    "relations",
    "relationIds",
    "allEmbeddeds",
    "indices",
    "uniques",
    "checks",
    "exclusions",
    "foreignKeys",
  ].flatMap((key) => entity[key]);
  for (const part of parts) {
    const described = (fields[labelOf(part)] = fieldsOf(part, dataSource));
    if (part.constructor.name === "ColumnMetadata") {
      // `String` and "varchar" are one type to the driver. No other two spellings may be swapped.
      const type = part.type === "varchar" ? String : part.type;
      Object.assign(described, {
        type: type?.name ?? type,
        sqlType: driver.normalizeType(part),
        sqlLength: driver.getColumnLength(part),
      });
      if (type === "hstore") described.hstoreType ??= "string";
    } else if (part.constructor.name === "EmbeddedMetadata") {
      for (const key of [
        "indices",
        "uniques",
        "indicesFromTree",
        "uniquesFromTree",
      ])
        described[key] = [...new Set(described[key])].sort();
    } else if (part.constructor.name === "IndexMetadata" && !part.synchronize) {
      fields[labelOf(part)] = "left alone";
    }
  }
  return fields;
}

export async function describeMetadata(entities, dialect) {
  const dataSource = new DataSource({ ...DRIVERS[dialect], entities });
  try {
    await dataSource.buildMetadatas();
  } catch (error) {
    return { refused: error.constructor.name, reason: error.message };
  }
  return Object.fromEntries(
    dataSource.entityMetadatas.map((entity) => [
      labelOf(entity),
      describeEntity(entity, dataSource),
    ]),
  );
}

/** The paths at which two descriptions differ. */
export function differences(a, b, path = "") {
  if (JSON.stringify(a) === JSON.stringify(b) || path === "/reason") return [];
  if (
    typeof a !== "object" ||
    typeof b !== "object" ||
    !a ||
    !b ||
    Array.isArray(a)
  )
    return [
      `${path}: ${JSON.stringify(a)} became ${JSON.stringify(b)}`.slice(0, 400),
    ];
  return [...new Set([...Object.keys(a), ...Object.keys(b)])].flatMap((key) =>
    differences(a[key], b[key], `${path}/${key}`),
  );
}
