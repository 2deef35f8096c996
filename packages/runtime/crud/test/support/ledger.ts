import {
  Access,
  CRUD_OPERATIONS,
  DependsOn,
  EntityRoute,
  Groups,
  IdempotencyRecord,
  Search,
  SetByServer,
} from "@schemawright/crud";
import { Length } from "class-validator";

function userOf({ ctx }) {
  if (!ctx.state.user)
    throw Object.assign(new Error("Log in."), { status: 401 });
  return ctx.state.user.id;
}

const isAdmin = (args) => userOf(args) === 9;
const isHolder = (args) => args.row.holder.id === userOf(args);

/** Users see the accounts of the branch in their header, and the entries of those. User 9 is the admin. */
function define(orm) {
  const { Column, Entity, ManyToOne, OneToMany, PrimaryGeneratedColumn } = orm;
  const branchOf = (args) => (
    userOf(args),
    args.ctx.headers["x-branch"] ?? "main"
  );

  @Entity("holder")
  class Holder {
    @Groups("all") @PrimaryGeneratedColumn({ type: "int" }) id;
  }

  class Contact {
    @Column("varchar", { nullable: true }) city;
    @Access({ read: isHolder, write: isHolder })
    @Column("varchar", { nullable: true })
    phone;
  }

  @Search({ all: true })
  @EntityRoute(
    { operations: CRUD_OPERATIONS },
    { scope: (args) => ({ branch: branchOf(args) }) },
  )
  @Entity("account")
  class Account {
    @Groups("all") @PrimaryGeneratedColumn({ type: "int" }) id;
    @Groups("basic") @Length(2) @Column("varchar", { unique: true }) name;
    @Groups("basic")
    @SetByServer({ value: branchOf })
    @Length(1)
    @Column("varchar")
    branch;
    @Groups("basic")
    @SetByServer({ value: userOf })
    @ManyToOne(() => Holder, { nullable: false })
    holder;
    @Groups("basic")
    @Access({ read: isHolder })
    @Column("int", { default: 0 })
    balance;
    @Groups("basic") @Access({ write: isAdmin }) @Column("varchar") plan =
      "free";
    @Groups("basic") @Column(() => Contact) contact;
    @OneToMany(() => Entry, (entry) => entry.account) entries;
    @orm.DeleteDateColumn() closedAt;

    @Groups("basic")
    @Access({ read: isAdmin })
    @DependsOn(["name"])
    getRating() {
      return this.name.length;
    }
  }

  @EntityRoute(
    {},
    { scope: (args) => ({ account: { branch: branchOf(args) } }) },
  )
  @Entity("entry")
  class Entry {
    @PrimaryGeneratedColumn({ type: "int" }) id;
    @Column("int") amount;
    @ManyToOne(() => Account, (account) => account.entries, {
      onDelete: "CASCADE",
    })
    account;
  }

  @EntityRoute({ operations: CRUD_OPERATIONS })
  @Entity("card")
  @orm.TableInheritance({ column: { type: "varchar", name: "kind" } })
  class Card {
    @Groups("all") @PrimaryGeneratedColumn({ type: "int" }) id;
    @Groups("basic") @Column("varchar") code;
  }

  @orm.ChildEntity("gold")
  class GoldCard extends Card {}
  Access({ read: isAdmin, write: isAdmin })(GoldCard.prototype, "code");

  // The branch is a part of each foreign key here.
  const inBranch = (name) =>
    orm.JoinColumn([
      { name: "branch", referencedColumnName: "branch" },
      { name, referencedColumnName: "number" },
    ]);

  @Entity("desk")
  class Desk {
    @Groups("all") @orm.PrimaryColumn("varchar") branch;
    @Groups("all") @orm.PrimaryColumn("int") number;
  }

  @EntityRoute({ operations: CRUD_OPERATIONS })
  @Entity("visit")
  class Visit {
    @Groups("all") @PrimaryGeneratedColumn({ type: "int" }) id;
    @Groups("basic")
    @SetByServer({ value: branchOf })
    @Column("varchar")
    branch;
    @Groups("basic") @ManyToOne(() => Desk) @inBranch("deskNumber") desk;
    @Groups("basic")
    @SetByServer({ value: (args) => ({ branch: branchOf(args), number: 1 }) })
    @ManyToOne(() => Desk)
    @inBranch("entranceNumber")
    entrance;
    @Groups("basic") @Column("int", { nullable: true }) vaultNumber;
    @Groups("basic")
    @Access({ read: isAdmin, write: isAdmin })
    @ManyToOne(() => Desk)
    @inBranch("vaultNumber")
    vault;
    @SetByServer({ value: () => null })
    @ManyToOne(() => Desk)
    @inBranch("exitNumber")
    exit;
  }

  return {
    Desk,
    Visit,
    Holder,
    Account,
    Entry,
    Card,
    GoldCard,
    IdempotencyRecord,
  };
}

const rows = () => ({
  schemawright_idempotency: [],
  holder: [{ id: 1 }, { id: 2 }, { id: 9 }],
  account: [
    [1, "mine", "main", 1],
    [2, "theirs", "main", 2],
    [3, "afar", "far", 1],
  ].map(([id, name, branch, holderId]) => ({
    id,
    name,
    branch,
    holderId,
    balance: id * 100,
    plan: "free",
    contactPhone: `0${id}`,
  })),
  entry: [{ id: 1, amount: 5, accountId: 1 }],
  desk: ["main", "far"].flatMap((branch) =>
    [1, 2].map((number) => ({ branch, number })),
  ),
  visit: [],
  card: [
    { id: 1, code: "plain", kind: "Card" },
    { id: 2, code: "gilt", kind: "gold" },
  ],
});

export const ledger = { define, rows, servers: ["fetch"] };
