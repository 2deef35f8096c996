import { readFileSync } from "node:fs";
import { relative } from "node:path";
import { format } from "prettier";
import { schemaToJS, writeToTypeDef } from "../../../dist/index.mjs";
import { compareTokens } from "../../core/sdl/src/format/compareTokens";
import { cli } from "../support/project";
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
      // Neither graphql nor Prettier reads old syntax, so there the mended text is the starting point.
      const isOld = result.stderr.includes("old-syntax");
      const source = isOld ? result.stdout : text.replace(/^\uFEFF/, "");
      const byPrettier = await format(source, { parser: "graphql" });
      const keepsValue =
        byPrettier !== result.stdout &&
        compareTokens(source, byPrettier) !== undefined;
      if (byPrettier !== result.stdout && !keepsValue)
        throw new Error("differs from Prettier's output");
      const difference = compareTokens(source, result.stdout);
      if (difference) throw new Error(`the output ${difference}`);

      const isHeld = storedModel(source) !== undefined;
      if (isHeld)
        await proveRoundTrip(source, (input) =>
          writeToTypeDef(storedModel(input)),
        );
      const notes = [
        isOld && "old syntax",
        !isHeld && "not held by the model",
        keepsValue && "keeps a value that Prettier changes",
      ];
      return { note: notes.filter(Boolean).join(", ") || undefined };
    },
  }));
}
