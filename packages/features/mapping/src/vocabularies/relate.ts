import type { Arguments } from "@schemawright/schema";
import type { FieldPlace, ModelEditor } from "./modelEditor";

export interface Relation {
  /** The side that holds the join column or table. */
  owner: FieldPlace;
  inverse?: FieldPlace;
  /** The arguments of the owner's relation directive. */
  options?: Partial<Arguments>;
  /** The arguments of its `@JoinTable`, or of each `@JoinColumn`. */
  joins?: Partial<Arguments>[];
}

/** Writes a relation in TypeORM's directives. Its kind follows from which sides are lists. */
export function relate(
  editor: ModelEditor,
  { owner, inverse, options, joins = [{}] }: Relation,
): void {
  const isList = editor.fieldAt(owner)!.isList;
  const isShared = !inverse || editor.fieldAt(inverse)!.isList;
  const [near, far] = [isList ? "Many" : "One", isShared ? "Many" : "One"];
  editor.say(owner, `${far}To${near}`, {
    ...options,
    inverseSide: inverse?.field,
  });
  for (const join of joins)
    editor.say(owner, isList ? "JoinTable" : "JoinColumn", join);
  if (inverse)
    editor.say(inverse, `${near}To${far}`, { inverseSide: owner.field });
}
