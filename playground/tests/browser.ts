// Drives the built page in headless Chromium.

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium, type Page } from "playwright-core";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];

export function launch(): Promise<Browser> {
  const onPath = (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const executablePath = process.env.CHROMIUM ?? onPath.find((path) => existsSync(path));
  if (!executablePath)
    throw new Error("Chromium is not on the PATH. Install it, or set CHROMIUM to its path.");
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}

/** Waits until the tokens and the picture are those of what has been typed. */
export async function settled(page: Page): Promise<void> {
  await page.waitForFunction(() =>
    ["tokens", "picture"].every((id) => document.getElementById(id)?.ariaBusy === "false"),
  );
}

/** Pastes over all that an editor holds. */
export async function write(page: Page, editor: "Enum" | "Text", content: string): Promise<void> {
  const box = page.getByRole("textbox", { name: editor, exact: true });
  await box.press("ControlOrMeta+a");
  await box.evaluate((target, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    target.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  }, content);
}

export async function chooseExample(page: Page, title: string): Promise<void> {
  const before = page.url();
  await page.getByLabel("Example").selectOption(title);
  await page.waitForURL((url) => url.href !== before);
  await settled(page);
}

export async function chooseStage(page: Page, title: string): Promise<void> {
  await page.getByRole("tab", { name: title, exact: true }).click();
  await settled(page);
}
