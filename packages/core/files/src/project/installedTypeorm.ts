import { installedVersion } from "./installedVersion";

export function installedTypeorm(cwd: string): "0.3" | "1" | undefined {
  const version = installedVersion("typeorm", cwd);
  return version === undefined
    ? version
    : version.startsWith("0.")
      ? "0.3"
      : "1";
}
