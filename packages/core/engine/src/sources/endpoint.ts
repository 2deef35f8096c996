import {
  fail,
  limits,
  messageOf,
  readAtMost,
  type DiagnosticCode,
} from "@schemawright/diagnostics";
import type { RequestHeaders } from "./source";

const MOST_REDIRECTS = 5;

export interface Answer {
  status: number;
  text: string;
  /** Where a redirect to another origin led, to which the headers were not sent. */
  elsewhere?: string;
}

/** A server that is asked with credentials, which nothing that it reports may show. */
export class Endpoint {
  /** The URL without what may be a credential: its user, its query, and any long word in its path. */
  readonly name: string;
  readonly #url: URL;
  readonly #headers = new Headers();
  readonly #secrets: string[];
  readonly #deadline = AbortSignal.timeout(limits.waitSeconds * 1000);

  constructor(address: string, headers: RequestHeaders = {}) {
    if (!URL.canParse(address))
      fail(
        "invalid-option",
        "An input starts with http, but is not a valid URL.",
      );
    const url = (this.#url = new URL(address));
    this.name = nameOf(url);
    const login = [url.username, url.password].map(decoded);
    if (url.username || url.password)
      this.#headers.set(
        "authorization",
        `Basic ${Buffer.from(login.join(":")).toString("base64")}`,
      );
    url.username = url.password = "";
    for (const [name, value] of Object.entries(headers)) {
      try {
        this.#headers.set(name, value);
      } catch {
        this.fail(
          "A header has a character that HTTP does not allow in it.",
          undefined,
          "invalid-option",
        );
      }
    }
    const values = [
      ...this.#headers.values(),
      ...url.searchParams.values(),
      ...login,
      ...(url.pathname.match(LONG_WORD) ?? []),
    ];
    this.#secrets = values
      .flatMap((value) => [
        value,
        encodeURIComponent(value),
        ...value.split(/[\s;,=]+/),
      ])
      .filter(
        (value) => value.length > 3 && !/^(bearer|basic|token)$/i.test(value),
      )
      .sort((a, b) => b.length - a.length);
  }

  /** What a server or the network said, fit for a message. */
  quote(text: string): string {
    const safe = this.#secrets.reduce(
      (done, secret) => done.replaceAll(secret, "***"),
      text,
    );
    return JSON.stringify(safe.trim().slice(0, 300));
  }

  fail(
    message: string,
    fix?: string,
    code: DiagnosticCode = "invalid-input",
  ): never {
    fail(code, message, { location: { file: this.name }, fix });
  }

  async post(query: string): Promise<Answer> {
    let url = this.#url;
    let elsewhere: string | undefined;
    for (let count = 0; count <= MOST_REDIRECTS; count++) {
      const headers = new Headers({
        "content-type": "application/json",
        accept: "application/graphql-response+json, application/json",
      });
      if (!elsewhere)
        this.#headers.forEach((value, name) => headers.set(name, value));
      const body = JSON.stringify({
        operationName: "IntrospectionQuery",
        query,
      });
      const response = await this.#network(
        fetch(url, {
          method: "POST",
          headers,
          body,
          redirect: "manual",
          signal: this.#deadline,
        }),
      );
      const next =
        response.status >= 300 && response.status < 400
          ? response.headers.get("location")
          : null;
      if (next === null)
        return {
          status: response.status,
          text: await this.#textOf(response),
          elsewhere,
        };
      await response.body?.cancel();
      const target = URL.canParse(next, url.href)
        ? new URL(next, url)
        : undefined;
      if (
        !target ||
        !/^https?:$/.test(target.protocol) ||
        target.username ||
        target.password
      )
        this.fail(
          "The server redirects to something that is not a plain http(s) URL.",
        );
      url = target;
      if (url.origin !== this.#url.origin) elsewhere = nameOf(url);
    }
    this.fail(`The server redirects more than ${MOST_REDIRECTS} times.`);
  }

  async #textOf({ body }: Response): Promise<string> {
    const bytes = await this.#network(readAtMost(limits.inputSize, body));
    if (!bytes)
      this.fail(
        `The answer is over the input size limit of ${limits.inputSize / 1024 ** 2} MiB.`,
        undefined,
        "limit-exceeded",
      );
    return new TextDecoder().decode(bytes);
  }

  #network<T>(step: Promise<T>): Promise<T> {
    return step.catch((error: Error) => {
      if (this.#deadline.aborted)
        this.fail(
          `The server has not answered within the time limit of ${limits.waitSeconds} seconds.`,
          undefined,
          "limit-exceeded",
        );
      const cause = (error.cause ?? error) as NodeJS.ErrnoException;
      this.fail(
        `The request failed: ${this.quote(cause.message || cause.code || messageOf(error))}.`,
        "Check the URL, and that the server is running.",
        "missing-input",
      );
    });
  }
}

const LONG_WORD = /[\w-]{20,}/g;

function nameOf({ origin, pathname }: URL): string {
  return origin + pathname.replace(LONG_WORD, "***");
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
