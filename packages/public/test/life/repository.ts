import { existsSync, rmSync } from "node:fs";
import { format } from "prettier";
import { expect } from "vitest";
import { generate } from "../../src/generate";
import { EDITS, generatedPart, SLIGHT, STYLES } from "./edits";
import { firstSchema, pick, SCHEMA_CHANGES, sdlOf } from "./schema";

/** A project whose output people edit, with a record of all that they wrote. */
export class Repository {
  schema = firstSchema();
  /** The markers that must each be in the output once. */
  markers = new Set();
  /** The file and property of each slight edit. */
  slightEdits = [];
  #count = 0;

  constructor(project, disk) {
    this.project = project;
    this.disk = disk;
    rmSync(project.path("out"), { recursive: true, force: true });
  }

  files() {
    const all = existsSync(this.project.path("out"))
      ? this.project.contents("out")
      : {};
    return Object.fromEntries(
      Object.entries(all).filter(([path]) => path.endsWith(".ts")),
    );
  }

  changeSchema([kind, ...numbers]) {
    pick(Object.values(SCHEMA_CHANGES), kind)(this.schema, numbers);
  }

  edit([kind, file, place]) {
    const [path, text] = pick(Object.entries(this.files()), file);
    const marker = `mk${this.#count++}`;
    const edited = pick(Object.values(EDITS), kind)(text, marker, place);
    if (edited === undefined) return;
    this.project.write({ [`out/${path}`]: edited });
    this.markers.add(marker);
  }

  editSlightly() {
    const [path, text] =
      Object.entries(this.files()).find(([, each]) =>
        each.includes(SLIGHT.from),
      ) ?? [];
    if (!path) return;
    this.project.write({
      [`out/${path}`]: text.replace(SLIGHT.from, SLIGHT.to),
    });
    this.slightEdits.push(path);
  }

  async reformat([style]) {
    for (const [path, text] of Object.entries(this.files())) {
      const options = { parser: "typescript", ...pick(STYLES, style) };
      this.project.write({ [`out/${path}`]: await format(text, options) });
    }
  }

  #generate(out, options) {
    this.project.write({ "s.graphql": sdlOf(this.schema) });
    const job = {
      input: "s.graphql",
      out,
      presets: ["class-validator"],
      scalars: { Code: "string | number" },
    };
    return generate(
      { ...job, ...options },
      { cwd: this.project.root, clean: true },
    );
  }

  /** `interruption` is `{ after, kills }`: at that write to the disk, the run dies or someone saves a file. */
  async run(options, interruption) {
    const before =
      existsSync(this.project.path("out")) && this.project.contents("out");
    this.disk.interrupt(
      interruption?.after,
      interruption?.kills ? undefined : () => this.edit(interruption.edit),
    );
    const result = await this.#generate("out", options).catch((error) => {
      if (!error.diagnostics) throw error;
      return {
        errors: error.diagnostics.filter(
          ({ severity }) => severity === "error",
        ),
      };
    });
    const wasInterrupted = this.disk.resume();
    if (result.errors) {
      if (wasInterrupted) return "interrupted";
      expect(this.project.contents("out")).toEqual(before);
      const allowed = options.force
        ? []
        : [options.merge ? "merge-conflict" : "protected-file"];
      expect(
        result.errors.filter(({ code }) => !allowed.includes(code)),
      ).toEqual([]);
      return "stopped";
    }
    for (const { message, location } of result.warnings) {
      expect(message).not.toMatch(/No manifest/);
      if (/discarded/.test(message)) this.#forget(location);
    }
    await this.#expectFreshCode();
    return options.force &&
      result.warnings.some(({ message }) => /discarded/.test(message))
      ? "forced"
      : "written";
  }

  /** What a forced merge says that it discarded is not lost in silence. */
  #forget({ file, frame }) {
    for (const marker of frame.match(/mk\d+/g) ?? [])
      this.markers.delete(marker);
    if (frame.includes(SLIGHT.to))
      this.slightEdits.splice(
        this.slightEdits.findIndex((path) => file.endsWith(path)),
        1,
      );
  }

  async #expectFreshCode() {
    await this.#generate("fresh", { force: true });
    const files = this.files();
    for (const [path, text] of Object.entries(this.project.contents("fresh")))
      if (files[path] !== text)
        expect(await generatedPart(files[path]), path).toBe(
          await generatedPart(text),
        );
  }

  expectNothingLost() {
    const files = Object.entries(this.files());
    const found = files.flatMap(([, text]) => text.match(/mk\d+/g) ?? []);
    expect(found.sort()).toEqual([...this.markers].sort());
    const slight = files.flatMap(([path, text]) =>
      text
        .split(SLIGHT.to)
        .slice(1)
        .map(() => path),
    );
    expect(slight).toEqual(this.slightEdits.toSorted());
  }
}
