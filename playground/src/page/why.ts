import type { Explanation } from "../protocol";
import { byId, element } from "./dom";
import type { Tokens } from "./tokens";
import { excerpt } from "./words";

/** Shows a token's rule, why it won, and the rules that it beat. */
export function showWhy(
  tokens: Tokens,
  index: number,
  { rule: winner, situation, reason, matches }: Explanation,
): void {
  const token = tokens.get(index);
  const { text } = tokens.work;
  const title = element(
    "p",
    "",
    element("b", token.className, token.name),
    " ",
    element("code", "", excerpt(text, token.from, token.to, 30)),
    element("span", "note", situation ? ` ${situation}` : ""),
  );
  const rows = matches.map(({ rule, to, outcome }, rank) => {
    const { name, pattern } = tokens.lexer.rules[rule]!;
    const cells = [
      name,
      element("code", "", pattern),
      element("code", "", excerpt(text, token.from, to, 20)),
      outcome,
    ];
    return element(
      "tr",
      rank === 0 && rule === winner ? "won" : "",
      ...cells.map((cell) => element("td", "", cell)),
    );
  });
  const headings = ["Rule", "Pattern", "Matches", "Outcome"].map((heading) => element("th", "", heading));
  const table = element(
    "table",
    "",
    element("thead", "", element("tr", "", ...headings)),
    element("tbody", "", ...rows),
  );
  byId("why").replaceChildren(title, element("p", "", reason), rows.length ? table : "");
}

export function clearWhy(): void {
  byId("why").replaceChildren();
}
