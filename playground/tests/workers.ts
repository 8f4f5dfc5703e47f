import { write } from "./browser";
import { expectMatch, expectTokens, lexerOf, pageTest } from "./page";
import type { Page, Worker } from "playwright-core";

function lexingWorker(page: Page): Worker {
  return page.workers().find((worker) => worker.url().endsWith("lexing.js"))!;
}

pageTest("a stuck worker gives way to the next edit", async (page) => {
  await write(page, "Text", "a");
  await expectTokens(page, ["Name a"]);
  await lexingWorker(page).evaluate("TextDecoder.prototype.decode = () => { for (;;); }; 0");
  await page.keyboard.type("b");
  await write(page, "Enum", lexerOf('#[token("ab")] Both'));
  await expectTokens(page, ["Both ab"]);
});

pageTest("a worker's crash is reported, and the next edit works", async (page) => {
  await write(page, "Text", "a");
  await expectMatch(page, "#why", /^Name a(?!r)/);
  await lexingWorker(page).evaluate("TextDecoder.prototype.decode = () => { throw Error('no memory'); }; 0");
  await page.keyboard.type("b");
  await expectMatch(page, "#problems", /gave up: no memory/);
  await page.keyboard.type("c");
  await expectTokens(page, ["Name abc"]);
});
