// The compiler leaves "@/" in the JavaScript that it writes.
const Module = require("node:module");

const resolve = Module._resolveFilename;
Module._resolveFilename = (request, ...rest) =>
  resolve(request.replace(/^@\//, `${__dirname}/dist/`), ...rest);
