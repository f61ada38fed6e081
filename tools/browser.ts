// Finds a Chromium for the browser tests and the screenshot, or installs one.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { createServer, type Server } from "node:net";
import { homedir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { type Browser, chromium } from "playwright-core";

const SETTING = "JURYRANK_BROWSER";
const CURE = `Install Chrome or Chromium, or set ${SETTING} to the full path of its program.`;
const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "microsoft-edge", "chrome.exe"];
// The tests need no network, and these keep the browser from trying it.
const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];
const TURN_PORT = 27_613;
const TURN_WAIT_MS = 8 * 60_000;

function usualPlaces(): string[] {
  const { PATH = "", PROGRAMFILES, LOCALAPPDATA, "PROGRAMFILES(X86)": PROGRAMFILES_X86 } = process.env;
  const onPath = PATH.split(delimiter).flatMap((folder) => (folder ? NAMES.map((name) => join(folder, name)) : []));
  const mac = ["/Applications", join(homedir(), "Applications")].flatMap((folder) =>
    ["Google Chrome", "Chromium", "Microsoft Edge"].map((app) => `${folder}/${app}.app/Contents/MacOS/${app}`),
  );
  const windows = [PROGRAMFILES, PROGRAMFILES_X86, LOCALAPPDATA].flatMap((folder) =>
    ["Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe"].flatMap((program) =>
      folder ? [join(folder, program)] : [],
    ),
  );
  return [...onPath, "/opt/google/chrome/chrome", ...mac, ...windows, chromium.executablePath()];
}

function run(command: string, ...args: string[]): boolean {
  console.error(`Installing a browser: ${command} ${args.join(" ")}`);
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  return spawnSync(command, args, { env, stdio: ["ignore", 2, 2] }).status === 0;
}

function installFromDebian(): void {
  if (process.getuid?.() !== 0 || !existsSync("/etc/debian_version")) return;
  run("apt-get", "update", "-qq");
  const quietly = ["-y", "-qq", "--no-install-recommends", "-o", "DPkg::Lock::Timeout=300"];
  run("apt-get", "install", ...quietly, "chromium", "fonts-liberation");
}

function installFromPlaywright(): void {
  const folder = dirname(createRequire(import.meta.url).resolve("playwright-core/package.json"));
  run(process.execPath, join(folder, "cli.js"), "install", "--no-shell", "chromium");
}

/**
 * Two test files must not install at once, nor one start a browser that the other has half installed. A port on
 * loopback serves as the lock: unlike a file, it is freed when its process is killed.
 */
async function takeTurn(): Promise<Server> {
  for (const deadline = Date.now() + TURN_WAIT_MS; Date.now() < deadline; await sleep(200)) {
    const server = createServer();
    const error = await new Promise<NodeJS.ErrnoException | undefined>((resolve) => {
      server.once("error", resolve).listen(TURN_PORT, "127.0.0.1", () => resolve(undefined));
    });
    if (!error) return server;
    if (error.code !== "EADDRINUSE") throw error;
  }
  throw new Error(`Port ${TURN_PORT}, the lock on installing a browser, stayed busy. ${CURE}`);
}

async function browserPath(): Promise<string> {
  const chosen = process.env[SETTING];
  if (chosen && !existsSync(chosen)) throw new Error(`${SETTING} is "${chosen}", which does not exist. ${CURE}`);
  if (chosen) return chosen;
  const find = () => usualPlaces().find((path) => existsSync(path));
  const turn = await takeTurn();
  try {
    for (const install of [installFromDebian, installFromPlaywright]) if (!find()) install();
    const found = find();
    if (!found) throw new Error(`No browser was found, and none could be installed. ${CURE}`);
    return found;
  } finally {
    turn.close();
  }
}

export async function launchBrowser(): Promise<Browser> {
  const executablePath = await browserPath();
  try {
    return await chromium.launch({ executablePath, args: FLAGS });
  } catch (cause) {
    throw new Error(`The browser at ${executablePath} did not start. ${CURE}`, { cause });
  }
}
