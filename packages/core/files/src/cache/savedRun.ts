import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { foldersUpFrom } from "../foldersUpFrom";
import { installedVersion } from "../project/installedVersion";
import type { ReadLog } from "../readLog";
import { stampOf, statOrNothing } from "../stat";
import { fingerprintOf, type Grounds } from "./fingerprint";

/** The packages whose version can change what a run writes. */
const TOOLS = [
  "graphql",
  "prettier",
  "ts-morph",
  "yaml",
  "markdown-it",
  "markdown-it-footnote",
  "minisearch",
  "@dagrejs/dagre",
];

/** The outcome of the last run of one command. It is only ever a shortcut, so nothing that goes wrong here is an error. */
export class SavedRun<Outcome> {
  readonly #path: string | undefined;
  readonly #maker: string;

  /** `request` has the version and the options. It may hold secrets, so only its hash is stored. */
  constructor(request: unknown, cwd: string) {
    const name = createHash("sha256")
      .update(JSON.stringify([request, cwd]))
      .digest("hex");
    const modules = foldersUpFrom(cwd)
      .map((folder) => join(folder, "node_modules"))
      .find((path) => statOrNothing(path)?.isDirectory());
    this.#path =
      modules && join(modules, ".cache", "schemawright", name.slice(0, 32));
    // Two builds of a git checkout have one version.
    this.#maker = [
      name,
      process.version,
      stampOf(fileURLToPath(import.meta.url)),
    ].join();
  }

  /** Undefined unless another run would find all as that one left it. */
  async recall(): Promise<Outcome | undefined> {
    try {
      const [fingerprint, text] = readFileSync(this.#path!, "utf8").split(
        "\n",
      ) as [string, string];
      const { grounds, outcome } = JSON.parse(text) as {
        grounds: Grounds;
        outcome: Outcome;
      };
      return (await this.#fingerprint(grounds, text)) === fingerprint
        ? outcome
        : undefined;
    } catch {
      return undefined;
    }
  }

  async save(
    outcome: Outcome,
    log: ReadLog,
    outputs: Grounds["outputs"],
  ): Promise<void> {
    const searches = log.searches.map(({ search }) => search);
    if (
      !this.#path ||
      !log.isRepeatable ||
      !searches.every((each) => each !== undefined)
    )
      return;
    const distinct = new Map(
      searches.map((each) => [JSON.stringify(each), each]),
    );
    const grounds = {
      files: [...log.files.keys()],
      variables: [...log.variables],
      searches: [...distinct.values()],
      outputs,
    };
    const text = JSON.stringify({ grounds, outcome });
    try {
      const fingerprint = await this.#fingerprint(grounds, text);
      // Otherwise it may be of files that the run never saw.
      if (log.hasChanged()) return;
      mkdirSync(dirname(this.#path), { recursive: true });
      writeFileSync(this.#path, `${fingerprint}\n${text}`);
    } catch {
      return;
    }
  }

  /** The saved text is part of it, so a damaged one never matches. */
  #fingerprint(grounds: Grounds, text: string): Promise<string> {
    const here = dirname(fileURLToPath(import.meta.url));
    return fingerprintOf(
      grounds,
      [
        this.#maker,
        ...TOOLS.map((name) => installedVersion(name, here)),
        text,
      ].join(),
    );
  }
}
