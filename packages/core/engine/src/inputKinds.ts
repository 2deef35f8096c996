// What can be told of an input by its name alone.

export function isUrl(input: string): boolean {
  return /^https?:\/\//i.test(input);
}

export function isCode(path: string): boolean {
  return /\.[cm]?[jt]sx?$/i.test(path);
}

export function isGraphqlConfig(path: string): boolean {
  return /(^|[\\/])(graphql\.config\.\w+|\.graphql(rc|config)(\.\w+)?|package\.json)$/.test(
    path,
  );
}
