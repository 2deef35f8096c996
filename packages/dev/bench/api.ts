import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { mustCompile } from "../support/compile";
import { loadDump } from "../support/loadDump";
import { newDatabase, runSql } from "../support/newDatabase";
import { fixture, Project } from "../support/project";
import { startProgram, startServe } from "../support/runningServer";
import { startServers } from "../support/servers";
import { ALBUMS } from "./inputs";
import { installPeers, peer } from "./installPeers";
import { median } from "./measure";

const TRACK = "{ trackId name composer milliseconds unitPrice }";
const ours = (take) =>
  `{ albums(take: ${take}) { albumId title artist { artistId name } tracks ${TRACK} } }`;
const get = (path) => ({ path });
const post = (query) => ({
  path: "/graphql",
  method: "POST",
  headers: { "content-type": "application/json" },
  body: JSON.stringify({ query }),
});

/** Prints requests per second, once all contenders are seen to answer with the same tracks. */
async function raceServers(title, contenders, rounds, isSameWork = true) {
  const autocannon = createRequire(peer("dataui/package.json"))("autocannon");
  const targets = Object.entries(contenders).map(
    ([name, [{ url }, { path, ...request }]]) => ({
      name,
      request: { url: url + path, ...request },
      rates: [],
    }),
  );
  for (const target of targets) {
    const text = await (await fetch(target.request.url, target.request)).text();
    target.tracks = text.match(/"milliseconds":/g)?.length;
    if (!target.tracks || (isSameWork && target.tracks !== targets[0].tracks))
      throw new Error(`${target.name} answers with ${text.slice(0, 400)}`);
  }
  for (let round = 0; round <= rounds; round++)
    for (const { name, request, rates } of targets) {
      const result = await autocannon({
        ...request,
        connections: 8,
        duration: 4,
      });
      if (result.non2xx + result.errors > 0)
        throw new Error(`Requests to ${name} failed.`);
      if (round > 0) rates.push(result.requests.total / result.duration);
    }
  console.log(
    `\n### ${title}\n\n| | tracks | requests per second | ratio |\n| --- | --- | --- | --- |`,
  );
  for (const { name, tracks, rates } of targets)
    console.log(
      `| ${name} | ${tracks} | ${median(rates).toFixed(0)} | ${(median(targets[0].rates) / median(rates)).toFixed(2)} |`,
    );
}

/** The application that the crud preset writes for a pulled database. */
function buildNestApplication(project, address) {
  project.mustRun("pull", address, "--to", "sdl", "--out", "sdl");
  project.write({
    "crud.graphql": project
      .read("sdl/schema.graphql")
      .replace(/^type (Album|Artist|Track)\b/gm, "$& @crud"),
    "application.mjs": readFileSync(fixture("api/application.mjs"), "utf8"),
  });
  project.mustRun(
    ..."generate crud.graphql --out src --preset typeorm,nestjs,crud --import-extension js".split(
      " ",
    ),
  );
  mustCompile(project, "src", "esm", { types: ["node"] });
}

/** `dump` is Chinook's file for PostgreSQL. Without it, the rows are made up. */
export async function raceApis(rounds, dump) {
  for (const folder of ["dataui", "nestjsQuery", "postgraphile"])
    installPeers(folder);
  Object.assign(process.env, { NODE_ENV: "production", TZ: "UTC" });
  const project = new Project();
  const stops = [await startServers()];
  const kept = (server) => (stops.unshift(server.stop), server);
  try {
    const address = await (dump
      ? loadDump(project, "postgres", dump)
      : newDatabase(project, "postgres", ALBUMS));
    await runSql(address, "ANALYZE");
    const start = async (...args) =>
      kept(await startProgram(project, [...args, address]));

    const rest = await start(peer("ourRest.mjs"));
    await raceServers(
      "50 albums with their artist and tracks, by REST",
      {
        Schemawright: [rest, get("/albums?take=50")],
        "@dataui/crud": [
          await start(peer("dataui/server.cjs")),
          get("/albums?limit=50&page=1&sort=albumId,ASC"),
        ],
      },
      rounds,
    );

    buildNestApplication(project, address);
    const served = kept(
      await startServe(project, "sdl", "--database", address),
    );
    await raceServers(
      "The same by GraphQL",
      {
        serve: [served, post(ours(50))],
        "a generated Nest application": [
          await start("application.mjs", "nestjs"),
          post(ours(50)),
        ],
        "nestjs-query": [
          await start(peer("nestjsQuery/server.cjs")),
          post(
            `{ albums(paging: { limit: 50 }, sorting: [{ field: albumId, direction: ASC }]) { nodes { albumId title artist { artistId name } tracks ${TRACK} } } }`,
          ),
        ],
        "PostGraphile 4": [
          await start(peer("postgraphile/server.cjs")),
          post(
            `{ allAlbumsList(first: 50) { albumId title artistByArtistId { artistId name } tracksByAlbumIdList ${TRACK} } }`,
          ),
        ],
      },
      rounds,
    );

    await raceServers(
      "Ten times the rows, by REST",
      {
        "30 albums": [rest, get("/albums?take=30")],
        "300 albums": [rest, get("/albums?take=300")],
      },
      rounds,
      false,
    );
  } finally {
    for (const stop of stops) await stop();
    project.remove();
  }
}
