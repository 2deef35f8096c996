import { fail, messageOf } from "@schemawright/diagnostics";
import { Project, type SourceFile } from "ts-morph";
import type { Formatter, OutputFile } from "../output/output";

/** Changes a generated file in place before it is written. */
export type Transform = (sourceFile: SourceFile) => void | Promise<void>;

/** Runs the hook on each file, with all the others in the same project. `format` tidies those that it changed. */
export async function transformFiles(
  files: readonly OutputFile[],
  transform: Transform,
  format: Formatter,
): Promise<OutputFile[]> {
  const project = new Project({ useInMemoryFileSystem: true });
  const sources = files.map(({ path, text }) =>
    project.createSourceFile(path, text),
  );
  for (const [index, source] of sources.entries()) {
    try {
      await transform(source);
    } catch (error) {
      fail("invalid-option", `The transform hook failed: ${messageOf(error)}`, {
        location: { file: files[index]!.path },
      });
    }
  }
  const results: OutputFile[] = [];
  for (const [index, file] of files.entries()) {
    const text = sources[index]!.getFullText();
    results.push(
      text === file.text
        ? file
        : { path: file.path, text: await format(text, file.path) },
    );
  }
  return results;
}
