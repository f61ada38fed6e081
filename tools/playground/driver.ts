// Drives the playground from a test or the screenshot script. An address is `A1:B2` or `Sheet!A1:B2`.
import type { Frame, Page } from "playwright-core";
import type { Language } from "../../src/text/language.ts";
import type { Grid } from "../stand-in/index.ts";
import type { Controls } from "./page/controls.ts";

type Remote = {
  [Name in keyof Controls]: (...args: Parameters<Controls[Name]>) => Promise<Awaited<ReturnType<Controls[Name]>>>;
};

export interface Driver extends Remote {
  /** Clicks an item of the add-on's menu, and waits for its work. */
  clickMenu(label: string): Promise<void>;
  /** The open sidebar's frame, once it has loaded. */
  sidebar(): Promise<Frame>;
  /** Types into a cell by keyboard, then presses Enter. */
  type(address: string, text: string): Promise<void>;
}

/** Opens the playground on these sheets, or else on the article's example. */
export async function openPlayground(
  page: Page,
  url: string,
  { sheets, lang = "en" }: { sheets?: Record<string, Grid>; lang?: Language } = {},
): Promise<Driver> {
  await page.goto(`${url}?lang=${lang}&driven`);
  await page.waitForFunction(() => "startPlayground" in window);
  const controls = await page.evaluateHandle((given) => window.startPlayground(given), sheets);
  const names = await controls.evaluate((all) => Object.keys(all) as (keyof Controls)[]);
  const remoteCall =
    (name: keyof Controls) =>
    (...args: unknown[]) =>
      controls.evaluate((all, call) => Reflect.apply(all[call.name], all, call.args), { name, args });
  const remote = Object.fromEntries(names.map((name) => [name, remoteCall(name)])) as Remote;
  return {
    ...remote,
    async clickMenu(label) {
      await page.locator("#menu-button").click();
      await page.locator("#menu").getByRole("button", { name: label, exact: true }).click();
      // Or the pointer would rest on the toolbar under the menu, and raise a tooltip.
      await page.mouse.move(0, 0);
      await remote.idle();
    },
    async sidebar() {
      const frame = await (await page.waitForSelector("#sidebar iframe[data-loaded]")).contentFrame();
      if (!frame) throw new Error("The sidebar closed.");
      return frame;
    },
    async type(address, text) {
      await remote.select(address);
      await remote.focusGrid();
      await page.keyboard.press("Delete");
      if (text !== "") {
        await page.keyboard.type(text, { delay: 20 });
        await page.keyboard.press("Enter");
      }
      await remote.idle();
    },
  };
}
