/** Stable names for the kinds of problem. `docs/diagnostics.md` explains each. */
export type DiagnosticCode =
  | "bad-encoding"
  | "bad-tsconfig"
  | "changed-table"
  | "conflicting-definition"
  | "connection-failed"
  | "declared-type"
  | "empty-input"
  | "file-changed"
  | "git-conflict"
  | "ignored-option"
  | "inexpressible"
  | "inherited-field"
  | "invalid-default"
  | "invalid-directive"
  | "invalid-document"
  | "invalid-entity"
  | "invalid-history"
  | "invalid-input"
  | "invalid-model"
  | "invalid-option"
  | "invalid-reference"
  | "left-out"
  | "limit-exceeded"
  | "merge-conflict"
  | "migration-failed"
  | "missing-input"
  | "missing-package"
  | "not-generated"
  | "not-synchronized"
  | "old-syntax"
  | "operation-ignored"
  | "output-clash"
  | "protected-file"
  | "repeated-member"
  | "reserved-name"
  | "syntax-error"
  | "type-error"
  | "unchecked-scalar"
  | "uncopyable-function"
  | "unfit-value"
  | "unindexed-key"
  | "unknown-directive"
  | "unknown-type"
  | "unmapped-scalar"
  | "unplaced-guard"
  | "unsafe-copy"
  | "unsettled-change"
  | "write-failed";

/** The keys that lead from the root of an object to a value inside it. */
export type ObjectPath = readonly (string | number)[];

/** A place in a file, or the path of a value inside an object. */
export interface Location {
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
  readonly path?: string;
  /** The source lines at the place, with a caret under it. */
  readonly frame?: string;
}

export interface Diagnostic {
  readonly severity: "error" | "warning";
  readonly code: DiagnosticCode;
  readonly message: string;
  readonly location?: Location;
  /** What to do about it. */
  readonly fix?: string;
  /** The other side of a conflict. */
  readonly related?: { readonly message: string; readonly location: Location };
}

export interface WarningOptions {
  /** Receives each warning. The library never prints. */
  onWarning?: (warning: Diagnostic) => void;
}
