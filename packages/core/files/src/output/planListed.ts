import { relative, sep } from "node:path";
import { withLineFeeds, type Reporter } from "@schemawright/diagnostics";
import type { Change } from "./change";
import {
  fileListPathOf,
  fileListText,
  readFileList,
  sumOf,
  type FileList,
} from "./fileList";
import type { AnyFile, Output } from "./output";
import type { OutputFolder } from "./outputFolder";
import type { Planning } from "./planOutput";
import { listedProblem } from "./protection";

/** Plans the files of a job that take no header, and the list by which it knows them. */
export function planListed(
  output: Output<AnyFile>,
  { claims, isCheck }: Planning,
  report: Reporter,
): Change[] {
  const { folder, files, force, clean } = output;
  const before = readFileList(folder);
  if (files.length === 0 && before.size === 0) return [];
  const after: FileList = new Map();
  // A file may pass from one job of the run to another.
  const lists = claims.outputs.map((each) => ({
    root: each.folder.root,
    list: each.folder === folder ? before : readFileList(each.folder),
  }));
  const sumsOf = (path: string): string[] =>
    lists.flatMap(
      ({ root, list }) =>
        list.get(relative(root, folder.pathOf(path)).replaceAll(sep, "/")) ??
        [],
    );

  const changes = files.map((file): Change => {
    const text = "text" in file ? file.text : Buffer.from(file.bytes);
    const [path, sum, existing] = [
      folder.pathOf(file.path),
      sumOf(Buffer.from(text)),
      folder.read(file.path),
    ];
    after.set(file.path, [sum]);
    if (!existing) return { action: "create", path, text };
    const [found, formerPath] = [
      sumOf(existing.bytes),
      folder.formerPathOf(file.path, existing),
    ];
    const known = sumsOf(existing.path);
    const isTheirs = found === sum && "isCopy" in file && known.length === 0;
    if (isTheirs) after.delete(file.path);
    if (found === sum && (isTheirs || formerPath === undefined))
      return { action: "unchanged", path };
    if (found !== sum && !known.includes(found) && !force && !isCheck)
      report.error(
        ...listedProblem(folder.nameOf(existing.path), known.length > 0),
      );
    return {
      action: "update",
      path,
      text,
      previous: existing.bytes,
      formerPath,
    };
  });

  // Only what the folder really holds, whatever path the list names.
  for (const name of folder.allPaths().filter((each) => before.has(each))) {
    const path = folder.pathOf(name);
    if (claims.isTaken(path)) continue;
    const previous = folder.read(name)!.bytes;
    if (clean && before.get(name)!.includes(sumOf(previous))) {
      claims.take(path);
      changes.push({ action: "delete", path, previous, root: folder.root });
      continue;
    }
    after.set(name, before.get(name)!);
    if (clean)
      report.warning(
        "protected-file",
        "This file is no longer generated, but it was changed and is kept.",
        {
          location: { file: folder.nameOf(name) },
          fix: `Delete it, or remove its line from ${fileListPathOf(folder.job)} to make it yours.`,
        },
      );
  }
  return [...changes, listChange(folder, before, after)];
}

function listChange(
  folder: OutputFolder,
  before: FileList,
  after: FileList,
): Change {
  const name = fileListPathOf(folder.job);
  const [path, existing, text] = [
    folder.pathOf(name),
    folder.read(name),
    fileListText(after),
  ];
  const previous = existing?.bytes;
  if (after.size === 0) return { action: "delete", path, previous };
  if (existing && withLineFeeds(existing.text) === text)
    return { action: "unchanged", path };
  return {
    action: existing ? "update" : "create",
    path,
    text,
    previous,
    interim: fileListText(before, after),
  };
}
