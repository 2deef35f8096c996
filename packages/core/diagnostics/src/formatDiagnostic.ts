import type { Diagnostic, Location } from "./diagnostic";

/** Writes a diagnostic for people. `paint` may colour its severity. */
export function formatDiagnostic(
  diagnostic: Diagnostic,
  paint: (severity: Diagnostic["severity"]) => string = String,
): string {
  const { severity, code, message, location, related, fix } = diagnostic;
  const lines = [`${place(location)}${paint(severity)} ${code}: ${message}`];
  if (location?.frame) lines.push(indent(location.frame));
  if (related) lines.push(indent(place(related.location) + related.message));
  if (related?.location.frame) lines.push(indent(related.location.frame));
  if (fix) lines.push(indent(fix));
  return lines.join("\n");
}

function place({ file, line, column, path }: Location = {}): string {
  const position = [file, line, column]
    .filter((part) => part !== undefined)
    .join(":");
  return [position, path].map((part) => (part ? `${part}: ` : "")).join("");
}

function indent(text: string): string {
  return text.replace(/^(?=.)/gm, "  ");
}
