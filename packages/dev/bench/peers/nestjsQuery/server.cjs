require("reflect-metadata");
const { ApolloDriver } = require("@nestjs/apollo");
const { Module } = require("@nestjs/common");
const { NestFactory } = require("@nestjs/core");
const { GraphQLModule, Int, ObjectType } = require("@nestjs/graphql");
const { TypeOrmModule } = require("@nestjs/typeorm");
const query = require("@ptc-org/nestjs-query-graphql");
const { NestjsQueryTypeOrmModule } = require("@ptc-org/nestjs-query-typeorm");
const orm = require("typeorm");
const { albumEntities, announce, decorate } = require("../albumEntities.cjs");

const classes = albumEntities(orm, (type, isKey) => {
  if (!type) return [];
  const typeOf = () => (type === "int" ? Int : String);
  return [
    isKey
      ? query.IDField(typeOf)
      : query.FilterableField(typeOf, { nullable: true }),
  ];
});
const { Album, Artist, Track } = classes;
const entities = Object.values(classes);
const unpaged = { pagingStrategy: query.PagingStrategies.NONE };
for (const each of entities) decorate(each, undefined, ObjectType(each.name));
decorate(
  Album,
  undefined,
  query.Relation("artist", () => Artist),
  query.UnPagedRelation("tracks", () => Track, unpaged),
  query.QueryOptions({ pagingStrategy: query.PagingStrategies.OFFSET }),
);

const off = { disabled: true };
class Root {}
decorate(
  Root,
  undefined,
  Module({
    imports: [
      TypeOrmModule.forRoot({
        type: "postgres",
        url: process.argv[2],
        entities,
      }),
      GraphQLModule.forRoot({ driver: ApolloDriver, autoSchemaFile: true }),
      query.NestjsQueryGraphQLModule.forFeature({
        imports: [NestjsQueryTypeOrmModule.forFeature(entities)],
        resolvers: [
          {
            DTOClass: Album,
            EntityClass: Album,
            create: off,
            update: off,
            delete: off,
          },
        ],
      }),
    ],
  }),
);
void NestFactory.create(Root, { logger: ["error"] })
  .then((app) => app.listen(0, "127.0.0.1"))
  .then(announce);
