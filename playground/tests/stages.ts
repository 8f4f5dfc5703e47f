import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import { chooseExample, chooseStage, write } from "./browser";
import { expectMatch, expectTexts, lexerOf, pageTest } from "./page";

const TEXTBOOK = "The textbook's (a|b)*abb";

/** The first line of a state's label is its number. Graphviz draws the states in an order of its own. */
async function expectLit(page: Page, states: number[]): Promise<void> {
  const numbers = page.locator("#graph .current text:first-of-type");
  for (const state of states) await numbers.getByText(String(state), { exact: true }).waitFor();
  assert.equal(await numbers.count(), states.length);
}

pageTest("each stage of (a|b)*abb is the textbook's", async (page) => {
  await chooseExample(page, TEXTBOOK);
  for (const [title, size] of Object.entries({ NFA: 11, Subsets: 5, "Minimal DFA": 4, followpos: 6 })) {
    await chooseStage(page, title);
    assert.equal(await page.locator("#graph [data-state]").count(), size, title);
  }
  await expectTexts(page, "#table td:nth-child(3)", ["{0, 1, 2}", "{0, 1, 2}", "{3}", "{4}", "{5}", "{}"]);
  await chooseStage(page, "Subsets");
  await expectTexts(page, "#table tr:first-child td", ["0", "{0, 1, 2, 4, 7}", ""]);
  await chooseStage(page, "Code");
  await expectMatch(page, "#code", /impl<'s> ::lexer_runtime::Lexer<'s> for Token/);
});

pageTest("stepping lights up the current states in each stage", async (page) => {
  await chooseExample(page, TEXTBOOK);
  await expectLit(page, [0]);
  for (const state of [1, 2, 1, 2, 3]) {
    await page.getByRole("button", { name: "Step" }).click();
    await expectLit(page, [state]);
  }
  await expectMatch(page, "#step-note", /The text ends. The lexer yields Abb/);
  await page.getByRole("button", { name: "Back" }).click();
  await expectTexts(page, "#tape mark", ["abab"]);
  for (const [title, states] of Object.entries({
    NFA: [1, 2, 4, 5, 6, 7, 9],
    Subsets: [3],
    followpos: [0, 1, 2, 4],
  })) {
    await chooseStage(page, title);
    await expectLit(page, states);
  }
  await expectTexts(page, "#table .current td:first-child", ["0", "1", "2", "4"]);
});

pageTest("stepping falls back to the last match, and goes on into the next token", async (page) => {
  await write(page, "Text", "1.x");
  await page.getByRole("option", { name: "Number 1", exact: true }).click();
  await page.getByRole("button", { name: "Step" }).dblclick();
  await expectMatch(page, "#step-note", /falls back.*yields Number/);
  await page.getByRole("button", { name: "Step" }).click();
  await expectTexts(page, "#tokens [aria-selected=true]", ["error ."]);
  await page.getByRole("button", { name: "Back" }).click();
  await expectTexts(page, "#tape mark", ["1."]);
});

pageTest("a large automaton gives a note, and then the rules that are picked", async (page) => {
  await chooseExample(page, "Python");
  await expectMatch(page, "#stage-note", /too large/);
  assert.equal(await page.locator("#graph svg").count(), 0);
  await page.getByRole("button", { name: /Draw only the selected token's rule/ }).click();
  await expectMatch(page, "#graph", /KwDef/);
  await page.getByRole("checkbox", { name: /^Comment/ }).check();
  await expectMatch(page, "#graph", /Comment/);
  await page.getByRole("button", { name: "All rules" }).click();
  await expectMatch(page, "#stage-note", /too large/);
});

pageTest("followpos says what it cannot express", async (page) => {
  await write(page, "Enum", lexerOf('#[regex("a.*?b")] Lazy'));
  await chooseStage(page, "followpos");
  await expectMatch(page, "#stage-note", /cannot express lazy quantifiers.*Lazy/);
});
