// Times a keystroke, from its event to the frame that shows its tokens, with the Rust example on 100 kB.

import { readdirSync, readFileSync } from "node:fs";
import type { Page } from "playwright-core";
import { chooseExample, launch, settled, write } from "../tests/browser";
import { serve } from "./serve";

const BYTES = 100_000;
const KEYSTROKES = 30;
/** A brisk typist's. */
const PAUSE_MS = 100;
const SOURCES = "../lexer-derive/automata/src/construct";

async function timeKey(page: Page, key: string): Promise<number> {
  const timing = await page.evaluateHandle(() => ({
    done: new Promise<number>((resolve) => {
      const list = document.getElementById("tokens")!;
      let pressed = 0;
      addEventListener("keydown", (event) => (pressed = event.timeStamp), { once: true, capture: true });
      new MutationObserver((_, observer) => {
        if (list.ariaBusy === "true") return;
        observer.disconnect();
        requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - pressed)));
      }).observe(list, { attributeFilter: ["aria-busy"] });
    }),
  }));
  await page.keyboard.press(key);
  return timing.evaluate((it) => it.done);
}

async function report(page: Page, place: string): Promise<void> {
  const times = [];
  for (let stroke = 0; stroke < KEYSTROKES; stroke++) {
    times.push(await timeKey(page, stroke % 2 ? "Backspace" : "x"));
    // An enum with an error would be answered sooner.
    if (await page.locator("#problems .error").count()) throw new Error("the keystroke broke the enum");
    await page.waitForTimeout(PAUSE_MS);
  }
  times.sort((one, other) => one - other);
  const [median, slowest] = [times[KEYSTROKES / 2], times.at(-1)].map((time) => time?.toFixed(0));
  console.log(`A keystroke in ${place}: median ${median} ms, slowest of ${KEYSTROKES} ${slowest} ms`);
}

const [server, browser] = await Promise.all([serve(0), launch()]);
try {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  await page.goto(server.url);
  await settled(page);
  await chooseExample(page, "Rust");
  const rust = readdirSync(SOURCES).map((file) => readFileSync(`${SOURCES}/${file}`, "utf8"));
  await write(page, "Text", rust.join("").repeat(2).slice(0, BYTES));
  await settled(page);
  console.log(`${BYTES / 1000} kB of Rust, ${await page.locator("#count").textContent()}`);
  await page.keyboard.press("ControlOrMeta+Home");
  await report(page, "the text");

  // Into the last rule's literal, which is `"%"`.
  await page.getByRole("textbox", { name: "Enum" }).press("ControlOrMeta+End");
  for (const key of ["ArrowUp", "ArrowUp", "ArrowUp", "End", "ArrowLeft", "ArrowLeft", "ArrowLeft"]) {
    await page.keyboard.press(key);
  }
  await report(page, "the enum");
} finally {
  await Promise.all([browser.close(), server.close()]);
}
