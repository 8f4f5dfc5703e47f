import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { chooseExample, settled, write } from "./browser";
import { expectMatch, expectTexts, expectTokens, lexerOf, pageTest } from "./page";

pageTest("typing in the text colours and lists its tokens", async (page) => {
  await write(page, "Text", "let");
  await expectTokens(page, ["Let let"]);
  await page.keyboard.type("s = 1.5?");
  await expectTokens(page, ["Name lets", "Operator =", "Number 1.5", "error ?"]);
  await expectTexts(page, "#text .token:not(.skip)", ["lets", "=", "1.5", "?"]);
  const colours = await page
    .locator("#text .token:not(.skip)")
    .evaluateAll((tokens) => tokens.map((it) => getComputedStyle(it).color));
  assert.equal(new Set(colours).size, 4);
});

pageTest("typing in the enum changes the tokens", async (page) => {
  await write(page, "Text", "ab");
  await write(page, "Enum", '#[derive(Lexer)] enum Token { #[regex("[a-z]")] Letter, ');
  await expectMatch(page, "#problems", /never closed/);
  await page.keyboard.type('#[token("ab")] Both }');
  await expectTokens(page, ["Both ab"]);
  await expectTexts(page, "#problems li", []);
});

pageTest("an error is marked at its place in the pattern, even after an emoji", async (page) => {
  await write(page, "Enum", lexerOf('// 🦀é\r\n#[regex("🦀[z-a]")] Wrong'));
  await expectTexts(page, ".cm-lintRange-error", ["z-a"]);
  await expectMatch(page, "#problems", /error in line 5/);
  await expectTokens(page, []);
  await expectMatch(page, "#stage-note", /no errors/);
});

pageTest("a warning leaves the lexer working", async (page) => {
  await write(page, "Text", "a");
  await write(page, "Enum", lexerOf('#[regex("[a-z]", priority = 9)] Letter, #[token("a")] Hidden'));
  await expectTexts(page, ".cm-lintRange-warning", ['"a"']);
  await expectTokens(page, ["Letter a"]);
});

pageTest("features are off, and another condition is an error", async (page) => {
  await write(page, "Text", "a");
  await write(page, "Enum", lexerOf('#[cfg(unix)] #[token("a")] Unix'));
  await expectMatch(page, "#problems", /depends on `unix`.*\nhelp: remove the condition$/);
  await write(page, "Enum", lexerOf('#[cfg(feature = "x")] #[token("a")] On, #[regex(".")] Any'));
  await expectTokens(page, ["Any a"]);
});

pageTest("a file may hold no lexer, or several", async (page) => {
  await write(page, "Text", "a");
  await write(page, "Enum", "");
  await expectMatch(page, "#problems", /no enum that derives/);
  await write(
    page,
    "Enum",
    `${lexerOf('#[token("a")] Outer')} mod inner { ${lexerOf('#[token("a")] Inner')} }`,
  );
  await expectTokens(page, ["Outer a"]);
  await page.getByLabel("Which enum").selectOption("inner::Token");
  await expectTokens(page, ["Inner a"]);
});

pageTest("tokens keep their places among emoji, CRLF and half a surrogate pair", async (page) => {
  await write(
    page,
    "Enum",
    lexerOf(String.raw`#[regex(r"[^a-z\r\n]")] Other, #[token("\r\n")] Crlf, #[regex("[a-z]+")] Word`),
  );
  await write(page, "Text", "🦀ab\r\né\ud83ecd");
  await expectTokens(page, ["Other 🦀", "Word ab", "Crlf ␍↵", "Other é", "Other �", "Word cd"]);
  await expectTexts(page, "#text .colour-2", ["ab", "cd"]);
});

pageTest("pointing at a token shows its rule and why it won", async (page) => {
  await page.locator("#text .token", { hasText: "letter" }).first().hover();
  await expectMatch(page, "#why", /Name letter.*longest match wins.*Let.*is shorter/);
  await expectTexts(page, "#source .winner", ['"[a-z]+"']);
  await page.getByRole("option", { name: "Let let" }).first().hover();
  await expectMatch(page, "#why", /Let let.*priority 6 wins over 2/);
  await expectTexts(page, "#source .winner", ['"let"']);
});

pageTest(
  "a long text has rows only for the tokens in sight, and the keyboard reaches the last",
  async (page) => {
    await write(page, "Text", `${"let x = 1\n".repeat(10_000)}last`);
    await expectTexts(page, "#count", ["40,001 tokens"]);
    await page.getByRole("listbox").press("Home");
    await expectMatch(page, "#why", /^Let let/);
    await page.keyboard.press("End");
    await expectTexts(page, "#tokens [aria-selected=true]", ["Name last"]);
    await expectTexts(page, "#text .selected", ["last"]);
    assert.ok((await page.locator("#tokens [role=option]").count()) < 40);
  },
);

pageTest("the menu has every language of the examples, and each lexes its sample", async (page) => {
  const titles = await page.locator("#examples option:not([hidden])").allTextContents();
  const sources = [];
  for (const title of titles) {
    await chooseExample(page, title);
    await expectTexts(page, "#problems li, #text .error", []);
    await expectMatch(page, "#count", /^[1-9]/);
    await page.getByRole("textbox", { name: "Enum" }).press("ControlOrMeta+a");
    await page.keyboard.press("ControlOrMeta+c");
    sources.push(await page.evaluate(() => navigator.clipboard.readText()));
  }
  for (const file of readdirSync("../examples/languages")) {
    assert.ok(
      sources.includes(readFileSync(`../examples/languages/${file}`, "utf8")),
      `${file} is not in the menu`,
    );
  }
});

pageTest("an exponential pattern gets the limit's message, and the next edit works", async (page) => {
  await write(page, "Text", "01");
  await write(page, "Enum", lexerOf('#[regex("[01]*1[01]{24}")] Huge'));
  await settled(page);
  await expectMatch(page, "#problems", /100,?000/);
  await write(page, "Enum", lexerOf('#[regex("[01]+")] Bits'));
  await expectTokens(page, ["Bits 01"]);
});
