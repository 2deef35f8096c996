// What can be told of an input by its name alone.

export function isUrl(input: string): boolean {
  return /^https?:\/\//i.test(input);
}

/** `git://` starts a URL, which is no input. */
export function isGit(input: string): boolean {
  return /^git:(?!\/)/.test(input);
}

/** The parts of `git:REF:path`. A ref has a colon only inside braces, as in `main@{10:30}`. */
export function splitGitInput(
  input: string,
): { ref: string; path: string } | undefined {
  const [, ref, path] =
    /^git:(?!\/)((?:[^:{]|\{[^}]*\})+):(.+)$/s.exec(input) ?? [];
  return ref && path ? { ref, path } : undefined;
}

/** The `pathIn` of every kind of job that reads a schema. */
export function pathInSchemaInput(input: string): string | undefined {
  if (isGit(input)) return splitGitInput(input)?.path;
  return isUrl(input) ? undefined : input;
}

export function isCode(path: string): boolean {
  return /\.[cm]?[jt]sx?$/i.test(path);
}

export function isGraphqlConfig(path: string): boolean {
  return /(^|[\\/])(graphql\.config\.\w+|\.graphql(rc|config)(\.\w+)?|package\.json)$/.test(
    path,
  );
}
