import { readFileSync } from "node:fs";
import { join } from "node:path";
import { mustCompile } from "../support/compile";
import { loadDump } from "../support/loadDump";
import { newDatabase, runSql } from "../support/newDatabase";
import { cli, fixture, repository } from "../support/project";
import { startProgram } from "../support/runningServer";
import { ALBUMS } from "./inputs";
import { installPeers, peer } from "./installPeers";
import { postmasterOf, repeat, takeTurn } from "./load";
import { median } from "./measure";
import { get, graphql, onPostgres } from "./onPostgres";

const TRACK = "{ trackId name composer milliseconds unitPrice }";
const FIELDS = `{ albumId title artist { artistId name } tracks ${TRACK} }`;
const OURS = graphql(`{ albums(take: 50) ${FIELDS} }`);

/** Each contender's arguments to Node, before the database's address, and its request. The first is the measure of the others. */
const CONTENDERS = {
  "PostGraphile 4": [
    [peer("postgraphile/server.cjs")],
    graphql(
      `{ allAlbumsList(first: 50) { albumId title artistByArtistId { artistId name } tracksByAlbumIdList ${TRACK} } }`,
    ),
  ],
  "generated Nest": [["nestjs/application.mjs", "nestjs"], OURS],
  "generated Nest, with Apollo's cache control": [
    ["nestjs/application.mjs", "--cache-control", "nestjs"],
    OURS,
  ],
  "generated TypeGraphQL": [
    ["type-graphql/application.mjs", "type-graphql"],
    OURS,
  ],
  "`serve`": [[cli, "serve", "sdl", "--port", "0", "--database"], OURS],
  REST: [[peer("ourRest.mjs")], get("/albums?take=50")],
  "nestjs-query": [
    [peer("nestjsQuery/server.cjs")],
    graphql(
      `{ albums(paging: { limit: 50 }, sorting: [{ field: albumId, direction: ASC }]) { nodes ${FIELDS} } }`,
    ),
  ],
  "@dataui/crud, by REST": [
    [peer("dataui/server.cjs")],
    get("/albums?limit=50&page=1&sort=albumId,ASC"),
  ],
};

const WARM_UP_REQUESTS = 500;

/** The albums, artists and tracks in an answer, whatever its layout. */
function rowsIn(text) {
  const rows = [];
  JSON.parse(text, (_, row) => {
    if (row?.milliseconds)
      rows.push([
        row.trackId,
        row.name,
        row.composer,
        row.milliseconds,
        +row.unitPrice,
      ]);
    else if (row?.title) rows.push([row.albumId, row.title]);
    else if (row?.artistId) rows.push([row.artistId, row.name]);
    return row;
  });
  return rows.map(String).sort();
}

async function targetOf(name, { url, greeting }, { path, ...options }) {
  const request = { url: url + path, ...options };
  const text = await (await fetch(request.url, request)).text();
  const rows = rowsIn(text);
  if (rows.length === 0)
    throw new Error(`${name} answers with ${text.slice(0, 400)}`);
  const pid = Number(/^pid (\d+)/m.exec(greeting)[1]);
  return { name, pid, request, rows, bytes: Buffer.byteLength(text) };
}

/** The targets take turns, so that a slow spell of the machine hits them all. */
async function race(title, targets, postmaster, rounds) {
  const turns = targets.map(() => []);
  for (let round = 0; round < rounds; round++)
    for (const [index, target] of targets.entries())
      turns[index].push(await takeTurn(target, postmaster));
  const totals = turns.map((own) =>
    own.map(({ server, database }) => server + database),
  );
  console.log(
    `\n### ${title}\n\n| | rows | CPU per request | multiple | least and most | of it the database | requests per second |\n|${" --- |".repeat(7)}`,
  );
  for (const [index, { name, rows }] of targets.entries()) {
    const [own, total] = [turns[index], totals[index]];
    const cells = [
      name,
      rows.length,
      `${median(total).toFixed(1)} ms`,
      (median(total) / median(totals[0])).toFixed(2),
      `${Math.min(...total).toFixed(1)} to ${Math.max(...total).toFixed(1)} ms`,
      `${median(own.map(({ database }) => database)).toFixed(1)} ms`,
      median(own.map(({ rate }) => rate)).toFixed(0),
    ];
    console.log(`| ${cells.join(" | ")} |`);
  }
}

/** The applications that the crud preset writes for a pulled database, each in the folder of its framework's name. */
function buildApplications(project, address) {
  project.mustRun("pull", address, "--to", "sdl", "--out", "sdl");
  project.write({
    "crud.graphql": project
      .read("sdl/schema.graphql")
      .replace(/^type (Album|Artist|Track)\b/gm, "$& @crud"),
  });
  for (const name of ["nestjs", "type-graphql"]) {
    project.mustRun(
      ...`generate crud.graphql --out ${name}/src --preset typeorm,${name},crud --import-extension js`.split(
        " ",
      ),
    );
    mustCompile(project, `${name}/src`, "esm", {
      types: ["node"],
      outDir: project.path(`${name}/esm`),
    });
    project.write({
      [`${name}/package.json`]: '{ "type": "module" }',
      [`${name}/application.mjs`]: readFileSync(fixture("api/application.mjs")),
    });
  }
}

/** `dump` is Chinook's file for PostgreSQL. Without it, the rows are made up. */
export async function raceApis(rounds, dump) {
  for (const folder of ["dataui", "nestjsQuery", "postgraphile"])
    installPeers(folder);
  await onPostgres(async (project) => {
    const address = await (dump
      ? loadDump(project, "postgres", dump)
      : newDatabase(project, "postgres", ALBUMS));
    buildApplications(project, address);
    const probe = join(repository, "packages/dev/bench/tellPid.cjs");
    const [servers, targets] = [{}, []];
    try {
      for (const [name, [args, request]] of Object.entries(CONTENDERS)) {
        servers[name] = await startProgram(project, [
          "--require",
          probe,
          ...args,
          address,
        ]);
        targets.push(await targetOf(name, servers[name], request));
        if (String(targets.at(-1).rows) !== String(targets[0].rows))
          throw new Error(`${name} answers with other rows.`);
      }
      // Else autovacuum would do this during somebody's turn.
      await runSql(address, "VACUUM ANALYZE");
      for (const target of targets)
        await repeat(target, (count) => count < WARM_UP_REQUESTS);
      const postmaster = await postmasterOf(address);
      await race(
        "50 albums with their artist and tracks",
        targets,
        postmaster,
        rounds,
      );
      const sizes = [30, 300].map((take) =>
        targetOf(`${take} albums`, servers.REST, get(`/albums?take=${take}`)),
      );
      await race(
        "Ten times the rows, by REST",
        await Promise.all(sizes),
        postmaster,
        rounds,
      );
    } finally {
      for (const server of Object.values(servers)) await server.stop();
    }
  });
}
