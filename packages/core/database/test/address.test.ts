import { afterEach, expect, test, vi } from "vitest";
import { testProject } from "../../../dev/support/testProject";
import { readAddress } from "../src";

afterEach(() => vi.unstubAllEnvs());

function refusalOf(address, cwd = ".") {
  try {
    readAddress(address, cwd);
  } catch (error) {
    return JSON.stringify(error.diagnostics);
  }
}

test.each([
  ["mysql", "useSSL=true&requireSSL=true", "parameter useSSL"],
  ["mysql", "tls=true", "parameter tls"],
  ["mysql", "ssl-crl=a.pem", "parameter ssl-crl"],
  ["mysql", "trustServerCertificate=false", "parameter trustServer"],
  ["mysql", "ssl-mode=hunter2", "value of ssl-mode"],
  ["mysql", "ssl=hunter2", "value of ssl"],
  ["mysql", 'ssl={"hunter2":1}', "JSON of ssl"],
  ["mysql", "ssl-mode=DISABLED&sslaccept=strict", "turns TLS off"],
  ["mysql", "ssl-ca=hunter2.pem", "file of ssl-ca cannot be read"],
  ["mysql", "ssl-ca=empty.pem", "not in the PEM format"],
  ["mysql", "password=a&hunter2ssl", "parameter number 2"],
  ["mysql", 'ssl={"key":"hunter2"}', "cannot be used"],
  ["postgres", "sslmode=", "value of sslmode"],
  ["postgres", "sslmode=verify", "value of sslmode"],
  ["postgres", "sslidentity=a.p12", "parameter sslidentity"],
  ["postgres", "require_auth=scram-sha-256", "parameter require_auth"],
  ["postgres", "gssencmode=require", "value of gssencmode"],
  ["postgres", "sslmode=disable&channel_binding=require", "turns TLS off"],
  ["postgres", "sslcert=empty.pem", "give it as sslrootcert"],
])("%s with %s is refused, and no value is repeated", (scheme, query, said) => {
  const { root } = testProject({ "empty.pem": "" });
  vi.stubEnv("HOME", root);
  const refusal = refusalOf(`${scheme}://me:hunter2@db/a?${query}`, root);
  expect(refusal).toContain(said);
  expect(refusal).not.toContain("hunter2");
});

test("any other parameter takes effect or is listed as ignored", () => {
  expect(
    readAddress(
      "postgres://me@db/a?dbname=b&sslmode=require&options=-c%20x%3D1&connect_timeout=3&hostaddr=::1&pgbouncer=true",
      ".",
    ),
  ).toMatchObject({
    url: "postgres://me@db/b?options=-c+x%3D1",
    connectTimeoutMS: 3000,
    ignoredParameters: ["hostaddr"],
  });
});

test.each([
  "postgres://me@/a?host=/run/postgresql&sslmode=require",
  "postgres://%2Frun%2Fpostgresql/a",
  "mysql://me@localhost/a?socket=/run/mysqld.sock",
])("%s is a socket, which needs no TLS", (address) => {
  expect(readAddress(address, ".").tls.tries).toEqual([false]);
});
