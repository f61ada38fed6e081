import { expect, it, onTestFinished, vi } from "vitest";
import { launchBrowser } from "../../tools/browser.ts";

it.each([
  ["/no/such/browser", "does not exist"],
  [process.execPath, "did not start"],
])("fails with the cure when the chosen browser is unusable (%#)", async (path, cause) => {
  vi.stubEnv("JURYRANK_BROWSER", path);
  onTestFinished(() => void vi.unstubAllEnvs());
  await expect(launchBrowser()).rejects.toThrow(new RegExp(`${cause}.*set JURYRANK_BROWSER`));
});
