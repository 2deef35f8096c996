import { SchemawrightError } from "@schemawright/diagnostics";
import { credentialsOf, type Settings } from "./settings";

/** A message without the password of any URL in it, nor that of these settings. */
export function withoutSecrets(message: string, settings?: Settings): string {
  return secretsOf(settings)
    .reduce((text, secret) => text.replaceAll(secret, "***"), message)
    .replace(/(\/\/[^\s:/@]*:)\S*@/g, "$1***@");
}

/** Throws again what loading a user's module threw, since its message may quote an address. */
export function throwWithoutSecrets(error: unknown): never {
  if (!(error instanceof SchemawrightError)) throw error;
  throw new SchemawrightError(
    error.diagnostics.map((each) => ({
      ...each,
      message: withoutSecrets(each.message),
    })),
  );
}

function secretsOf(settings: Settings | undefined): string[] {
  if (!settings) return [];
  const { password, key, url, connectionString } = credentialsOf(settings);
  const inUrls = [url, connectionString].flatMap((each) => [
    /\/\/[^:/@]*:([^/]*)@/.exec(String(each))?.[1],
    /[?&]password=([^&]*)/.exec(String(each))?.[1],
  ]);
  return [
    password,
    key,
    settings.tls?.options.passphrase,
    ...inUrls,
    ...inUrls.map(decoded),
  ]
    .filter((each): each is string => typeof each === "string" && each !== "")
    .sort((a, b) => b.length - a.length);
}

function decoded(text: string | undefined): string | undefined {
  try {
    return text && decodeURIComponent(text);
  } catch {
    return undefined;
  }
}
