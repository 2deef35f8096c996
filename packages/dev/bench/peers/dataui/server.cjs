require("reflect-metadata");
const { Crud } = require("@dataui/crud");
const { TypeOrmCrudService } = require("@dataui/crud-typeorm");
const { Controller, Module } = require("@nestjs/common");
const { NestFactory } = require("@nestjs/core");
const orm = require("typeorm");
const { albumEntities, announce, decorate } = require("../albumEntities.cjs");

async function main() {
  const classes = albumEntities(orm);
  const source = await new orm.DataSource({
    type: "postgres",
    url: process.argv[2],
    entities: Object.values(classes),
  }).initialize();
  class Albums {
    service = new TypeOrmCrudService(source.getRepository(classes.Album));
  }
  const join = { artist: { eager: true }, tracks: { eager: true } };
  decorate(
    Albums,
    undefined,
    Controller("albums"),
    Crud({
      model: { type: classes.Album },
      routes: { only: ["getManyBase"] },
      query: { join },
    }),
  );
  class Root {}
  decorate(Root, undefined, Module({ controllers: [Albums] }));
  const app = await NestFactory.create(Root, { logger: ["error"] });
  announce(await app.listen(0, "127.0.0.1"));
}
void main();
