import assert from "node:assert/strict";
import { chooseExample } from "./browser";
import { expectMatch, expectTexts, pageTest } from "./page";

pageTest("the Tab key reaches every panel, and none traps it", async (page) => {
  const reached = new Set<string | undefined>();
  for (let press = 0; press < 25; press++) {
    await page.keyboard.press("Tab");
    reached.add(await page.evaluate(() => document.activeElement?.closest("[id]")?.id));
  }
  const wanted = [
    "examples",
    "share",
    "source",
    "text",
    "why",
    "tokens",
    "tab-minimal",
    "graph",
    "rules",
    "step",
  ];
  assert.deepEqual(
    wanted.filter((id) => !reached.has(id)),
    [],
  );
});

pageTest("arrow keys choose a token and a stage", async (page) => {
  await page.getByRole("listbox").press("ArrowDown");
  await expectMatch(page, "#why", /^Name letter/);
  await page.getByRole("textbox", { name: "Text" }).press("End");
  await page.keyboard.press("ArrowLeft");
  await expectMatch(page, "#why", /^Number 2.5/);
  await page.getByRole("tab", { selected: true }).press("ArrowLeft");
  await expectTexts(page, "#table th", ["State", "NFA states", "Accepts"]);
});

pageTest("the page follows a dark theme, and fits a narrow screen", async (page) => {
  const ink = (): Promise<string> =>
    page
      .locator("#graph text")
      .first()
      .evaluate((it) => getComputedStyle(it).fill);
  const light = await ink();
  await page.emulateMedia({ colorScheme: "dark" });
  assert.notEqual(await ink(), light);
  await page.setViewportSize({ width: 340, height: 700 });
  await chooseExample(page, "Rust");
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 340);
});
