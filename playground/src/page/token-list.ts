import type { Rule } from "../protocol";
import { byId, element } from "./dom";
import type { Tokens } from "./tokens";
import { count, excerpt } from "./words";

const ROW_HEIGHT = 24;

export interface ListEvents {
  select(token: number): void;
  point(token: number | undefined): void;
}

/** The tokens that are not skipped. Only the rows in sight exist. */
export class TokenList {
  private readonly box = byId("tokens");
  private readonly content = this.box.appendChild(element("div", ""));
  private tokens: Tokens | undefined;
  /** The token of each row. */
  private rows: number[] = [];
  private selected = -1;

  constructor(private readonly events: ListEvents) {
    this.box.addEventListener("scroll", () => this.render());
    new ResizeObserver(() => this.render()).observe(this.box);
    this.box.addEventListener("keydown", (event) => this.press(event));
    this.box.addEventListener("mousemove", (event) => events.point(this.tokenAt(event)));
    this.box.addEventListener("mouseleave", () => events.point(undefined));
    this.box.addEventListener("click", (event) => {
      const token = this.tokenAt(event);
      if (token !== undefined) events.select(token);
    });
  }

  show(tokens: Tokens | undefined): void {
    this.tokens = tokens;
    this.rows = tokens?.unskipped() ?? [];
    this.content.style.height = `${this.rows.length * ROW_HEIGHT}px`;
    byId("count").textContent = tokens ? count(this.rows.length, "token") : "";
    byId("token-note").textContent = tokens
      ? caveat(tokens.lexer.rules)
      : "Tokens appear when the enum has no errors.";
    this.render();
  }

  showSelected(token: number): void {
    this.selected = token;
    const top = this.rows.findLastIndex((it) => it <= token) * ROW_HEIGHT;
    this.box.scrollTop = Math.min(
      top,
      Math.max(this.box.scrollTop, top + ROW_HEIGHT - this.box.clientHeight),
    );
    this.render();
  }

  private render(): void {
    const first = Math.floor(this.box.scrollTop / ROW_HEIGHT);
    const inSight = this.rows.slice(first, first + Math.ceil(this.box.clientHeight / ROW_HEIGHT) + 1);
    this.content.replaceChildren(...inSight.map((token, at) => this.row(token, first + at)));
    if (inSight.includes(this.selected))
      this.box.setAttribute("aria-activedescendant", `token-${this.selected}`);
    else this.box.removeAttribute("aria-activedescendant");
  }

  private row(token: number, position: number): HTMLElement {
    const { from, to, name, className } = this.tokens!.get(token);
    const text = excerpt(this.tokens!.work.text, from, to);
    const row = element("div", "row", element("span", className, name), " ", element("code", "", text));
    row.id = `token-${token}`;
    row.role = "option";
    row.ariaSelected = String(token === this.selected);
    row.ariaPosInSet = String(position + 1);
    row.ariaSetSize = String(this.rows.length);
    row.style.top = `${position * ROW_HEIGHT}px`;
    row.style.height = `${ROW_HEIGHT}px`;
    return row;
  }

  private tokenAt({ clientY }: MouseEvent): number | undefined {
    return this.rows[Math.floor((clientY - this.content.getBoundingClientRect().top) / ROW_HEIGHT)];
  }

  private press(event: KeyboardEvent): void {
    const page = Math.floor(this.box.clientHeight / ROW_HEIGHT);
    const moves: Record<string, number> = {
      ArrowUp: -1,
      ArrowDown: 1,
      PageUp: -page,
      PageDown: page,
      Home: -Infinity,
      End: Infinity,
    };
    const move = moves[event.key];
    if (move === undefined) return;
    event.preventDefault();
    // A skipped token lies between two rows.
    const row =
      move > 0
        ? this.rows.findLastIndex((it) => it <= this.selected)
        : this.rows.findLastIndex((it) => it < this.selected) + 1;
    const token = this.rows[Math.max(0, Math.min(this.rows.length - 1, row + move))];
    if (token !== undefined) this.events.select(token);
  }
}

function caveat(rules: Rule[]): string {
  const names = [...new Set(rules.filter((rule) => rule.runsCode).map((rule) => rule.name))];
  return names.length ? `Your own code cannot run here, so these may differ: ${names.join(", ")}.` : "";
}
