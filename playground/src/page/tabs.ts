import type { Stage } from "../protocol";
import { byId, element } from "./dom";

const TITLES: [Stage, string][] = [
  ["nfa", "NFA"],
  ["dfa", "Subsets"],
  ["minimal", "Minimal DFA"],
  ["followpos", "followpos"],
  ["code", "Code"],
];

/** A tab for each stage. As is usual, Tab stops at the chosen one, and the arrow keys choose. */
export class Tabs {
  stage: Stage = "minimal";

  constructor(onChange: () => void) {
    const choose = (index: number): void => {
      this.stage = TITLES.at(index % TITLES.length)![0];
      this.mark();
      byId(`tab-${this.stage}`).focus();
      onChange();
    };
    for (const [index, [stage, title]] of TITLES.entries()) {
      const tab = byId("tabs").appendChild(element("button", "", title));
      tab.id = `tab-${stage}`;
      tab.role = "tab";
      tab.setAttribute("aria-controls", "picture");
      tab.addEventListener("click", () => choose(index));
      tab.addEventListener("keydown", (event) => {
        const next = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
        if (next === undefined) return;
        event.preventDefault();
        choose(next);
      });
    }
    this.mark();
  }

  private mark(): void {
    for (const [stage] of TITLES) {
      const tab = byId(`tab-${stage}`);
      tab.ariaSelected = String(stage === this.stage);
      tab.tabIndex = stage === this.stage ? 0 : -1;
    }
    byId("picture").setAttribute("aria-labelledby", `tab-${this.stage}`);
  }
}
