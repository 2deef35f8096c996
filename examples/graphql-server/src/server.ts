import "reflect-metadata";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { createHandler } from "graphql-http/lib/use/http";
import { buildSchema, Resolver } from "type-graphql";
import { DataSource } from "typeorm";
import {
  entities,
  MutationResolver,
  orphanedTypes,
  QueryResolver,
  Shelf,
  type MutationAddShelfArgs,
  type QueryShelvesArgs,
} from "./model/index.js";

const database = await new DataSource({
  type: "sqljs",
  entities,
  synchronize: true,
}).initialize();
const shelves = database.getRepository(Shelf);

// A subclass inherits the generated decorators, and supplies the bodies.
@Resolver()
class Queries extends QueryResolver {
  override shelves({ first }: QueryShelvesArgs): Promise<Shelf[]> {
    return shelves.find({ take: first, relations: { books: { shelf: true } } });
  }
}

@Resolver()
class Mutations extends MutationResolver {
  override addShelf(args: MutationAddShelfArgs): Promise<Shelf> {
    return shelves.save(shelves.create(args));
  }
}

const schema = await buildSchema({
  resolvers: [Queries, Mutations],
  orphanedTypes,
  validate: true,
});
const server = createServer(createHandler({ schema }));
server.listen(Number(process.env.PORT ?? 4000), "127.0.0.1", () => {
  console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
});
