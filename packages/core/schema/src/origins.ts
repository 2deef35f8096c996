// The model holds no source, so the way back to it is a private field that is put on each piece. Like an entry of a
// WeakMap it is neither seen nor copied, and it costs much less to make and to collect.

import type { ASTNode, DocumentNode, Source } from "graphql";

/** A part of a large text, whose syntax tree is not kept but parsed again if a diagnostic needs it. */
export interface Slice {
  source: Source;
  parse(): DocumentNode;
  linesAbove: number;
  nodesByStart?: Map<number, ASTNode>;
}

/** `start` is the offset of a node in the slice, and `name` that of its name. */
export type Origin = ASTNode | { slice: Slice; start: number; name?: number };

/** A subclass puts its fields on the object that this gives back. */
class Given {
  constructor(piece: object) {
    return piece;
  }
}

export class Origins extends Given {
  #origin: Origin | Origin[] | undefined;

  static get(piece: unknown): Origin | Origin[] | undefined {
    return typeof piece === "object" && piece !== null && #origin in piece
      ? piece.#origin
      : undefined;
  }

  static set(piece: object, origin: Origin | Origin[]): void {
    (#origin in piece ? piece : new Origins(piece)).#origin = origin;
  }
}
