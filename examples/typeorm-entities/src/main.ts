import { DataSource } from "typeorm";
import { Book, entities, Shelf } from "./entities/index.js";

const database = await new DataSource({
  type: "sqljs",
  entities,
  synchronize: true,
}).initialize();

await database.manager.save(Shelf, {
  place: { room: "Study", row: 2 },
  books: [{ title: "Field Notes" }],
});

const book = await database.manager.findOneOrFail(Book, {
  where: { title: "Field Notes" },
  relations: { shelf: true },
});
console.log(
  `${book.title} (${book.format}) is in the ${book.shelf?.place.room}.`,
);

await database.destroy();
