import type { Reporter } from "@schemawright/diagnostics";
import { loadCompilerTools } from "../compiler/load";
import type { Manifests } from "../merge/manifests";
import type { MovedBodies, Succession } from "../merge/moveResolvers";
import { exportedClasses } from "./exportedClasses";
import { HEADER_VERSION } from "./header";
import type { Output } from "./output";
import type { Target } from "./planFile";
import { markerProblem } from "./protection";

/** Under `merge`, carries each edited resolver class to the new files that take its place. */
export async function planMoves(
  output: Output,
  targets: readonly Target[],
  manifests: Manifests,
  report: Reporter,
): Promise<MovedBodies> {
  const { folder, resolvers, merge } = output;
  const bodies: MovedBodies = new Map();
  if (!merge || !resolvers?.heirs.size) return bodies;
  const created = new Map(
    targets.flatMap((target) => {
      const names = target.existing ? [] : exportedClasses(target.text);
      return names.length === 1 ? [[names[0]!, target]] : [];
    }),
  );
  const successionOf = (className: string): Succession | [] => {
    const names = resolvers.heirs.get(className);
    return names?.every((name) => created.has(name))
      ? {
          className,
          heirs: names.map((name) => ({ name, target: created.get(name)! })),
        }
      : [];
  };

  for (const path of created.size > 0 ? folder.generatedPaths() : []) {
    const source = folder.read(path)!;
    const header = source.header!;
    const successions = exportedClasses(header.body).flatMap(successionOf);
    const isMovable =
      successions.length > 0 &&
      header.version <= HEADER_VERSION &&
      header.isEdited &&
      !markerProblem(path, source);
    if (!isMovable) continue;
    const { moveResolvers } = await loadCompilerTools();
    const moved = await moveResolvers(
      output,
      source,
      targets.find(({ existing }) => existing?.path === path),
      successions,
      manifests.baseOf({ folder, path }, header),
      report,
    );
    for (const [each, body] of moved) bodies.set(each, body);
  }
  return bodies;
}
