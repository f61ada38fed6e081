import axe from "axe-core";
import { afterAll, afterEach, expect } from "vitest";
import { launchBrowser } from "../../tools/browser.ts";
import { openPlayground } from "../../tools/playground/driver.ts";
import { startPlayground } from "../../tools/playground/server.ts";

const [browser, playground] = await Promise.all([launchBrowser(), startPlayground()]);
afterAll(() => Promise.all([browser.close(), playground.close()]));

const faults = [];
afterEach(async () => {
  for (const context of browser.contexts()) await context.close();
  expect(faults.splice(0)).toEqual([]);
});

const OPEN = { en: "Open the sidebar", fr: "Ouvrir le panneau" };

/** Opens the playground and the sidebar, and gives the gestures of someone using them. */
export async function volunteer({ sheets, lang = "en", menu = OPEN[lang], before } = {}) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 900 } });
  page.setDefaultTimeout(60_000);
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("dialog", (dialog) => faults.push(`a script ran: ${dialog.message()}`) && dialog.dismiss());
  const file = await openPlayground(page, playground.url, { sheets, lang });
  await before?.(file);
  await file.clickMenu(menu);
  const frame = await file.sidebar();
  const panel = frame.locator("main");
  const button = (name) => panel.getByRole("button", { name, exact: true });
  return {
    page,
    file,
    frame,
    panel,
    button,
    click: (name) => button(name).click(),
    tab: (name) => panel.getByRole("tab", { name }).click(),
    unfold: (name) => panel.locator("summary", { hasText: name }).first().click(),
    field: (name) => panel.getByLabel(name, { exact: typeof name === "string" }).filter({ visible: true }),
    sees: (words) => panel.getByText(words).filter({ visible: true }).first().waitFor(),
    podium: () => panel.locator(".podium b").allTextContents(),
    /** Checks the screen for accessibility and width. With JURYRANK_SCREENS set to a folder, it saves a picture there. */
    async look(name) {
      await frame.evaluate(axe.source);
      const { violations } = await frame.evaluate("axe.run()");
      expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
      expect(await frame.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(300);
      if (!process.env.JURYRANK_SCREENS) return;
      const height = await frame.evaluate(() => document.body.scrollHeight);
      await page.setViewportSize({ width: 1280, height: Math.max(900, height + 120) });
      await page.screenshot({ path: `${process.env.JURYRANK_SCREENS}/${lang}-${name}.png` });
    },
  };
}
