import { build } from "vite";

export const FIVE_MODELS = `
  enum Genre { NOVEL POETRY }
  type Person @crud { id: ID! name: String! secret: String @hidden books: [Book!]! }
  type Book @crud {
    id: Int! @PrimaryGeneratedColumn
    title: String!
    genre: Genre
    big: BigInt
    bytes: Bytes
    moments: [DateTime!]
    addedAt: DateTime! @CreateDateColumn
    place: Place
    person: Person
    tags: [Tag!]!
  }
  type Place { city: String! since: Date }
  type Tag @crud(plural: "labels") { code: String! @PrimaryColumn books: [Book!]! @ManyToMany(onDelete: "CASCADE") }
  type Store @crud(operations: [read]) { id: Int! name: String }
  type Promise @crud { id: BigInt! @PrimaryColumn due: Date @Column(type: "date") }`;

/** Generates the store of a project's `s.graphql`, and gives its code as a browser would get it. */
export async function bundleStore(project) {
  project.mustRun("store", "s.graphql", "--out", "src/store");
  const [{ output }] = await build({
    root: project.root,
    configFile: false,
    logLevel: "silent",
    build: {
      write: false,
      minify: true,
      // An application has no namespace object for the bundler to mark.
      rolldownOptions: { output: { generatedCode: { symbols: false } } },
      lib: { entry: "src/store/index.ts", formats: ["iife"], name: "client" },
    },
  });
  return output[0].code;
}
