import type { Definition, DocumentComments } from "../model";

/** One block of a document: a definition, or one `extend` of it. The schema block has no name. */
export interface Entry {
  name: string;
  definition: Definition;
}

/** A document as a list of blocks: what readers produce and the SDL writer prints. */
export interface Entries {
  entries: Entry[];
  comments?: DocumentComments;
}

/** How a definition is called in a message. */
export function entryLabel({ name, definition }: Entry): string {
  if (definition.type === "Schema") return "the schema block";
  return definition.type === "Directive" ? `@${name}` : name;
}
