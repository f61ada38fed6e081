import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { deploy } from "./deploy.ts";

function confirm(message: string): Promise<boolean> {
  const terminal = createInterface({ input: process.stdin, output: process.stdout });
  return new Promise((resolve) => {
    terminal.once("close", () => resolve(false));
    terminal.question(message, () => {
      resolve(true);
      terminal.close();
    });
  });
}

try {
  await deploy({
    root: fileURLToPath(new URL("../../", import.meta.url)),
    build: ["--import", "tsx", "tools/build.ts"],
    clasp: [fileURLToPath(new URL("../../node_modules/@google/clasp/build/src/index.js", import.meta.url))],
    say: console.log,
    confirm,
  });
} catch (error) {
  console.error(`\n${(error as Error).message}`);
  process.exitCode = 1;
}
