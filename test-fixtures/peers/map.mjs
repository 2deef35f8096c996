export default { own: "./scopes.cjs" };
