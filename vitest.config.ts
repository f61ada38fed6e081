import { defineConfig } from "vitest/config";

// The time-outs only catch a hang: speed is measured by the benchmark.
export default defineConfig({ test: { include: ["test/**/*.test.ts"], testTimeout: 180_000, hookTimeout: 600_000 } });
