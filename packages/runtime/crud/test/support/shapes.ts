import {
  CRUD_OPERATIONS,
  EntityRoute,
  Groups,
  MaxDepth,
  Pagination,
  Search,
  Subresource,
} from "@schemawright/crud";

const routed = (options) => (target) => {
  for (const decorator of [
    Search({ all: true }),
    Pagination({ all: true }),
    EntityRoute({ operations: CRUD_OPERATIONS }, options),
  ])
    decorator(target);
};

/** The keys, types and kinds of entity that TypeORM has beyond the usual. */
function define(orm, dialect) {
  const {
    Column,
    Entity,
    JoinColumn,
    ManyToOne,
    OneToMany,
    PrimaryColumn,
    PrimaryGeneratedColumn,
  } = orm;
  const all = Groups("all");

  @routed()
  @Entity("country")
  class Country {
    @all @PrimaryColumn("varchar", { length: 20 }) code;
    @all @Column("varchar", { nullable: true }) name;
    @all
    @MaxDepth(1)
    @Subresource(() => City)
    @OneToMany(() => City, (city) => city.country, { cascade: true })
    cities;
  }

  @routed()
  @Entity("city")
  class City {
    @all @PrimaryColumn("varchar", { length: 20 }) countryCode;
    @all @PrimaryColumn("varchar", { length: 20 }) name;
    @all @Column("int", { default: 0 }) people;
    @all
    @MaxDepth(1)
    @ManyToOne(() => Country, (country) => country.cities, {
      orphanedRowAction: "delete",
    })
    @JoinColumn({ name: "countryCode" })
    country;
    @Subresource(() => Shop) @OneToMany(() => Shop, (shop) => shop.city) shops;
  }

  class Address {
    @all @Column("varchar", { nullable: true }) street = "unknown";
    @all @Column("int", { nullable: true }) number;
    @Column("varchar", { nullable: true }) doorCode = "0000";
  }

  @routed()
  @Entity("shop")
  class Shop {
    @all @PrimaryGeneratedColumn("uuid") id;
    @all @Column(() => Address) address;
    @all
    @MaxDepth(1)
    @ManyToOne(() => City, (city) => city.shops, { lazy: true })
    city;
    @all @orm.VersionColumn({ type: "int" }) version;
    @all
    @orm.VirtualColumn({
      type: "int",
      query: (alias) => `SELECT ${alias}.version * 10`,
    })
    tenfold;
    @all loads = 0;
    @orm.AfterLoad() count() {
      this.loads++;
    }
  }

  const optional = (type, more) => Column({ type, nullable: true, ...more });
  const asBigint = {
    to: (value) => value?.toString(),
    from: (value) => (value === null ? null : BigInt(value)),
  };

  @routed()
  @Entity("sample")
  class Sample {
    @all @PrimaryGeneratedColumn({ type: "int" }) id;
    @all
    @optional(dialect === "sqlite" ? "varchar" : "bigint", {
      transformer: asBigint,
    })
    large;
    @all @optional("decimal", { precision: 8, scale: 2 }) price;
    @all @optional("date") day;
    @all @optional("time") time;
    @all @optional(dialect === "postgres" ? "bytea" : "blob") bytes;
    @all @optional(dialect === "postgres" ? "jsonb" : "json") data;
    @all @optional("simple-array") words;
    @all @optional("simple-enum", { enum: ["low", "high"] }) level;
    @all @optional("varchar", { name: "odd: name" }) odd;
    @all @optional(dialect === "sqlite" ? "text" : "point") spot;
    @all
    @optional({ postgres: "interval", mysql: "bit", sqlite: "text" }[dialect])
    special;
    @all
    @optional(dialect === "postgres" ? "date" : "simple-array", {
      array: dialect === "postgres",
    })
    days;
  }

  @routed()
  @Entity("animal")
  @orm.TableInheritance({ column: { type: "varchar", name: "kind" } })
  class Animal {
    @all @PrimaryGeneratedColumn({ type: "int" }) id;
    @all @Column("varchar") name;
    @all getSound() {
      return "none";
    }
  }

  @routed({ scope: () => ({ name: orm.Not("stray") }) })
  @orm.ChildEntity()
  class Dog extends Animal {
    getSound() {
      return "bark";
    }
  }

  @routed()
  @Entity("folder")
  @orm.Tree("materialized-path")
  class Folder {
    @all @PrimaryGeneratedColumn({ type: "int" }) id;
    @all @Column("varchar") name;
    @all @Column("varchar", { nullable: true }) note;
    @all @Column("varchar", { nullable: true }) label;
    @orm.BeforeInsert() @orm.BeforeUpdate() derive() {
      this.label = `${this.name}: ${this.note}`;
    }
    @all @orm.TreeParent({ onDelete: "CASCADE" }) parent;
    @orm.TreeChildren() children;
  }

  @routed()
  @Entity("account")
  class Account {
    @all @PrimaryColumn("bigint") id;
    @all @Column("varchar", { nullable: true }) name;
    @Column("varchar", { nullable: true }) hash;
    @Groups(["create", "update"]) password;
    @orm.BeforeInsert() @orm.BeforeUpdate() hashPassword() {
      if (this.password) this.hash = `hashed ${this.password}`;
    }
  }

  @routed()
  @Entity("tick")
  class Tick {
    @all @PrimaryColumn({ type: Date, precision: 6 }) at;
    @all @ManyToOne(() => Country) country;
  }

  @Search({ all: true })
  @EntityRoute({ operations: ["list"] })
  @orm.ViewEntity({ name: "names", expression: "SELECT name FROM country" })
  class Name {
    @all @orm.ViewColumn() name;
  }

  return {
    Country,
    City,
    Shop,
    Sample,
    Animal,
    Dog,
    Folder,
    Tick,
    Account,
    Name,
  };
}

const rows = () => ({
  country: [{ code: "nl", name: "Netherlands" }],
  city: [{ countryCode: "nl", name: "Delft", people: 1 }],
  shop: [],
  tick: [],
  account: [],
  folder: [],
  sample: [],
  animal: [
    { id: 1, name: "any", kind: "Animal" },
    { id: 2, name: "pet", kind: "Dog" },
    { id: 3, name: "stray", kind: "Dog" },
  ],
});

export const shapes = { define, rows };
