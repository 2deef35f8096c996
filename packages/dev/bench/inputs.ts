const times = (count, write) =>
  Array.from({ length: count }, (_, index) => write(index)).join("\n");

/** Schemas that grow in one direction each, with the size of the small one. */
export const SHAPES = {
  "more types": [
    1000,
    (count) =>
      times(
        count,
        (index) =>
          `"Type ${index}" type T${index} { id: ID!, name(first: Int = 1): String, other: T${index % 7} }`,
      ),
  ],
  "more fields in a type": [
    5000,
    (count) =>
      `type T {\n${times(count, (index) => `"Field ${index}" f${index}: [String!]`)}\n}`,
  ],
  "longer chains of references": [
    1000,
    (count) =>
      times(
        count,
        (index) =>
          `type T${index} { id: ID!, next: T${Math.min(index + 1, count - 1)}! }`,
      ),
  ],
};

export function entitySchemas(count) {
  return Array.from({ length: count }, (_, index) => ({
    name: `Entity${index}`,
    tableName: `table_${index}`,
    columns: {
      id: { type: "int", primary: true, generated: "increment" },
      name: { type: "varchar", length: 120, unique: true },
      notes: { type: "text", nullable: true },
      price: { type: "decimal", precision: 10, scale: 2, default: 0 },
      state: {
        type: "enum",
        enum: ["draft", "live", "gone"],
        default: "draft",
      },
      active: { type: "boolean", default: true },
      createdAt: { type: "timestamp", createDate: true },
      updatedAt: { type: "timestamp", updateDate: true },
    },
    relations: {
      parent: {
        type: "many-to-one",
        target: `Entity${(index + 1) % count}`,
        inverseSide: "children",
        onDelete: "CASCADE",
        joinColumn: { name: "parent_id" },
      },
      children: {
        type: "one-to-many",
        target: `Entity${(index + count - 1) % count}`,
        inverseSide: "parent",
      },
    },
    indices: [{ name: `by_state_${index}`, columns: ["state", "createdAt"] }],
  }));
}

/** Statements for tables that each have ten columns, two foreign keys, a unique constraint and an index. */
export function tables(count, dialect) {
  const id = dialect === "mysql" ? "int AUTO_INCREMENT" : "serial";
  return times(
    count,
    (index) => `CREATE TABLE table_${index} (
      id ${id} PRIMARY KEY, name varchar(120) NOT NULL, notes text, price decimal(10, 2) NOT NULL DEFAULT 0,
      quantity int NOT NULL DEFAULT 1, active boolean NOT NULL DEFAULT true, due date,
      created_at timestamp NOT NULL DEFAULT now(), parent_id int, owner_id int,
      CONSTRAINT one_name_${index} UNIQUE (name),
      FOREIGN KEY (parent_id) REFERENCES table_${index >> 1} (id),
      FOREIGN KEY (owner_id) REFERENCES table_${Math.max(0, index - 1)} (id));
    CREATE INDEX by_due_${index} ON table_${index} (due, created_at);`,
  );
}

/** SDL for tables that each have ten columns, two foreign keys, a unique constraint and two indexes. */
export const relatedTypes = (count) =>
  times(
    count,
    (index) => `type Table${index} @Entity {
      id: Int! @PrimaryGeneratedColumn
      name: String! @unique
      notes: String
      price: Float! @default(value: 0)
      quantity: Int! @default(value: 1)
      active: Boolean! @default(value: true)
      due: DateTime @index
      createdAt: DateTime! @CreateDateColumn
      parent: Table${index >> 1} @ManyToOne @index
      owner: Table${Math.floor(index / 10)} @ManyToOne
    }`,
  );

/** Three of Chinook's tables, with as many rows as it has. */
export const ALBUMS = `
  CREATE TABLE artist (artist_id serial PRIMARY KEY, name varchar(120));
  CREATE TABLE album (album_id serial PRIMARY KEY, title varchar(160) NOT NULL, artist_id int NOT NULL REFERENCES artist);
  CREATE TABLE track (
    track_id serial PRIMARY KEY, name varchar(200) NOT NULL, album_id int REFERENCES album,
    composer varchar(220), milliseconds int NOT NULL, unit_price numeric(10, 2) NOT NULL);
  CREATE INDEX ON album (artist_id);
  CREATE INDEX ON track (album_id);
  INSERT INTO artist SELECT n, 'Artist number ' || n FROM generate_series(1, 275) n;
  INSERT INTO album SELECT n, 'Album number ' || n, 1 + n * 7 % 275 FROM generate_series(1, 347) n;
  INSERT INTO track SELECT n, 'Track number ' || n, 1 + n % 347, 'Composer number ' || n % 800, 200000 + n, 0.99 FROM generate_series(1, 3503) n`;
