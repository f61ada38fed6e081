// Installs what a script needs, so that each npm script works on a fresh clone. It can import nothing but Node itself.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";

const root = new URL("../", import.meta.url);
const manifestOf = (folder) => JSON.parse(readFileSync(new URL(`${folder}package.json`, root), "utf8"));

function installed([name, version]) {
  try {
    return manifestOf(`node_modules/${name}/`).version === version;
  } catch {
    return false;
  }
}

const runtimeOnly = process.argv.includes("--runtime");
const { dependencies, devDependencies } = manifestOf("");
if (!Object.entries({ ...dependencies, ...(runtimeOnly ? {} : devDependencies) }).every(installed)) {
  // npm's report goes to standard error, so that the output of `npm start` can be piped.
  const command = `npm ci --no-audit --no-fund ${runtimeOnly ? "--omit=dev" : "--include=dev"}`;
  process.exit(spawnSync(command, { cwd: root, shell: true, stdio: ["ignore", 2, 2] }).status ?? 1);
}
