// Makes the README's picture: the built add-on in the playground, on the article's example with invented project names.
import { fileURLToPath } from "node:url";
import { articleCells } from "../src/jury/article.ts";
import { launchBrowser } from "./browser.ts";
import { openPlayground } from "./playground/driver.ts";
import { startPlayground } from "./playground/server.ts";

const PROJECTS = [
  "Solar oven",
  "Magnet train",
  "Bee hotel",
  "Paper bridge",
  "Salt crystals",
  "Water rocket",
  "Moss garden",
  "Volcano",
  "Lemon battery",
  "Wind turbine",
  "Robot arm",
];
const named = articleCells((number) => `Judge ${number}`).map((row) =>
  row.map((cell) => (typeof cell === "number" ? PROJECTS[cell - 1] : cell)),
);

const [browser, playground] = await Promise.all([launchBrowser(), startPlayground()]);
try {
  const page = await browser.newPage({ viewport: { width: 1100, height: 800 } });
  const file = await openPlayground(page, playground.url, { sheets: { Fair: named } });
  await file.clickMenu("Open the sidebar");
  const sidebar = await file.sidebar();
  await sidebar.getByRole("button", { name: "Rank", exact: true }).click();
  await sidebar.getByText("Written to the sheet").waitFor();
  await file.select("Ranking!A3");
  await page.mouse.move(0, 0);
  await page.waitForTimeout(500);
  await page.screenshot({ path: fileURLToPath(new URL("../docs/screenshot.png", import.meta.url)) });
} finally {
  await Promise.all([browser.close(), playground.close()]);
}
