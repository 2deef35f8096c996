// pnpm corpus <folder> [--check <name>] [--match <text>]
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { Project } from "../support/project";
import { classCases } from "./checkClasses";
import { copyCases } from "./checkCopy";
import { entityCases } from "./checkEntities";
import { operationCases } from "./checkOperations";
import { frameworkCases, tableCases } from "./checkPresets";
import { pullCases } from "./checkPull";
import { roundTripCases } from "./checkRoundTrip";
import { serveCases } from "./checkServe";
import { siteCases } from "./checkSite";
import { storeCases } from "./checkStore";
import { typeCases } from "./checkTypes";

const CHECKS = {
  classes: classCases,
  "round-trip": roundTripCases,
  entities: entityCases,
  frameworks: frameworkCases,
  tables: tableCases,
  pull: pullCases,
  serve: serveCases,
  copy: copyCases,
  store: storeCases,
  operations: operationCases,
  site: siteCases,
  types: typeCases,
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    check: { type: "string", multiple: true },
    match: { type: "string", default: "" },
  },
});
const checks = values.check ?? Object.keys(CHECKS);
if (positionals.length === 0 || checks.some((check) => !(check in CHECKS))) {
  console.error(
    `Usage: pnpm corpus <folder>... [--check ${Object.keys(CHECKS).join("|")}] [--match <text>]`,
  );
  process.exit(2);
}

const totals = { passed: 0, failed: 0, refused: 0 };
for (const check of checks) {
  const cases = positionals.flatMap((folder) =>
    CHECKS[check](resolve(process.env.INIT_CWD ?? ".", folder)),
  );
  for (const { name, run, packages } of cases.filter((each) =>
    each.name.includes(values.match),
  )) {
    const project = new Project({}, packages);
    const { refused, failure, note } =
      (await run(project).catch((error) => ({ failure: error.message }))) ?? {};
    const outcome = failure ? "failed" : refused ? "refused" : "passed";
    totals[outcome]++;
    console.log(
      `${outcome.padEnd(8)}${check} ${name}${(failure ?? refused ?? note) ? `: ${failure ?? refused ?? note}` : ""}`,
    );
    project.remove();
  }
}
console.log(
  `${totals.passed} passed, ${totals.failed} failed, ${totals.refused} refused as invalid input`,
);
process.exitCode = totals.failed > 0 || totals.passed === 0 ? 1 : 0;
