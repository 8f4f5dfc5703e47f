import assert from "node:assert/strict";
import { toFragment } from "../src/page/link";
import { chooseExample, chooseStage, settled, write } from "./browser";
import { expectMatch, expectTexts, expectTokens, lexerOf, pageTest } from "./page";

pageTest("a copied link opens the same enum and text in another tab", async (page) => {
  await write(page, "Enum", lexerOf(String.raw`#[token("🦀")] Crab, #[token("\r\n")] Crlf`));
  await write(page, "Text", "🦀\r\n🦀");
  await page.getByRole("button", { name: "Copy link" }).click();
  await expectTexts(page, "#share", ["Copied"]);
  const link = await page.evaluate(() => navigator.clipboard.readText());
  const other = await page.context().newPage();
  await other.goto(link);
  await expectTokens(other, ["Crab 🦀", "Crlf ␍↵", "Crab 🦀"]);
});

pageTest("a reload straight after a keystroke loses nothing", async (page) => {
  await write(page, "Text", "kep");
  await page.keyboard.type("t");
  await page.reload();
  await expectTokens(page, ["Name kept"]);
});

pageTest("the browser's Back button undoes the choice of an example", async (page) => {
  await write(page, "Text", "mine");
  await page.waitForURL(/#/);
  await chooseExample(page, "JSON");
  await page.goBack();
  await expectTokens(page, ["Name mine"]);
});

pageTest("a bad link says so, and costs the user nothing", async (page) => {
  const [home, whole] = [page.url(), await toFragment({ source: "enum", text: "text" })];
  const wrongShape = await toFragment(JSON.parse('{ "source": 1 }'));
  const huge = await toFragment({ source: "", text: "a".repeat(9_000_000) });
  await write(page, "Text", "mine");
  for (const fragment of ["#v1.%%%", "#other", whole.slice(0, -6), wrongShape, huge]) {
    await page.goto(home + fragment);
    await expectMatch(page, "#notice", /cannot be read/);
    await page.getByRole("button", { name: "Dismiss" }).click();
    await expectTokens(page, ["Name mine"]);
  }
  const other = await page.context().newPage();
  await other.goto(`${home}#v1.AAAA`);
  await expectMatch(other, "#notice", /cannot be read/);
  await expectMatch(other, "#tokens", /^Let let/);
});

pageTest("markup in a link stays text in every view", async (page) => {
  const markup = `<img/src=x/onerror=alert(1)>"]x[URL="x"]</text>&lt;`;
  const pattern = markup.replace(/[()[\]]/g, "\\$&");
  const source = lexerOf(
    `#[regex("[a-z]", followed_by = r#"${pattern}"#)] Before, #[regex(r#"<[^!]+|<b>"#)] Tag`,
  );
  await page.goto(page.url() + (await toFragment({ source, text: `a${markup}`, name: markup })));
  await expectTokens(page, ["Before a", `Tag ${markup}`]);
  await page.getByRole("checkbox", { name: /^Before/ }).check();
  await settled(page);
  assert.deepEqual(await page.locator("#graph text", { hasText: /^\(\?=/ }).allTextContents(), [
    `(?=${pattern})`,
  ]);
  const injected = page.locator("body :is(img:not(.cm-widgetBuffer), script, a, #why td b, #rules b)");
  for (const title of ["NFA", "Subsets", "Minimal DFA", "followpos", "Code"]) {
    await chooseStage(page, title);
    assert.equal(await injected.count(), 0, title);
  }
  await write(page, "Enum", lexerOf(`#[token(r#"${markup}"#)] One, #[token(r#"${markup}"#)] Other`));
  await expectMatch(page, "#problems", /<img\/src=x/);
  assert.equal(await injected.count(), 0);
});
