import type { Rule } from "../protocol";
import { byId, element } from "./dom";

/** A checkbox for each rule. With none ticked, all are drawn. */
export class RulePicker {
  private readonly all = byId<HTMLButtonElement>("all-rules");
  private shown = "";
  /** A rule's name, and which of that name it is. Unlike its number, that outlasts an edit above it. */
  private keys: string[] = [];
  private readonly ticked = new Set<string>();

  constructor(private readonly onChange: () => void) {
    this.all.addEventListener("click", () => this.pick([]));
  }

  get picked(): number[] {
    return this.keys.flatMap((key, rule) => (this.ticked.has(key) ? [rule] : []));
  }

  show(rules: Rule[]): void {
    const shown = JSON.stringify(rules.map(({ name, pattern }) => [name, pattern]));
    if (shown === this.shown) return;
    this.shown = shown;
    const seen = new Map<string, number>();
    this.keys = rules.map(({ name }) => `${name} ${seen.set(name, (seen.get(name) ?? 0) + 1).get(name)}`);
    byId("rules").replaceChildren(...rules.map((rule, index) => this.checkbox(rule, this.keys[index]!)));
    this.tick();
  }

  pick(rules: number[]): void {
    this.clear();
    for (const rule of rules) this.ticked.add(this.keys[rule]!);
    this.tick();
    this.onChange();
  }

  clear(): void {
    this.ticked.clear();
    this.tick();
  }

  private tick(): void {
    for (const box of byId("rules").querySelectorAll("input")) box.checked = this.ticked.has(box.value);
    this.all.ariaDisabled = String(this.picked.length === 0);
  }

  private checkbox({ name, pattern }: Rule, key: string): HTMLElement {
    const box = element("input", "");
    box.type = "checkbox";
    box.value = key;
    box.addEventListener("change", () => {
      if (!this.ticked.delete(key)) this.ticked.add(key);
      this.tick();
      this.onChange();
    });
    const label = element("label", "", box, element("span", "", name), " ", element("code", "", pattern));
    label.title = pattern;
    return label;
  }
}
