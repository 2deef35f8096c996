import type { ExistingFile } from "../output/outputFolder";
import type { ApiMember, ApiReader } from "./text/servedFields";

/** A file of the run. One that is no longer generated has neither `generated` nor `merged`. */
export interface FileStates {
  existing?: ExistingFile;
  generated?: string;
  merged?: string;
}

type Filter = (text: string) => boolean;

/** Who serves the fields of a GraphQL API before and after a run. Parsing all of a large schema would take seconds, so each question picks its files. */
export class ApiChange {
  /** These two have the fields of the `types` that the constructor is given. */
  readonly #before: ApiMember[];
  readonly #after: ApiMember[];

  constructor(
    readonly files: readonly FileStates[],
    types: ReadonlySet<string>,
    readonly classesIn: ApiReader,
  ) {
    const isOfType: Filter = (text) =>
      (
        text.match(
          /(?<=\bclass |Resolver\w*\(\s*\(\) =>\s*)[\w$]+|@Resolver\w*\(\)/g,
        ) ?? []
      ).some((name) => name[0] === "@" || types.has(name));
    this.#before = this.#serversBefore(isOfType);
    this.#after = this.#serversAfter(isOfType);
  }

  /** What will serve the same field. */
  serversOf({ field }: ApiMember): ApiMember[] {
    return this.#after.filter((each) => each.field === field);
  }

  becomesInterface(type: string): boolean {
    const isOfInterface = ({ owner }: ApiMember): boolean =>
      owner.name === type && owner.kind === "interface";
    return this.#after.some(isOfInterface) && !this.#before.some(isOfInterface);
  }

  /** What will serve new fields of a type, in a class that is new too. */
  newcomersTo(type: string): ApiMember[] {
    return this.#after.filter(
      (each) =>
        each.type === type &&
        !this.#before.some(
          ({ field, owner }) =>
            field === each.field || owner.name === each.owner.name,
        ),
    );
  }

  /** What will serve a field of the same name, in any type. */
  namesakesOf({ fieldName }: ApiMember): ApiMember[] {
    return this.#serversAfter((text) => text.includes(fieldName)).filter(
      (each) => each.fieldName === fieldName,
    );
  }

  /** The namesakes whose fields this run adds. A schema does not say that it renames a type, so any of them may be the same field. */
  newNamesakesOf(member: ApiMember): ApiMember[] {
    const known = new Set(
      this.#serversBefore((text) => text.includes(member.fieldName)).map(
        ({ field }) => field,
      ),
    );
    return this.namesakesOf(member).filter(({ field }) => !known.has(field));
  }

  #serversBefore(filter: Filter): ApiMember[] {
    return this.files.flatMap(({ existing }) =>
      this.#serversIn(existing?.header?.body, filter),
    );
  }

  #serversAfter(filter: Filter): ApiMember[] {
    return this.files.flatMap(({ merged }) => this.#serversIn(merged, filter));
  }

  #serversIn(text: string | undefined, filter: Filter): ApiMember[] {
    if (text === undefined || !filter(text)) return [];
    return this.classesIn(text).flatMap(({ members }) =>
      members.filter(({ serves }) => serves),
    );
  }
}
