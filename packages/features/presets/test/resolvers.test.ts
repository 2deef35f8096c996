import { describe, expect, test } from "vitest";
import {
  compile,
  evaluate,
  mustCompile,
  unformatted,
} from "../../../dev/support/compile";
import {
  exercise,
  FRAMEWORKS,
  generated,
} from "../../../dev/support/presetProject";
import { generate } from "../../../public/src/generate";

const TIDY = { noUnusedParameters: true, noUnusedLocals: true };

/** A merged folder, with `again` for the next run, which gives the messages of its errors. */
async function merging(sdl, job) {
  const { project } = await generated(sdl, { merge: true, ...job });
  const base = { input: "s.graphql", out: "src", importExtension: "js" };
  return {
    project,
    edit(path, ...changes) {
      let text = project.read(`src/${path}`);
      for (const [from, to] of changes) {
        expect(text).toMatch(from);
        text = text.replace(from, to);
      }
      project.write({ [`src/${path}`]: text });
    },
    again: (changes, next = sdl) => {
      project.write({ "s.graphql": next });
      return generate(
        { ...base, merge: true, ...job, ...changes },
        { cwd: project.root },
      ).then(
        () => [],
        ({ diagnostics }) =>
          diagnostics
            .filter(({ severity }) => severity === "error")
            .map(({ message }) => message),
      );
    },
  };
}

const stubOf = (field) =>
  new RegExp(`void [^;]*;\\s*throw new Error\\("${field} is[^;]*;`);
const importing = (line) => [/^import /m, `${line}\nimport `];

describe.each(FRAMEWORKS)("%s", (preset) => {
  test("stubs compile under noUnusedParameters, and get the context", async () => {
    const { project, edit } = await merging(
      `type User @key(fields: "id") { id: ID!, name(long: Boolean): String }
       type Query { me: User, allowed: Boolean } type Subscription { tick(every: Int): Int }`,
      {
        presets: [preset],
        separateResolvers: true,
        contextType: { name: "Context", importPath: "./context.js" },
        files: {
          "src/context.ts":
            "export interface Context {\n  isAllowed: boolean;\n}\n",
        },
      },
    );
    expect(compile(project, "src", "esm", TIDY)).toEqual([]);
    expect(await unformatted(project, "src")).toEqual([]);
    edit("QueryResolver.ts", [
      stubOf("Query.allowed"),
      "return context.isAllowed;",
    ]);
    expect(
      exercise(
        project,
        `const { send } = await startServer("${preset}", { ...classes, resolvers: [classes.QueryResolver], federation: undefined });
        return send("{ allowed }", {}, true);`,
      ),
    ).toEqual({ data: { allowed: true } });
  });

  test("a union or an interface takes a __typename, which a stub has to give, or an instance", async () => {
    const { project, edit } = await merging(
      `interface Node { id: ID! } union Result = Book | Refusal
       type Book implements Node { id: ID!, title: String! } type Refusal { reason: String! }
       type Page { first: Result!, nodes: [Node] }
       type Query { result: Result!, nodes: [Node!], page: Page! }`,
      { presets: [preset] },
    );
    expect(await unformatted(project, "src")).toEqual([]);
    const book = '{ __typename: "Book", id: "1", title: "a" }';
    edit(
      "Query.ts",
      importing(
        'import { Book } from "./Book.js"; import { Refusal } from "./Refusal.js";',
      ),
      [stubOf("Query.result"), 'return { reason: "no" };'],
      [
        stubOf("Query.nodes"),
        `return [${book}, Object.assign(new Book(), { id: "2" })];`,
      ],
      [
        stubOf("Query.page"),
        `class Rare extends Book { id = "3"; }
        return { first: Object.assign(new Refusal(), { reason: "shut" }), nodes: [${book}, new Rare()] };`,
      ],
    );
    expect(compile(project, "src")).toEqual([
      expect.stringMatching(/__typename|__instanceOf/),
    ]);
    edit("Query.ts", ['{ reason: "no" }', "{ ...new Refusal() }"]);
    expect(compile(project, "src")).toHaveLength(1);
    project.write({
      "src/mine.ts": `import { QueryResolver, Refusal, type Node, type Result } from "./index.js";
        export class Mine extends QueryResolver {
          override async result(): Promise<Result> { return new Refusal(); }
          override async nodes(): Promise<Node[]> { return []; }
        }`,
    });
    edit("Query.ts", [
      "{ ...new Refusal() }",
      '{ __typename: "Refusal", reason: "no" }',
    ]);
    const query =
      "{ result { ... on Refusal { reason } } nodes { id __typename } page { first { __typename } nodes { id } } }";
    expect(
      exercise(
        project,
        `return (await startServer("${preset}", classes)).send("${query}");`,
      ),
    ).toEqual({
      data: {
        result: { reason: "no" },
        nodes: ["1", "2"].map((id) => ({ id, __typename: "Book" })),
        page: {
          first: { __typename: "Refusal" },
          nodes: [{ id: "1" }, { id: "3" }],
        },
      },
    });
  });
});

test("a Nest application whose service uses @InjectRepository starts and answers after the switch", async () => {
  const { project, edit, again } = await merging(
    `type Book @Entity { id: Int! @PrimaryGeneratedColumn, title: String!, others(take: Int!): Int! }
     type Query { books: [Book!]! }`,
    { presets: ["typeorm", "nestjs"], dialect: "sqlite" },
  );
  project.write({
    "src/BookService.ts": `import { Injectable } from "@nestjs/common";
      import { InjectRepository } from "@nestjs/typeorm";
      import { Repository } from "typeorm";
      import { Book } from "./Book.js";
      @Injectable() export class BookService {
        constructor(@InjectRepository(Book) readonly rows: Repository<Book>) {}
      }`,
  });
  const service = [
    importing('import { BookService } from "./BookService.js";'),
    [
      /class \w+Resolver \{/,
      "$&\nconstructor(private service: BookService) {}\n",
    ],
  ];
  edit("Book.ts", ...service, [
    stubOf("Book.others"),
    "return Math.min(args.take, (await this.service.rows.count()) - parent.id);",
  ]);
  edit("Query.ts", ...service, [
    stubOf("Query.books"),
    "return this.service.rows.find();",
  ]);
  const ask = () => {
    mustCompile(project, "src", "cjs");
    return evaluate(
      project,
      `const { entities, resolvers } = await import("./cjs/index.js");
      const { BookService } = await import("./cjs/BookService.js");
      const { ApolloDriver } = await import("@nestjs/apollo");
      const { Module } = await import("@nestjs/common");
      const { NestFactory } = await import("@nestjs/core");
      const { GraphQLModule } = await import("@nestjs/graphql");
      const { TypeOrmModule } = await import("@nestjs/typeorm");
      class Root {}
      Module({
        imports: [
          TypeOrmModule.forRoot({ type: "sqljs", entities, synchronize: true }),
          TypeOrmModule.forFeature(entities),
          GraphQLModule.forRoot({ driver: ApolloDriver, autoSchemaFile: true }),
        ],
        providers: [BookService, ...resolvers],
      })(Root);
      const application = await NestFactory.create(Root, { logger: false, abortOnError: false });
      await application.get(BookService).rows.insert([{ title: "a" }, { title: "b" }]);
      await application.listen(0, "127.0.0.1");
      const response = await fetch(await application.getUrl() + "/graphql", {
        method: "POST",
        headers: { "content-type": "application/json" },
        body: JSON.stringify({ query: "{ books { title others(take: 5) } }" }),
      });
      return response.json();`,
    );
  };
  expect(ask).toThrow(/circular dependency/);
  expect(await again({ separateResolvers: true })).toEqual([]);
  expect(project.list("src")).not.toContain("Query.ts");
  expect(ask()).toEqual({
    data: {
      books: [
        { title: "a", others: 1 },
        { title: "b", others: 0 },
      ],
    },
  });
});

describe("a folder that switches to separate resolvers", () => {
  const SDL = `type Note @crud { id: ID!, text: String!, short(to: Int!): String! }
    type Query { hello(name: String!): String! }`;
  const job = {
    presets: ["typeorm", "type-graphql", "crud"],
    dialect: "sqlite",
  };
  const separate = { separateResolvers: true };

  test.each(["flat", "type-folder"])(
    "keeps every edit in the %s layout",
    async (layout) => {
      const { project, edit, again } = await merging(SDL, { ...job, layout });
      const [types, resolvers, up] =
        layout === "flat" ? ["", "", "."] : ["class/", "resolver/", ".."];
      project.write({ "src/words.ts": 'export const HELLO = "Hello";\n' });
      edit(
        `${types}Note.ts`,
        [/class Note \{/, "$&\nisNew = true;\n"],
        [
          /^@Resolver/m,
          "export const DOTS = '…';\n// Cuts text.\nconst cut = (text: string, to: number) => text.slice(0, to) + DOTS;\n\n$&",
        ],
        [
          stubOf("Note.short"),
          "void context; return cut(parent.text, args.to);",
        ],
      );
      edit(
        `${types}Query.ts`,
        importing(
          `import { Authorized } from "type-graphql"; import { HELLO } from "${up}/words.js";`,
        ),
        [/^@Resolver/m, '// For staff.\n@Authorized("STAFF")\n$&'],
        [stubOf("Query.hello"), "void context; return this.greet(args.name);"],
        [
          /class QueryResolver \{/,
          "$&\ngreet(name: string) { return HELLO + name; }\n",
        ],
        [/return countRows/, "// Counts all.\n$&"],
      );
      expect(await again(separate)).toEqual([]);
      const read = (path) => project.read(`src/${path}.ts`);
      expect(read(`${types}Note`)).toMatch(/isNew = true[^]*export const DOTS/);
      expect(read(`${types}Note`) + read(`${types}Query`)).not.toMatch(
        /Resolver|cut|words|Authorized/,
      );
      expect(read(`${resolvers}NoteResolver`)).toMatch(
        /Cuts text[^]*return cut/,
      );
      expect(read(`${resolvers}QueryResolver`)).toMatch(
        /For staff[^]*greet\(name/,
      );
      expect(read(`${resolvers}QueryCrudResolver`)).toMatch(
        /"STAFF"[^]*Counts all/,
      );
      expect(compile(project, "src", "esm", TIDY)).toEqual([]);
      expect(await unformatted(project, "src")).toEqual([]);

      const before = project.contents("src");
      expect(await again(separate)).toEqual([]);
      expect(project.contents("src")).toEqual(before);
      expect(
        await again(separate, `${SDL} extend type Query { more: Int }`),
      ).toEqual([]);
      const [refused, greeted] = exercise(
        project,
        `const { send } = await startServer("type-graphql", classes);
      return [await send("{ notes { id } }"), await send('{ hello(name: "!") }', {}, true)];`,
      );
      expect(refused.errors[0].message).toMatch(/Access denied/);
      expect(greeted).toEqual({ data: { hello: "Hello!" } });
    },
  );

  test("gives a base class to both halves", async () => {
    const { project, edit, again } = await merging(SDL, job);
    project.write({ "src/base.ts": "export class Base {}\n" });
    edit("Query.ts", importing('import { Base } from "./base.js";'), [
      "class QueryResolver",
      "$& extends Base",
    ]);
    expect(await again(separate)).toEqual([]);
    for (const name of ["QueryResolver", "QueryCrudResolver"])
      expect(project.read(`src/${name}.ts`)).toContain(`${name} extends Base`);
  });

  test.each([
    ["type Note @crud { id: ID! }", "QueryCrudResolver", "QueryResolver"],
    ["type Query { hello: Int }", "QueryResolver", "QueryCrudResolver"],
  ])(
    "stops later, when a class joins one that has a guard (%s)",
    async (sdl, first, second) => {
      const { edit, again } = await merging(sdl, { ...job, ...separate });
      edit(
        `${first}.ts`,
        importing('import { Authorized } from "type-graphql";'),
        [/^@Resolver/m, "@Authorized() $&"],
      );
      expect(
        await again(
          {},
          "type Note @crud { id: ID! } type Query { hello: Int }",
        ),
      ).toEqual([
        `${second} is new, and your @Authorized here does not act on its fields.`,
      ]);
    },
  );

  test("keeps the files that a resolver needs when its type goes", async () => {
    const loan =
      "type Loan { late(by: Int): Boolean, kind: Kind } enum Kind { A }";
    const { project, edit, again } = await merging(`${SDL} ${loan}`, {
      ...job,
      ...separate,
      clean: true,
    });
    edit("LoanResolver.ts", [
      stubOf("Loan.late"),
      "return parent.kind === null;",
    ]);
    expect(await again({}, SDL)).toEqual([]);
    expect(project.list("src")).toContain("LoanResolver.ts");
    expect(compile(project, "src")).toEqual([]);
  });

  test.each([
    [
      "Note.ts",
      [
        [/^@Entity/m, "const seen: string[] = [];\n$&"],
        [/class Note \{/, "$&\nall = seen;\n"],
        [stubOf("Note.short"), "return seen[0];"],
      ],
      /Code that goes to different files uses this/,
    ],
    [
      "Note.ts",
      [[/$(?![^])/, "export const providers = [NoteResolver];\n"]],
      /uses NoteResolver, which leaves/,
    ],
    [
      "Query.ts",
      [
        [/class QueryResolver \{/, "$&\nlog() {}\n"],
        [/return countRows/, "this.log();\n$&"],
      ],
      /uses this.log, which goes to another class/,
    ],
  ])(
    "refuses code in %s that cannot be divided, and writes nothing",
    async (path, changes, message) => {
      const { project, edit, again } = await merging(SDL, job);
      edit(path, ...changes);
      const before = project.contents("src");
      expect(await again(separate)).toEqual([expect.stringMatching(message)]);
      expect(project.contents("src")).toEqual(before);
    },
  );
});

describe("a field that moves between a property and a method", () => {
  const clerk = (pay) =>
    `type Clerk { id: ID!, ${pay}: Int } type Query { clerk: Clerk }`;
  const guard = (place) => [
    importing('import { Authorized as Only } from "type-graphql";'),
    [place, '@Only("HR") $&'],
  ];

  test.each([
    [false, /pay\?/],
    [true, /pay\?/],
    [false, /^@ObjectType/m],
  ])(
    "is a conflict if a guard would stay behind (separate: %s, %s)",
    async (separateResolvers, place) => {
      const job = { presets: ["type-graphql"], separateResolvers };
      const { edit, again } = await merging(clerk("pay"), job);
      edit("Clerk.ts", ...guard(place));
      expect(await again({}, clerk("pay(net: Boolean)"))).toEqual([
        "ClerkResolver.pay serves the field from now on, so your @Authorized here no longer acts on it.",
      ]);
      edit("Clerk.ts", ['@Only("HR")', ""]);
      expect(await again({}, clerk("pay(net: Boolean)"))).toEqual([]);
    },
  );

  test("is not advised onto a Nest property, where a guard does nothing", async () => {
    const { project, edit } = await merging(
      "type Clerk { pay(net: Boolean): Int, age(at: Int): Int } type Query { clerk: Clerk }",
      { presets: ["nestjs"] },
    );
    edit("Clerk.ts", importing('import { UseGuards } from "@nestjs/common";'), [
      /^@Resolver/m,
      "@UseGuards(Staff) $&",
    ]);
    project.write({
      "s.graphql":
        "type Clerk { pay: Int, age(at: Int): Int } type Query { clerk: Clerk }",
    });
    expect(
      project.run(
        ..."generate s.graphql --out src --preset nestjs --merge --import-extension js".split(
          " ",
        ),
      ).stderr,
    ).toMatch(/@UseGuards here no longer acts[^]*Write it in the schema/);
  });

  test("leaves what is about its data on the property", async () => {
    const { project, edit, again } = await merging(clerk("pay"), {
      presets: ["nestjs"],
    });
    edit("Clerk.ts", importing('import { Min } from "class-validator";'), [
      /pay\?/,
      "@Min(0) $&",
    ]);
    expect(await again({}, clerk("pay(net: Boolean)"))).toEqual([]);
    expect(project.read("src/Clerk.ts")).toMatch(/@Min\(0\)\s+pay\?/);
  });

  test.each([false, true])(
    "is a conflict on the way back too (separate: %s)",
    async (separateResolvers) => {
      const job = { presets: ["type-graphql"], separateResolvers };
      const { edit, again } = await merging(clerk("pay(net: Boolean)"), job);
      edit(
        separateResolvers ? "ClerkResolver.ts" : "Clerk.ts",
        ...guard(/async pay/),
      );
      expect(await again({}, clerk("pay"))).toEqual([
        expect.stringMatching(/ClerkResolver/),
      ]);
    },
  );
});

describe("whatever changes, a guard of yours goes on acting or the run says so", () => {
  const BOOK =
    "type Book @crud { id: ID!, author: Author } type Author @crud { id: ID! }";
  const job = {
    presets: ["typeorm", "nestjs", "crud"],
    separateResolvers: true,
  };
  const signedIn = [/^@Resolver/m, "@SignedIn() $&"];

  test.each([
    [
      "a method becomes a property",
      "type A { a(x: Int): Int, b(x: Int): Int }",
      ["AResolver.ts", signedIn],
      "type A { a: Int, b(x: Int): Int }",
      /^A.a serves the field from now on, so your @SignedIn/,
    ],
    [
      "the root is renamed",
      `${BOOK} type Query { a: Int }`,
      ["QueryCrudResolver.ts", signedIn],
      `${BOOK} schema { query: Root } type Root { a: Int }`,
      /^QueryCrudResolver is no longer generated/,
    ],
    [
      "@crud writes a field that you serve",
      "type Query { a: Int }",
      [
        "QueryResolver.ts",
        [
          /class QueryResolver \{/,
          '$&\n@Query(() => Int, { name: "booksCount" }) count() { return 0; }',
        ],
      ],
      `${BOOK} type Query { a: Int }`,
      /^Both this method and QueryCrudResolver.booksCount serve Query.booksCount/,
    ],
  ])("when %s", async (_, before, change, after, message) => {
    const { project, edit, again } = await merging(before, job);
    edit(...change);
    expect(await again({}, before)).toEqual([]);
    const files = project.contents("src");
    expect(await again({}, after)).toContainEqual(
      expect.stringMatching(message),
    );
    expect(project.contents("src")).toEqual(files);
  });

  const CLERK = "type Clerk { id: ID!, pay: Int } type Query { me: Clerk }";
  const authorized = (place) => [
    importing('import { Authorized } from "type-graphql";'),
    [place, '@Authorized("HR") $&'],
  ];
  const renamed = CLERK.replaceAll("Clerk", "Staff");
  const withInterface = (directive) =>
    `interface Paid ${directive} { pay: Int } ${CLERK.replace("Clerk", "Clerk implements Paid")}`;

  test.each([
    [
      "its type is renamed",
      {},
      authorized(/pay\?/),
      {},
      renamed,
      /^Staff.pay is new and may take the place of Clerk.pay/,
    ],
    [
      "its type is renamed in a single file",
      { layout: "single-file" },
      authorized(/pay\?/),
      {},
      renamed,
      /^Both you and the schema changed Clerk/,
    ],
    [
      "the type of its middleware is renamed",
      { presets: ["nestjs"] },
      [[/nullable: true/, "$&, middleware: [check]"]],
      {},
      renamed,
      /^Staff.pay is new .* your middleware/,
    ],
    [
      "its type becomes an interface",
      {},
      authorized(/pay\?/),
      {},
      `${CLERK.replace("type", "interface")} type Temp implements Clerk { id: ID!, pay: Int }`,
      /^Temp.pay is new/,
    ],
    [
      "the framework changes",
      {},
      authorized(/pay\?/),
      { presets: ["nestjs"] },
      CLERK,
      /^The class is now one of @nestjs\/graphql/,
    ],
    [
      "the schema gives a field a weaker one",
      {},
      authorized(/^@ObjectType/m),
      {},
      withInterface("@Authorized"),
      /^The schema gives Clerk.pay its own @Authorized/,
    ],
    [
      "its type gets a first resolver",
      {},
      authorized(/^@ObjectType/m),
      {},
      `${CLERK} extend type Clerk { bonus(year: Int): Int }`,
      /^ClerkResolver is new/,
    ],
    [
      "an interface brings back a field that you took out",
      {},
      [[/@Field\(\(\) => Int.*/, ""]],
      {},
      withInterface(""),
      /Paid.pay brings the field back/,
    ],
  ])("when %s", async (_, options, changes, later, after, message) => {
    const { project, edit, again } = await merging(CLERK, {
      presets: ["type-graphql"],
      ...options,
    });
    edit(options.layout ? "index.ts" : "Clerk.ts", ...changes);
    expect(await again({}, CLERK)).toEqual([]);
    const files = project.contents("src");
    expect(await again(later, after)).toContainEqual(
      expect.stringMatching(message),
    );
    expect(project.contents("src")).toEqual(files);
  });

  test.each([
    [
      "another type gets a field of the same name",
      `${CLERK} type Temp { pay: Int }`,
    ],
    ["a guarded field goes", CLERK.replace(", pay: Int", "")],
    ["the guarded type goes", "type Query { count: Int }"],
    [
      "the guarded type gets a field",
      `${CLERK} extend type Clerk { age: Int }`,
    ],
    ["an interface gets the field too", withInterface("")],
  ])("and it does not stop when %s", async (_, after) => {
    const { edit, again } = await merging(CLERK, { presets: ["type-graphql"] });
    edit("Clerk.ts", ...authorized(/^@ObjectType/m));
    expect(await again({}, after)).toEqual([]);
  });

  test("when it stands on a property that a resolver serves", async () => {
    const { project, edit } = await merging(BOOK, job);
    edit("Book.ts", [/author\?/, "@UseGuards(Staff) $&"]);
    const { warnings } = await generate(
      {
        input: "s.graphql",
        out: "src",
        importExtension: "js",
        merge: true,
        ...job,
      },
      { cwd: project.root },
    );
    expect(warnings.map(({ message }) => message)).toEqual([
      "BookCrudResolver.author serves this field, so your @UseGuards here does not act on it.",
    ]);
  });
});
