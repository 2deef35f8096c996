// Preloaded into each measured server, so that its processor time can be looked up.
console.error(`pid ${process.pid}`);
