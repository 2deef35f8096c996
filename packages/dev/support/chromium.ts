import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { onTestFinished } from "vitest";

/** The one on the path. It is closed after the test. */
export async function launchChromium() {
  const browser = await chromium.launch({
    executablePath: process.env.PATH.split(delimiter)
      .map((folder) => join(folder, "chromium"))
      .find(existsSync),
  });
  onTestFinished(() => browser.close());
  return browser;
}

/** Set SCREENSHOTS to a folder to look at the pages. */
export const screenshot = (page, name) =>
  process.env.SCREENSHOTS &&
  page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`) });
