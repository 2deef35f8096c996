import {
  own,
  setOwn,
  type Details,
  type ObjectPath,
  type Reporter,
} from "@schemawright/diagnostics";
import { directiveUses, setDirectiveUses } from "../directiveUses";
import { inheritOrigins, locate } from "../locate";
import type { Block, Definition, Member, RootOperation } from "../model";
import { entryLabel, type Entry } from "./entry";
import {
  addAnnotations,
  mergeRepeatedField,
  reportRepeat,
  signature,
} from "./repeats";

/** Folds the later blocks of one definition into the first, noting which block held what. */
export function mergeBlocks(
  group: readonly Entry[],
  report: Reporter,
): Definition {
  const main = group[0]!.definition;
  if (group.length === 1) return main;
  const label = entryLabel(group[0]!);
  const uses = directiveUses(main);
  const blocks: Block[] = [];

  for (const { definition } of group.slice(1)) {
    const places = (path: ObjectPath, mainPath = path): Details => ({
      location: locate(definition, path),
      related: {
        message: "The other one is here.",
        location: locate(main, mainPath),
      },
    });
    if (definition.type !== main.type) {
      const message = `${label} is defined both as ${main.type} and as ${definition.type}.`;
      report.error("conflicting-definition", message, {
        ...places([]),
        fix: "Rename or remove one of them.",
      });
    } else if (definition.type === "Directive" && !definition.isExtension) {
      reportRepeat(
        label,
        signature(main),
        signature(definition),
        places([]),
        report,
      );
      addAnnotations(main, definition, report);
    } else {
      const block = blockOf(definition);
      mergeMembers(main, definition, block, blocks.push(block) - 1, {
        label,
        places,
        report,
      });
      for (const use of directiveUses(definition)) uses.push(use);
    }
  }
  setDirectiveUses(main, uses);
  if (blocks.length > 0) main.blocks = blocks;
  inheritOrigins(
    main,
    group.map(({ definition }) => definition),
  );
  return main;
}

function blockOf(definition: Definition): Block {
  const {
    description,
    descriptionStyle,
    comments,
    blankLineBefore,
    parts,
    position,
  } = definition;
  const directives = directiveUses(definition).map(({ name }) => name);
  const block: Block = {
    isExtension: definition.isExtension ? undefined : false,
    directives: directives.length > 0 ? directives : undefined,
    description,
    descriptionStyle,
    comments,
    blankLineBefore,
    parts,
    position,
  };
  return Object.fromEntries(
    Object.entries(block).filter(([, value]) => value !== undefined),
  );
}

export interface MergeContext {
  label: string;
  places(path: ObjectPath, mainPath?: ObjectPath): Details;
  report: Reporter;
}

function mergeMembers(
  main: Definition,
  other: Definition,
  block: Block,
  index: number,
  context: MergeContext,
): void {
  const { label, places, report } = context;
  const mergeNames = (
    key: "implements" | "types" | "fields",
    into: string[],
    names: string[] = [],
  ): string[] => {
    const known = new Set(into);
    const added = names.filter((name, at) => {
      if (!known.has(name)) return true;
      reportRepeat(
        `${name} in ${label}`,
        "",
        "",
        places([key, at], [key, into.indexOf(name)]),
        report,
      );
      return false;
    });
    for (const name of added) into.push(name);
    if (key !== "fields" && added.length > 0) block[key] = added;
    return added;
  };

  if (main.type === "Enum" && other.type === "Enum") {
    const added = new Set(mergeNames("fields", main.fields, other.fields));
    for (const name of other.fields) {
      const details = own(other.values, name);
      if (!added.has(name) && !details) continue;
      setOwn<Member>(
        (main.values ??= {}),
        name,
        added.has(name)
          ? Object.assign(details ?? {}, { block: index })
          : addAnnotations(own(main.values, name) ?? {}, details!, report),
      );
    }
  } else if (main.type === "Union" && other.type === "Union") {
    mergeNames("types", main.types, other.types);
  } else if (main.type === "Schema" && other.type === "Schema") {
    const operations: Record<string, RootOperation> = main.operations;
    for (const [name, root] of Object.entries(other.operations)) {
      const first = operations[name];
      if (first)
        reportRepeat(
          `The ${name} root`,
          first.type,
          root.type,
          places(["operations", name]),
          report,
        );
      else operations[name] = Object.assign(root, { block: index });
    }
  } else if (
    "fields" in main &&
    "fields" in other &&
    main.type !== "Enum" &&
    other.type !== "Enum"
  ) {
    if (main.type !== "Input" && other.type !== "Input") {
      mergeNames("implements", (main.implements ??= []), other.implements);
    }
    for (const [name, field] of Object.entries(other.fields)) {
      const first = own(main.fields, name);
      if (first) mergeRepeatedField(`${label}.${name}`, first, field, report);
      else setOwn(main.fields, name, Object.assign(field, { block: index }));
    }
  }
}
