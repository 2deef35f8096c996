import { expect, test } from "vitest";

const BOOK = "{ id title pages author { name } tags { id } reviews { stars } }";

export function writingTests(api) {
  const createBook = async (input) =>
    (
      await api.data(
        `mutation ($input: BookCreateInput!) { createBook(input: $input) ${BOOK} }`,
        { input },
      )
    ).createBook;
  const UPDATE = `mutation ($id: Int!, $input: BookUpdateInput!) { updateBook(id: $id, input: $input) ${BOOK} }`;
  const updateBook = async (id, input) =>
    (await api.data(UPDATE, { id, input })).updateBook;
  const counts = () =>
    api.data("{ booksCount authorsCount labelsCount reviewsCount }");

  test("creates related rows, links by ids, and tells absent from null", async () => {
    await api.data('mutation { createTag(input: { id: "old" }) { id } }');
    const { id, ...book } = await createBook({
      title: "One",
      pages: 5,
      author: { name: "Nested" },
      tagIds: ["old"],
      tags: [{ id: "new" }],
      reviews: [{ stars: 4 }],
    });
    const whole = {
      title: "One",
      pages: 5,
      author: { name: "Nested" },
      tags: [{ id: "new" }, { id: "old" }],
      reviews: [{ stars: 4 }],
    };
    expect(book).toEqual(whole);
    expect(await updateBook(id, { title: "Two" })).toEqual({
      ...whole,
      id,
      title: "Two",
    });
    expect(
      await updateBook(id, {
        pages: null,
        authorId: null,
        tagIds: ["new"],
        reviews: [{ stars: 2 }],
      }),
    ).toEqual({
      id,
      title: "Two",
      pages: null,
      author: null,
      tags: [{ id: "new" }],
      reviews: [{ stars: 4 }, { stars: 2 }],
    });
    expect(await api.data(`mutation { deleteBook(id: ${id}) }`)).toEqual({
      deleteBook: id,
    });
    expect(
      await api.data(
        `{ book(id: ${id}) { id } tag(id: "new") { books { id } } }`,
      ),
    ).toEqual({ book: null, tag: { books: [] } });
  });

  test("a write that fails leaves no row, and has a stable code", async () => {
    const { id } = await createBook({
      title: "Kept",
      author: { name: "Taken" },
    });
    const before = await counts();
    const create = (input) =>
      api.code(
        "mutation ($input: BookCreateInput!) { createBook(input: $input) { id } }",
        { input },
      );
    expect([
      await create({
        title: "A",
        tags: [{ id: "lost" }],
        author: { name: "Taken" },
      }),
      await create({
        title: "A",
        author: { name: "Fresh" },
        tagIds: ["missing"],
      }),
      await create({ title: "A", author: { name: "" } }),
      await create({ title: "A", pages: 0 }),
      await api.code(UPDATE, { id, input: { title: null } }),
      await api.code(UPDATE, { id, input: { title: "" } }),
      await api.code(UPDATE, { id: 99999, input: { title: "A" } }),
      await api.code("mutation { deleteBook(id: 99999) }"),
      await api.code("mutation { createReview(input: { stars: 1 }) { id } }"),
      await api.code(
        'mutation { createSample(input: { place: { city: "X" } }) { id } }',
      ),
    ]).toEqual([
      "CONFLICT",
      "NOT_FOUND",
      ...Array(4).fill("BAD_USER_INPUT"),
      "NOT_FOUND",
      "NOT_FOUND",
      "BAD_USER_INPUT",
      "BAD_USER_INPUT",
    ]);
    expect([await counts(), (await updateBook(id, {})).title]).toEqual([
      before,
      "Kept",
    ]);
  });

  test("values come back as they were sent, and can be searched for", async () => {
    const comparable = {
      big: "9007199254740993",
      price: "12.5",
      day: "2020-02-29",
      moment: "2020-02-29T23:59:58.123Z",
      bytes: "AP8A",
      ratio: 0.1,
    };
    const input = {
      ...comparable,
      json: { a: [1, null, "é"] },
      words: ["a,b", ""],
      place: { city: "Oslo", floor: null },
    };
    const selection = `{ ${Object.keys(input).join(" ")} { city floor } isSet }`;
    const { createSample } = await api.data(
      `mutation ($input: SampleCreateInput!) { createSample(input: $input) ${selection} }`,
      { input },
    );
    expect(createSample).toEqual({ ...input, isSet: true });
    for (const [name, eq] of Object.entries(comparable))
      expect(
        await api.data(
          `query ($where: SampleWhere) { samples(where: $where) ${selection} }`,
          { where: { [name]: { eq } } },
        ),
        name,
      ).toEqual({ samples: [createSample] });
  });

  test("a composite key is an input", async () => {
    const id = '{ row: "A,1", number: 2 }';
    await api.data(
      'mutation { a: createSeat(input: { row: "A,1", number: 2 }) { row } b: createSeat(input: { row: "A,1", number: 3 }) { row } }',
    );
    await api.data(
      `mutation { updateSeat(id: ${id}, input: { guest: "Guest" }) { row } }`,
    );
    expect(
      await api.data(
        `{ seat(id: ${id}) { guest } seats(after: ${id}) { number guest } }`,
      ),
    ).toEqual({
      seat: { guest: "Guest" },
      seats: [{ number: 3, guest: null }],
    });
    expect(await api.data(`mutation { deleteSeat(id: ${id}) }`)).toEqual({
      deleteSeat: "A%2C1,2",
    });
  });

  test("a row with a delete date is hidden, and REST restores it", async () => {
    const { id } = (
      await api.data('mutation { createDraft(input: { text: "Soft" }) { id } }')
    ).createDraft;
    await api.data(`mutation { deleteDraft(id: ${id}) }`);
    expect(await api.data("{ draftsCount }")).toEqual({ draftsCount: 0 });
    await fetch(`${api.url}/api/drafts/${id}/restore`, { method: "PUT" });
    expect(await api.data("{ drafts { text } }")).toEqual({
      drafts: [{ text: "Soft" }],
    });
  });

  test("a request with an Idempotency-Key is applied once, each of its mutations", async () => {
    const twice = (title) =>
      `mutation { a: createBook(input: { title: "${title}" }) { id } b: createBook(input: { title: "${title}" }) { id } }`;
    const headers = { "idempotency-key": "k1" };
    const answers = await Promise.all(
      [1, 2, 3].map(() => api.data(twice("Once"), {}, headers)),
    );
    expect(answers).toEqual(Array(3).fill(answers[0]));
    expect(
      await api.data('{ booksCount(where: { title: { eq: "Once" } }) }'),
    ).toEqual({ booksCount: 2 });
    expect(await api.code(twice("Other"), {}, headers)).toBe("KEY_REUSED");
  });

  test("a scope holds for writes and links", async () => {
    await api.data(`mutation {
      createProject(input: { id: 90, owner: 2, isPublic: false }) { id }
      theirs: createTask(input: { id: 90, owner: 2 }) { id }
      mine: createTask(input: { id: 91, owner: 1 }) { id }
    }`);
    const code = (field, user = "1") =>
      api.code(`mutation { ${field} }`, {}, { "x-user": user });
    expect([
      await code("updateTask(id: 90, input: { size: 1 }) { id }"),
      await code("deleteTask(id: 90)"),
      await code("updateTask(id: 91, input: { projectId: 90 }) { id }"),
      await code("updateTask(id: 91, input: { owner: 2 }) { id }"),
      await code(
        "updateTask(id: 91, input: { marks: [{ id: 90, owner: 2 }] }) { id }",
      ),
      await code("deleteTask(id: 91)", "banned"),
    ]).toEqual([
      "NOT_FOUND",
      "NOT_FOUND",
      "NOT_FOUND",
      "FORBIDDEN",
      "FORBIDDEN",
      "FORBIDDEN",
    ]);
    expect(
      await api.data(
        "{ tasks(where: { id: { gte: 90 } }) { owner size project { id } marks { id } } }",
      ),
    ).toEqual({
      tasks: [2, 1].map((owner) => ({
        owner,
        size: null,
        project: null,
        marks: [],
      })),
    });
  });
}
