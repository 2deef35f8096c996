import { setOwn, type Reporter } from "@schemawright/diagnostics";
import type { Definition, DocumentComments, Model, TopLevel } from "../model";
import { entryLabel, type Entries, type Entry } from "./entry";
import { mergeBlocks } from "./mergeBlocks";

/** Joins documents into one model, with one key for each type however many blocks declare it. */
export function mergeEntries(
  documents: readonly Entries[],
  report: Reporter,
): Model {
  const { entries, comments } = concatenate(documents);
  const groups = new Map<string, Entry[]>();
  for (const entry of entries) {
    const label = entryLabel(entry);
    const group = groups.get(label);
    if (group) group.push(entry);
    else groups.set(label, [entry]);
  }
  const ordered = [...groups.values()].map(definitionFirst);
  if (!followsKeyOrder(entries, ordered)) {
    entries.forEach(
      ({ definition }, position) => (definition.position = position),
    );
  }

  const model: Model = {};
  for (const group of ordered)
    store(model, group[0]!.name, mergeBlocks(group, report));
  if (comments.start || comments.end) model.__comments = comments;
  return model;
}

/** Only the first file's opening comments and the last one's closing comments stay at the ends. */
function concatenate(documents: readonly Entries[]): Required<Entries> {
  const entries: Entry[] = [];
  const ends: DocumentComments = {};
  let loose: string[] = [];
  const hold = (lines: readonly string[] = []): void => {
    loose =
      loose.length > 0 && lines.length > 0 && lines[0] !== ""
        ? [...loose, "", ...lines]
        : [...loose, ...lines];
  };
  for (const document of documents) {
    hold(document.comments?.start);
    const first: TopLevel | undefined = document.entries[0]?.definition;
    if (first && loose.length > 0) {
      const lines = loose.slice(loose[0] === "" ? 1 : 0);
      if (entries.length === 0) ends.start = lines;
      else
        first.comments = {
          ...first.comments,
          before: [...lines, "", ...(first.comments?.before ?? [])],
        };
      loose = [];
    }
    for (const entry of document.entries) entries.push(entry);
    hold(document.comments?.end);
  }
  if (loose.length > 0) ends.end = loose;
  return { entries, comments: ends };
}

function definitionFirst(group: Entry[]): Entry[] {
  const index = group.findIndex(({ definition }) => !definition.isExtension);
  return index <= 0 ? group : [group[index]!, ...group.toSpliced(index, 1)];
}

/** Whether writing the keys in order, each with its blocks, gives the order of the source. */
function followsKeyOrder(
  entries: readonly Entry[],
  groups: readonly Entry[][],
): boolean {
  const isDirective = ({ definition }: Entry): boolean =>
    definition.type === "Directive";
  const directives = entries.filter(isDirective).length;
  const span =
    entries.findLastIndex(isDirective) - entries.findIndex(isDirective) + 1;
  return (
    (directives === 0 || directives === span) &&
    groups.flat().every((entry, index) => entry === entries[index])
  );
}

function store(model: Model, name: string, definition: Definition): void {
  if (definition.type === "Schema") model.__schemaDefinition = definition;
  else if (definition.type === "Directive")
    setOwn((model.__directives ??= {}), name, definition);
  else model[name] = definition;
}
