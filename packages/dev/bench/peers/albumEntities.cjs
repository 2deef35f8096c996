// Chinook's albums, artists and tracks, for each contender's own copy of TypeORM.
const decorate = (target, key, ...decorators) =>
  key === undefined
    ? decorators.forEach((each) => each(target))
    : decorators.forEach((each) => each(target.prototype, key));

/** `more(type, isKey)` gives further decorators for a column; for a relation it has no arguments. */
function albumEntities(orm, more = () => []) {
  class Artist {}
  class Album {}
  class Track {}
  const COLUMNS = [
    [Artist, { artistId: "int", name: "varchar" }],
    [Album, { albumId: "int", title: "varchar", artistId: "int" }],
    [
      Track,
      {
        trackId: "int",
        name: "varchar",
        albumId: "int",
        composer: "varchar",
        milliseconds: "int",
        unitPrice: "numeric",
      },
    ],
  ];
  for (const [entity, columns] of COLUMNS) {
    for (const [index, [key, type]] of Object.entries(columns).entries()) {
      const name = key.replace(/[A-Z]/g, "_$&").toLowerCase();
      decorate(
        entity,
        key,
        orm.Column({ name, type, primary: index === 0 }),
        ...more(type, index === 0),
      );
    }
    decorate(entity, undefined, orm.Entity(entity.name.toLowerCase()));
  }
  decorate(
    Album,
    "artist",
    orm.ManyToOne(() => Artist),
    orm.JoinColumn({ name: "artist_id" }),
    ...more(),
  );
  decorate(
    Album,
    "tracks",
    orm.OneToMany(() => Track, "album"),
    ...more(),
  );
  decorate(
    Track,
    "album",
    orm.ManyToOne(() => Album, "tracks"),
    orm.JoinColumn({ name: "album_id" }),
  );
  return { Artist, Album, Track };
}

const announce = (server) =>
  console.error(`Serving at http://127.0.0.1:${server.address().port}`);

module.exports = { albumEntities, announce, decorate };
