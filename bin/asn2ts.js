#!/usr/bin/env node
/* global process, URL */
const main = new URL("../dist/bin/main.js", import.meta.url).href;

try {
  await import(main);
} catch (error) {
  if (error.code !== "ERR_MODULE_NOT_FOUND") throw error;
  const cause = error.url === main ? "asn2ts is not built" : error.message;
  const hint = "Run npm install, without --ignore-scripts: in a clone, that builds it too.";
  process.stderr.write(`error: ${cause}\n  ${hint}\n`);
  process.exitCode = 1;
}
