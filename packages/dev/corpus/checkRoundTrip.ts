import { readFileSync } from "node:fs";
import { relative } from "node:path";
import { format } from "prettier";
import { schemaToJS, writeToTypeDef } from "../../../dist/index.mjs";
import { cli, succeeded } from "../support/project";
import { proveRoundTrip } from "../support/roundTrip";
import { refusal } from "./checkClasses";
import { sdlFilesBelow } from "./findSchemas";

/** The model after a trip through JSON, or undefined when it cannot hold the text. */
function storedModel(text) {
  let isHeld = true;
  try {
    const model = schemaToJS(text, {
      onWarning: ({ code }) => (isHeld &&= code === "old-syntax"),
    });
    return isHeld ? JSON.parse(JSON.stringify(model)) : undefined;
  } catch {
    return undefined;
  }
}

export function roundTripCases(folder) {
  return sdlFilesBelow(folder).map((path) => ({
    name: relative(folder, path),
    async run(project) {
      const text = readFileSync(path, "utf8");
      const result = project.node([cli, "format"], { input: text });
      if (result.status !== 0) return refusal(result);
      const isHeld = storedModel(text) !== undefined;
      const reformat = (input) =>
        isHeld
          ? writeToTypeDef(storedModel(input))
          : succeeded(project.node([cli, "format"], { input })).stdout;

      // Neither graphql nor Prettier reads old syntax, so there the mended text is the starting point.
      const isOld = result.stderr.includes("old-syntax");
      const output = await proveRoundTrip(
        isOld ? result.stdout : text,
        reformat,
      );
      if (output !== result.stdout)
        throw new Error("the command and the stored model give different text");
      const isSame =
        isOld || output === (await format(text, { parser: "graphql" }));
      const notes = [
        isOld && "old syntax",
        !isHeld && "handed to Prettier",
        !isSame && "differs from Prettier's own output",
      ];
      return { note: notes.filter(Boolean).join(", ") || undefined };
    },
  }));
}
