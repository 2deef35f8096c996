import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { describeTours } from "./client.js";
import { createApi } from "./server.js";

const api = createApi({
  tours: [
    {
      kind: "Walk",
      title: "Old town",
      startsAt: new Date("2030-04-01"),
      metres: 3000,
    },
    {
      kind: "Walk",
      title: "Cliff path",
      startsAt: new Date("2030-06-01"),
      metres: 8500,
    },
    {
      kind: "Ride",
      title: "Lakes",
      startsAt: new Date("2030-06-08"),
      bikesLeft: 4,
    },
  ],
});
const server = createServer(api).listen(0, "127.0.0.1");
await once(server, "listening");

const { port } = server.address() as AddressInfo;
const lines = await describeTours(
  `http://127.0.0.1:${port}/graphql`,
  new Date("2030-05-01"),
);
console.log(lines.join("\n"));
server.close();
