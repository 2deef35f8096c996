import {
  AbstractFilter,
  CRUD_OPERATIONS,
  DependsOn,
  EntityRoute,
  Groups,
  IdempotencyRecord,
  MaxDepth,
  OrderBy,
  Pagination,
  registerFilterDecorator,
  Search,
  Subresource,
} from "@schemawright/crud";
import { IsEmail, IsOptional, MinLength } from "class-validator";
import { anywhere } from "./servers";

class PopularFilter extends AbstractFilter {
  apply({ queryParams, qb, aliasHandler }) {
    if (queryParams.commented) {
      const relation =
        this.entityMetadata.findRelationWithPropertyPath("comments");
      const { alias } = aliasHandler.getAliasForRelation(qb, relation);
      qb.innerJoin("article.comments", alias).andWhere(
        `${alias}.text IN (:...texts)`,
        { texts: [queryParams.commented].flat() },
      );
    }
    if (queryParams.popular)
      qb.andWhere("article.views >= :least", {
        least: this.config.options.least,
      }).addOrderBy("article.views", "DESC");
  }
}

const Popular = (options) => (target) =>
  registerFilterDecorator({
    target,
    options,
    defaultConfig: { class: PopularFilter, options: { least: 1 } },
  });

class WhoAmI {
  constructor({ entityMetadata }) {
    this.entity = entityMetadata.name;
  }

  onRequest(...args) {
    return anywhere(({ state }) => [
      200,
      {
        entity: this.entity,
        user: state.user.id,
        operation: state.requestContext.operation,
      },
    ])(...args);
  }
}

const actions = [
  { verb: "get", path: "/users/me", operation: "me", class: WhoAmI },
  {
    verb: "post",
    path: "/poke/:id(\\d+)",
    handler: anywhere(({ state }) => [
      202,
      { poked: state.requestContext.entityId },
    ]),
  },
];

function define(orm) {
  const {
    Column,
    Entity,
    JoinColumn,
    JoinTable,
    ManyToMany,
    ManyToOne,
    OneToMany,
    OneToOne,
  } = orm;

  class Base {
    @Groups("all") @orm.PrimaryGeneratedColumn({ type: "int" }) id;
  }

  @Search({ all: true })
  @Pagination({ all: true })
  @EntityRoute({ path: "/users", operations: CRUD_OPERATIONS }, { actions })
  @Entity("user")
  class User extends Base {
    @Groups("basic") @MinLength(2) @Column("varchar", { unique: true }) name;
    @Groups(["create", "update", "details"])
    @IsOptional()
    @IsEmail()
    @Column("varchar", { nullable: true })
    email;
    @Groups(["create", "update"])
    @Column("varchar", { nullable: true })
    password;
    @Groups(["list", "details"]) @Column("varchar") role = "member";
    @Groups({ user: ["list", "details", "update"] })
    @MaxDepth(3)
    @ManyToOne(() => User, { onDelete: "SET NULL" })
    mentor;
    @Groups({ user: ["create", "update"] })
    @Subresource(() => Article)
    @OneToMany(() => Article, (article) => article.author, {
      cascade: ["insert"],
    })
    articles;
    @Groups({ user: ["create", "update", "details"] })
    @Subresource(() => Profile, { path: "about" })
    @OneToOne(() => Profile, (profile) => profile.user, { cascade: true })
    @JoinColumn()
    profile;

    @orm.BeforeInsert() @orm.BeforeUpdate() hash() {
      if (this.password) this.password = `hashed ${this.password}`;
    }

    @Groups({ user: ["details"] }) @DependsOn(["password"]) hasPassword() {
      return this.password !== null;
    }

    @Groups({ user: ["details"] }, "titles")
    @DependsOn(["articles.title"])
    async listTitles() {
      return this.articles.map(({ title }) => title);
    }

    @Groups({ user: ["details"] }) get initial() {
      return this.name[0];
    }
  }

  @EntityRoute()
  @Entity("profile")
  class Profile extends Base {
    @Groups("basic") @MinLength(1) @Column("varchar") bio;
    @OneToOne(() => User, (user) => user.profile) user;
  }

  @Popular({ least: 10 })
  @Search([
    "id",
    ["title", "CONTAINS"],
    "views",
    "isDraft",
    "publishedAt",
    "author",
    "author.name",
    "tags",
    "tags.label",
    "tags.id",
  ])
  @Pagination(["title", "author.name", "tags.label"], {
    defaultRetrievedItemsLimit: 3,
  })
  @EntityRoute({ operations: CRUD_OPERATIONS }, { allowSoftDelete: true })
  @Entity("article")
  class Article extends Base {
    @Groups("basic")
    @MinLength(3, { groups: ["article_create"] })
    @Column("varchar")
    title;
    @Groups("basic") @OrderBy("desc") @Column("int", { default: 0 }) views;
    @Groups("basic") @Column({ type: Boolean, default: false }) isDraft;
    @Groups("basic")
    @Column({ type: Date, nullable: true, precision: 3 })
    publishedAt;
    @orm.DeleteDateColumn({ type: Date }) deletedAt;
    @Groups("basic")
    @Subresource(() => User)
    @ManyToOne(() => User, (user) => user.articles)
    author;
    @Groups("basic")
    @Subresource(() => Tag)
    @ManyToMany(() => Tag, (tag) => tag.articles, { cascade: ["insert"] })
    @JoinTable({ name: "tagging" })
    tags;
    @Groups({ article: ["update"] })
    @Subresource(() => Comment)
    @OneToMany(() => Comment, (comment) => comment.article)
    comments;
  }

  @EntityRoute({ operations: ["list", "details"] })
  @Entity("tag")
  class Tag extends Base {
    @Groups("basic") @Column("varchar", { unique: true }) label;
    @Groups({ tag: ["details"] })
    @ManyToMany(() => Article, (article) => article.tags)
    articles;
  }

  @EntityRoute()
  @Entity("comment")
  class Comment extends Base {
    @Groups("basic") @Column("varchar") text;
    @ManyToOne(() => Article, (article) => article.comments, {
      nullable: false,
    })
    article;
  }

  return { User, Profile, Article, Tag, Comment, IdempotencyRecord };
}

const at = (text) => new Date(`2024-03-${text}Z`);

const rows = () => ({
  schemawright_idempotency: [],
  profile: [{ id: 1, bio: "Writes" }],
  user: [
    {
      id: 1,
      name: "first",
      email: "first@example.com",
      password: "s3cret",
      role: "admin",
      profileId: 1,
    },
    { id: 2, name: "second", role: "member", mentorId: 1 },
    { id: 3, name: "third", role: "member", mentorId: 2 },
  ],
  article: [
    {
      id: 1,
      title: "50% off",
      views: 10,
      isDraft: false,
      publishedAt: at("01T00:00:00"),
      authorId: 1,
    },
    {
      id: 2,
      title: "500 ways",
      views: 30,
      isDraft: true,
      publishedAt: at("01T23:59:59.500"),
      authorId: 1,
    },
    {
      id: 3,
      title: "a_b, c",
      views: 20,
      isDraft: false,
      publishedAt: at("02T12:00:00"),
      authorId: 2,
    },
    { id: 4, title: "axb", views: 0, isDraft: false },
  ],
  tag: [
    { id: 1, label: "red" },
    { id: 2, label: "blue" },
    { id: 3, label: "green" },
  ],
  tagging: [
    [1, 1],
    [1, 2],
    [2, 1],
    [3, 3],
  ].map(([articleId, tagId]) => ({ articleId, tagId })),
  comment: [
    { id: 1, text: "yes", articleId: 1 },
    { id: 2, text: "no", articleId: 1 },
    { id: 3, text: "yes", articleId: 3 },
  ],
});

export const blog = { define, rows };
