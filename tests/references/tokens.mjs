// Answers each text on stdin with the tokens that acorn's parser reads. src/reference.rs has the protocol.

import { parse } from "acorn";

/** @type {Record<string, string>} */
const CLASSES = { name: "name", privateId: "name", num: "number", string: "string", regexp: "regex" };
const EXEMPT = ["template", "invalidTemplate", "eof"];

/** @type {(text: string, sourceType: "module" | "script") => string} */
function tokens(text, sourceType) {
  /** @type {import("acorn").Token[]} */
  const onToken = [];
  parse(text, { ecmaVersion: 2023, sourceType, onToken });
  let [units, bytes] = [0, 0];
  /** @type {(index: number) => number} */
  const offset = (index) => (bytes += Buffer.byteLength(text.slice(units, (units = index))));
  return onToken
    .filter(({ type }) => !EXEMPT.includes(type.label))
    .map(({ type, start, end }) => `${type.keyword ? "name" : (CLASSES[type.label] ?? "mark")} ${offset(start)} ${offset(end)}`)
    .join(",");
}

/** @type {(text: string) => string} */
function answer(text) {
  const errors = [];
  for (const sourceType of /** @type {const} */ (["module", "script"])) {
    try {
      return tokens(text, sourceType);
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      errors.push(`as a ${sourceType}: ${error.message}`);
    }
  }
  return `!${JSON.stringify(errors.join("; "))}`;
}

let pending = Buffer.alloc(0);
for await (const chunk of process.stdin) {
  pending = Buffer.concat([pending, chunk]);
  const start = pending.indexOf("\n") + 1;
  // The next text comes only after the answer to this one.
  if (start > 0 && pending.length - start === Number(pending.toString("ascii", 0, start))) {
    console.log(answer(pending.toString("utf8", start)));
    pending = Buffer.alloc(0);
  }
}
