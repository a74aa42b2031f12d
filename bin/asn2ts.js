#!/usr/bin/env node
/* global process, URL */
const main = new URL("../dist/bin/main.js", import.meta.url).href;

try {
  await import(main);
} catch (error) {
  if (error.code !== "ERR_MODULE_NOT_FOUND") throw error;
  const cause = error.url === main ? "asn2ts is not built" : error.message;
  process.stderr.write(`error: ${cause}\n  In its folder, run: npm install && npm run build\n`);
  process.exitCode = 1;
}
