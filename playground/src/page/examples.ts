import c from "../../../examples/languages/c.rs";
import go from "../../../examples/languages/go.rs";
import javascript from "../../../examples/languages/javascript.rs";
import json from "../../../examples/languages/json.rs";
import lua from "../../../examples/languages/lua.rs";
import pretokenizer from "../../../examples/languages/pretokenizer.rs";
import python from "../../../examples/languages/python.rs";
import rust from "../../../examples/languages/rust.rs";
import first from "../../examples/first.rs";
import textbook from "../../examples/textbook.rs";
import cText from "../../examples/c.txt";
import firstText from "../../examples/first.txt";
import goText from "../../examples/go.txt";
import javascriptText from "../../examples/javascript.txt";
import jsonText from "../../examples/json.txt";
import luaText from "../../examples/lua.txt";
import pretokenizerText from "../../examples/pretokenizer.txt";
import pythonText from "../../examples/python.txt";
import rustText from "../../examples/rust.txt";
import textbookText from "../../examples/textbook.txt";
import type { Work } from "../protocol";

export const FIRST_EXAMPLE: Work = { source: first, text: firstText };

/** The menu, by title. */
export const EXAMPLES = new Map<string, Work>([
  ["Keywords and names", FIRST_EXAMPLE],
  ["The textbook's (a|b)*abb", { source: textbook, text: textbookText }],
  ["JSON", { source: json, text: jsonText }],
  ["C", { source: c, text: cText }],
  ["Go", { source: go, text: goText }],
  ["JavaScript", { source: javascript, text: javascriptText }],
  ["Lua", { source: lua, text: luaText }],
  ["Python", { source: python, text: pythonText }],
  ["Rust", { source: rust, text: rustText }],
  ["A language model's pre-tokenizer", { source: pretokenizer, text: pretokenizerText }],
]);
