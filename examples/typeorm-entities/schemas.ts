import { EntitySchema } from "typeorm";

export enum Format {
  Hardcover = "hardcover",
  Paperback = "paperback",
}

const place = new EntitySchema({
  name: "Place",
  columns: { room: { type: String }, row: { type: Number } },
});

export const shelf = new EntitySchema({
  name: "Shelf",
  columns: { id: { type: Number, primary: true, generated: true } },
  embeddeds: { place: { schema: place } },
  relations: {
    books: {
      type: "one-to-many",
      target: "Book",
      inverseSide: "shelf",
      cascade: ["insert"],
    },
  },
});

export const book = new EntitySchema({
  name: "Book",
  tableName: "books",
  columns: {
    id: { type: "uuid", primary: true, generated: "uuid" },
    title: { type: "varchar", length: 200 },
    format: { type: "simple-enum", enum: Format, default: Format.Paperback },
    pages: { type: "int", nullable: true },
    addedAt: { type: Date, createDate: true },
  },
  relations: {
    shelf: {
      type: "many-to-one",
      target: "Shelf",
      inverseSide: "books",
      onDelete: "SET NULL",
    },
  },
  indices: [{ columns: ["title"] }],
});
