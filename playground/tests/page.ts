// Gives each test a new tab, and fails it if the page throws or asks another host for anything.

import assert from "node:assert/strict";
import { after, test } from "node:test";
import type { Page } from "playwright-core";
import { serve } from "../scripts/serve";
import { launch, settled } from "./browser";

const server = await serve(0);
const browser = await launch();
after(() => Promise.all([browser.close(), server.close()]));

const context = await browser.newContext({
  viewport: { width: 1280, height: 800 },
  permissions: ["clipboard-read", "clipboard-write"],
});
const faults: string[] = [];
context.on("weberror", (error) => faults.push(String(error.error())));
context.on("dialog", (dialog) => faults.push(`a dialog: ${dialog.message()}`));
context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
context.on("request", (request) => request.url().startsWith(server.url) || faults.push(request.url()));

export function pageTest(name: string, body: (page: Page) => Promise<void>): void {
  test(name, async () => {
    faults.length = 0;
    try {
      const page = await context.newPage();
      await page.goto(server.url);
      await settled(page);
      await body(page);
      assert.deepEqual(faults, []);
    } finally {
      await Promise.all(context.pages().map((page) => page.close()));
    }
  });
}

/** Waits for the elements that a selector finds to have exactly these texts. */
export async function expectTexts(page: Page, selector: string, expected: string[]): Promise<void> {
  const wanted = [selector, JSON.stringify(expected)] as const;
  await page
    .waitForFunction(
      ([query, texts]) =>
        JSON.stringify([...document.querySelectorAll(query)].map((it) => it.textContent)) === texts,
      wanted,
    )
    .catch(async () => assert.deepEqual(await page.locator(selector).allTextContents(), expected));
}

/** Waits for an element's text to match. */
export async function expectMatch(page: Page, selector: string, pattern: RegExp): Promise<void> {
  await page
    .locator(selector, { hasText: pattern })
    .first()
    .waitFor()
    .catch(async () => assert.match((await page.locator(selector).allTextContents()).join("\n"), pattern));
}

export function expectTokens(page: Page, expected: string[]): Promise<void> {
  return expectTexts(page, "#tokens [role=option]", expected);
}

export function lexerOf(variants: string, options = ""): string {
  return `#[derive(Lexer)]\n${options}\nenum Token {\n${variants}\n}\n`;
}
