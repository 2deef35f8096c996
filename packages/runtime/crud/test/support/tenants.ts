import {
  CRUD_OPERATIONS,
  EntityRoute,
  Groups,
  IdempotencyRecord,
  Pagination,
  Search,
  Subresource,
} from "@schemawright/crud";

function userOf(ctx) {
  if (!ctx.state.user)
    throw Object.assign(new Error("Log in."), { status: 401 });
  return ctx.state.user.id;
}

/** Users see their own projects and the public ones, and change only their own. Nobody sees a `secret`. */
function define(orm) {
  const { Column, Entity, JoinTable, ManyToMany, ManyToOne, OneToMany } = orm;
  const routed = (scope) => (target) => {
    for (const decorator of [
      Search({ all: true }),
      Pagination({ all: true }),
      EntityRoute({ operations: CRUD_OPERATIONS }, { scope }),
    ])
      decorator(target);
  };

  class Base {
    @Groups("all") @orm.PrimaryGeneratedColumn({ type: "int" }) id;
    @Groups("basic") @Column("varchar", { nullable: true }) name;
    @Groups("basic") @Column("int", { nullable: true }) size;
    @Groups("basic") @Column("int") owner;
    @Column("varchar", { nullable: true }) secret;
  }

  @routed(async ({ operation, ctx }) => {
    await new Promise(setImmediate);
    const own = { owner: userOf(ctx) };
    return ["list", "details"].includes(operation)
      ? [own, { isPublic: true }]
      : own;
  })
  @Entity("project")
  class Project extends Base {
    @Groups("basic") @Column({ type: Boolean, default: false }) isPublic;
    @Groups("basic")
    @Subresource(() => Task)
    @OneToMany(() => Task, (task) => task.project, {
      cascade: ["insert", "update"],
    })
    tasks;
  }

  @routed(({ ctx }) => ({ owner: userOf(ctx) }))
  @Entity("task")
  class Task extends Base {
    @Groups(["create", "update"]) @Column("int", { nullable: true }) projectId;
    @Groups("basic")
    @Subresource(() => Project)
    @ManyToOne(() => Project, (project) => project.tasks, { cascade: true })
    project;
    @Groups("basic")
    @Subresource(() => Label)
    @ManyToMany(() => Label, (label) => label.tasks)
    @JoinTable({ name: "labelling" })
    labels;
  }

  @routed(({ operation, ctx }) => {
    if (operation === "delete")
      throw new Error("SELECT is no word for a client");
    return { owner: orm.In([0, userOf(ctx)]) };
  })
  @Entity("label")
  class Label extends Base {
    @ManyToMany(() => Task, (task) => task.labels) tasks;
  }

  /** Anyone writes one, and the owner of the task's project reads it. */
  @EntityRoute(
    { operations: ["create", "list"] },
    {
      scope: ({ operation, ctx }) =>
        operation === "create"
          ? undefined
          : { task: { project: { owner: userOf(ctx) } } },
    },
  )
  @Entity("report")
  class Report {
    @Groups("all") @orm.PrimaryGeneratedColumn({ type: "int" }) id;
    @Groups("basic") @Column("varchar") text;
    @ManyToOne(() => Task) task;
  }

  return { Project, Task, Label, Report, IdempotencyRecord };
}

const rows = () => ({
  schemawright_idempotency: [],
  project: [
    { id: 1, name: "mine", owner: 1, isPublic: false },
    { id: 2, name: "theirs", owner: 2, isPublic: false },
    { id: 3, name: "open", owner: 2, isPublic: true },
  ],
  task: [
    { id: 1, name: "mine", owner: 1, projectId: 1 },
    { id: 2, name: "theirs in mine", owner: 2, projectId: 1 },
    { id: 3, name: "mine in theirs", owner: 1, projectId: 2 },
    { id: 4, name: "theirs", owner: 2, projectId: 3 },
  ],
  label: [
    { id: 1, name: "mine", owner: 1 },
    { id: 2, name: "theirs", owner: 2 },
    { id: 3, name: "shared", owner: 0 },
  ],
  labelling: [
    [1, 1],
    [1, 2],
    [2, 3],
  ].map(([taskId, labelId]) => ({ taskId, labelId })),
  report: [
    { id: 1, text: "a", taskId: 2 },
    { id: 2, text: "b", taskId: 3 },
  ],
});

export const tenants = { define, rows };
