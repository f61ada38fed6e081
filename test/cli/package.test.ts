import { execFileSync, execSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { expect, onTestFinished, test } from "vitest";

test("no script makes npm prepare the package, which would break a global install from git", () => {
  const { scripts } = JSON.parse(readFileSync("package.json", "utf8"));
  expect(
    ["build", "prepare", "prepack", "preinstall", "install", "postinstall"].filter((name) => scripts[name]),
  ).toEqual([]);
});

test("the packed files rank a file outside the checkout, with the declared dependencies alone", () => {
  const folder = mkdtempSync(join(tmpdir(), "juryrank-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [{ files }] = JSON.parse(execSync("npm pack --dry-run --json", { encoding: "utf8" }));
  const paths = files.map(({ path }) => path);
  expect(paths.filter((path) => !path.startsWith("dist/")).sort()).toEqual(["LICENSE", "README.md", "package.json"]);
  for (const path of paths) cpSync(path, join(folder, path));
  const { bin, dependencies } = JSON.parse(readFileSync("package.json", "utf8"));
  mkdirSync(join(folder, "node_modules"));
  for (const name of Object.keys(dependencies))
    symlinkSync(resolve("node_modules", name), join(folder, "node_modules", name), "junction");
  writeFileSync(join(folder, "fair.csv"), "Judge 1,Judge 2\nKite,Kite\nBees,Bees\n");
  const printed = execFileSync(process.execPath, [bin.juryrank, "fair.csv", "--format", "csv"], {
    cwd: folder,
    encoding: "utf8",
  });
  expect(printed).toContain("1,Kite,1,2,\n2,Bees,2,2,");
});
