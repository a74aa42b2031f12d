import { defineConfig } from "vitest/config";

// Tests run the compiler, tsc and the command; none of them asserts on time.
export default defineConfig({ test: { testTimeout: 300_000, hookTimeout: 300_000 } });
