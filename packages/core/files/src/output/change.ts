export interface Change {
  /** `sweep` removes a temporary file that a killed run left behind. */
  action: "create" | "update" | "delete" | "unchanged" | "sweep";
  path: string;
  text?: string | Buffer;
  /** What the plan found on disk. Nothing else is ever replaced or deleted. */
  previous?: Buffer;
  /** What the file holds while the other changes are made, for the run after a killed one. */
  interim?: string;
  /** The file's present name, when the update also changes the letter case of that. */
  formerPath?: string;
  /** Only the format version changes, so the file is not out of date. */
  isUpgrade?: boolean;
  /** Folders below this one are removed when a deletion empties them. */
  root?: string;
}
