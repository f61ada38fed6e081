// Acts on files as clasp 3 does, with a folder in place of Google: mock-clasp.mjs ACCOUNT_FOLDER ARGUMENTS…
import { appendFileSync, cpSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { parseArgs } from "node:util";

const [text, flag] = [{ type: "string" }, { type: "boolean" }];
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { project: text, type: text, title: text, json: flag, force: flag },
});
const [account, command] = positionals;
const has = (name) => existsSync(join(account, name));
const settingsPath = values.project ?? ".clasp.json";
const settings = existsSync(settingsPath) ? JSON.parse(readFileSync(settingsPath, "utf8")) : {};

appendFileSync(join(account, "log"), `${command}\n`);
if (has(`refuse-${command}`)) process.exit(1);
if (command === "show-authorized-user") console.log(JSON.stringify({ loggedIn: has("login") }, null, 2));
else if (command === "login") writeFileSync(join(account, "login"), "");
else if (!has("login")) process.exit(1);
else if (command === "create-script" && !settings.scriptId && values.type === "sheets") {
  writeFileSync("appsscript.json", "{}");
  writeFileSync(settingsPath, JSON.stringify({ scriptId: "SCRIPT", rootDir: "" }));
  console.log(JSON.stringify({ scriptId: "SCRIPT", parentId: "SHEET", files: ["appsscript.json"] }, null, 2));
} else if (command === "push" && values.force) {
  cpSync(join(dirname(settingsPath), settings.rootDir), join(account, settings.scriptId), { recursive: true });
} else process.exit(1);
