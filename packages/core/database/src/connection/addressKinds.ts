// What can be told of the address of a database by its text alone.

export function isModuleAddress(address: string): boolean {
  return /\.[cm]?[jt]s$/i.test(address) && !/^[a-z][\w+]+:/i.test(address);
}

/** The module, or the file of `sqlite:path`. */
export function pathInAddress(address: string): string | undefined {
  return isModuleAddress(address)
    ? address
    : /^(?:sqlite3?|file):(?:\/\/)?(.+)$/is.exec(address)?.[1];
}
