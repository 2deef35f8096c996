// The examples of graph-schema-json-writer's README.
import { describe, expect, test } from "vitest";
import { proveOutput } from "../../dev/support/compile";
import { testProject } from "../../dev/support/testProject";
import {
  accessor,
  createClass,
  createSoureFileWriter,
  importsMap,
  schemaToJS,
  writer,
  writeTypeDefs,
} from "../src/entries";

const sdl = `type Person {
  name: String!
  age: Int! @range(min: 0, max: 130)
  gender: Gender!
}

enum Gender {
  male
  female
}
`;
const model = schemaToJS(sdl);

test("the Person schema gives exactly the documented JSON", () => {
  const field = (type, directives = {}) => ({
    type,
    directives,
    isNullable: false,
    isList: false,
  });
  const fields = {
    name: field("String"),
    age: field("Int", { range: { min: 0, max: 130 } }),
    gender: field("Gender"),
  };
  const expected = {
    Person: { fields, directives: {}, type: "Object", implements: [] },
    Gender: { fields: ["male", "female"], directives: {}, type: "Enum" },
  };
  expect(JSON.stringify(model)).toBe(JSON.stringify(expected));
});

test("the writer gives the SDL back", () => {
  const { writeToTypeDef } = writer;
  expect(writeToTypeDef(model)).toBe(sdl);
});

test("the accessors filter and group", () => {
  const withExtras = schemaToJS(`${sdl}\ndirective @range on FIELD_DEFINITION`);
  expect(accessor.filteredSchema(withExtras)).toEqual(model);
  expect(accessor.schemaByType(withExtras)).toEqual({
    Object: { Person: model.Person },
    Enum: { Gender: model.Gender },
  });
});

describe("writeClass", () => {
  const map = {
    Range: "class-validator",
    BaseEntity: "typeorm",
    Entity: "typeorm",
  };
  const write = (options) =>
    createClass(model).writeClass("Person", model.Person, options);

  test("writes the class with its imports", () => {
    expect(
      write({
        importsMap: map,
        extendsClass: "BaseEntity",
        decorators: { Entity: {} },
      }),
    ).toBe(`import { Range } from "class-validator";
import { BaseEntity, Entity } from "typeorm";
import type { Gender } from "./Gender";

@Entity()
export class Person extends BaseEntity {
  name!: string;

  @Range({ min: 0, max: 130 })
  age!: number;

  gender!: Gender;
}
`);
  });

  test("adds nothing for a name that is only in the map", () => {
    expect(write({ importsMap: map })).not.toContain("Entity");
  });

  test("imports under an alias", () => {
    const text = write({
      importsMap: { range: { name: "Range", importPath: "validator" } },
    });
    expect(text).toContain('import { Range as range } from "validator";');
    expect(text).toContain("@range({ min: 0, max: 130 })");
  });
});

test("a source file writer writes the flat layout, then its index", async () => {
  const project = testProject();
  const options = {
    importsMap: { ...importsMap.all },
    srcFileDir: project.path("db"),
    only: ["Person", "Gender"],
    enumRefs: true,
    validate: true,
  };
  const files = createSoureFileWriter(options);
  expect((await files.writeTypeDefs(model, options)).written).toEqual([
    "Gender.ts",
    "Person.ts",
  ]);
  await files.writeIndexFiles();
  expect(project.list("db")).toEqual(["Gender.ts", "Person.ts", "index.ts"]);
  expect(project.read("db/Person.ts")).toContain("@Min(0)\n  @Max(130)");
  expect(project.read("db/index.ts")).toContain(
    'export * from "./Gender";\nexport * from "./Person";\n',
  );
});

test("writeTypeDefs writes the type-folder layout", async () => {
  const project = testProject();
  const options = {
    importsMap: importsMap.all,
    strategy: "type-folder",
    only: ["Person", "Gender"],
    index: true,
  };
  await writeTypeDefs(model, {
    ...options,
    baseDir: project.path("db"),
    importExtension: "js",
  });
  expect(project.list("db")).toEqual([
    "class/Person.ts",
    "class/index.ts",
    "enum/Gender.ts",
    "enum/index.ts",
    "index.ts",
  ]);
  await proveOutput(project, "db");
});

test("a strategy function places files, and relative import paths follow them", async () => {
  const project = testProject();
  const options = {
    srcFileDir: project.path("db"),
    index: true,
    importsMap: { range: "../checks" },
  };
  await writeTypeDefs(model, {
    ...options,
    strategy: (name, kind) => `${kind}/deep/${name.toLowerCase()}.model`,
  });
  expect(project.read("db/class/deep/person.model.ts")).toContain(
    '"../../../checks";\nimport type { Gender } from "../../enum/deep/gender.model";',
  );
  expect(project.read("db/class/index.ts")).toContain('"./deep/index"');
  await expect(
    writeTypeDefs(model, { ...options, strategy: (name) => `../${name}` }),
  ).rejects.toThrow("not a file inside the output folder");
});

test("only does not follow references, and withDependencies does", async () => {
  const project = testProject();
  const options = {
    srcFileDir: project.path("db"),
    only: ["Person"],
    importsMap: importsMap.all,
  };
  await expect(
    writeTypeDefs(model, { ...options, validate: true }),
  ).rejects.toThrow('import Gender, which "only" leaves out');
  expect(await writeTypeDefs(model, options)).toMatchObject({
    written: ["Person.ts"],
    warnings: [{ code: "not-generated" }],
  });
  expect(
    await writeTypeDefs(model, { ...options, withDependencies: true }),
  ).toMatchObject({ written: ["Gender.ts"], unchanged: ["Person.ts"] });
});
