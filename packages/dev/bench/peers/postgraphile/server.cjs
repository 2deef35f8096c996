const { createServer } = require("node:http");
const { postgraphile } = require("postgraphile");
const { announce } = require("../albumEntities.cjs");

const server = createServer(
  postgraphile(process.argv[2], "public", {
    simpleCollections: "only",
    disableQueryLog: true,
  }),
);
server.listen(0, "127.0.0.1", () => announce(server));
