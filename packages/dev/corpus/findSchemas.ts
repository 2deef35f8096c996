import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";

const isSdl = (name) => /\.(graphqls?|gql)$/.test(name);

function entriesOf(folder) {
  const entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) =>
    a.name < b.name ? -1 : 1,
  );
  return {
    files: entries
      .filter((entry) => entry.isFile())
      .map(({ name }) => join(folder, name)),
    folders: entries
      .filter((entry) => entry.isDirectory())
      .map(({ name }) => join(folder, name)),
  };
}

export function filesBelow(folder) {
  const { files, folders } = entriesOf(folder);
  return [...files, ...folders.flatMap(filesBelow)];
}

export const sdlFilesBelow = (folder) => filesBelow(folder).filter(isSdl);

const isIntrospection = (path) =>
  path.endsWith(".json") && readFileSync(path, "utf8").includes('"__schema"');

/**
 * The schemas in a folder, each as a list of input files. A file is a schema, and so is a subfolder.
 * Files that mark federation entities with `@key` make their folder one of separate subgraphs. Where
 * a subfolder has a folder called `common`, that is joined with each folder beside it.
 */
export function findSchemas(folder) {
  const { files, folders } = entriesOf(folder);
  const alone = (path, prefix = "") => ({
    name: prefix + basename(path),
    inputs: [path],
  });
  return [
    ...files
      .filter((path) => isSdl(path) || isIntrospection(path))
      .map((path) => alone(path)),
    ...folders.flatMap((path) => {
      const name = basename(path);
      const inputs = sdlFilesBelow(path);
      const parts = entriesOf(path).folders;
      const common = parts.find((part) => basename(part) === "common");
      if (common) {
        return parts
          .filter((part) => part !== common)
          .map((part) => ({
            name: `${name}/${basename(part)}`,
            inputs: [...sdlFilesBelow(common), ...sdlFilesBelow(part)],
          }));
      }
      if (
        inputs.some((input) =>
          /@key\(\s*fields: "/.test(readFileSync(input, "utf8")),
        )
      )
        return inputs.map((input) => alone(input, `${name}/`));
      return inputs.length > 0 ? [{ name, inputs }] : [];
    }),
  ];
}
