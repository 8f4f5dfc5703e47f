import type { Drawing, Picture, Work } from "../protocol";
import { Channel } from "./channel";
import { byId, element } from "./dom";
import { PictureView } from "./picture";
import { RulePicker } from "./rule-picker";
import { Stepper } from "./stepper";
import { Tabs } from "./tabs";
import type { Tokens } from "./tokens";
import { count } from "./words";

/** A changed enum is drawn once it has stood this long, so that drawing does not slow down typing. */
const PAUSE_MS = 250;

/** The lower panel: the picture of a stage, and the steps through it. */
export class Stages {
  private readonly channel = new Channel("drawing.js");
  private readonly view = new PictureView();
  private readonly tabs = new Tabs(() => this.changeDrawing());
  private readonly picker = new RulePicker(() => this.changeDrawing());
  private readonly stepper: Stepper;
  private readonly drawWinner = element("button", "");
  private tokens: Tokens | undefined;
  private token = -1;
  /** What the picture is of, to spare drawing it again when only the text changes. */
  private drawn = "";
  private pause: number | undefined;

  constructor(onStepInto: (token: number) => void) {
    this.stepper = new Stepper({
      light: (states) => this.view.light(states),
      enter: (token) => {
        this.token = token;
        onStepInto(token);
        void this.trace();
      },
    });
    const enlarge = byId("enlarge");
    enlarge.addEventListener(
      "click",
      () => (enlarge.ariaPressed = String(document.body.classList.toggle("enlarged"))),
    );
    this.drawWinner.addEventListener("click", () => {
      this.picker.pick([Number(this.drawWinner.value)]);
      byId("rules").querySelector<HTMLElement>(":checked")?.focus();
    });
  }

  /** Forgets the choices that were made for another lexer. */
  reset(): void {
    this.picker.clear();
    this.view.resetZoom();
  }

  show(tokens: Tokens, token: number): void {
    if (tokens.work.source !== this.tokens?.work.source) this.drawAfterPause();
    this.tokens = tokens;
    this.picker.show(tokens.lexer.rules);
    void this.draw(tokens.work);
    this.select(token);
  }

  showNothing(note: string): void {
    this.tokens = undefined;
    this.drawn = "";
    this.channel.cancel("draw");
    this.showPicture({ note });
    this.select(-1);
  }

  select(token: number): void {
    this.token = token;
    this.stepper.rewind();
    void this.trace();
  }

  /** Names the rule that a large automaton offers to draw alone. */
  suggest(rule: number | null): void {
    const name = rule === null ? undefined : this.tokens?.lexer.rules[rule]?.name;
    this.drawWinner.hidden = name === undefined;
    this.drawWinner.value = String(rule);
    this.drawWinner.textContent = `Draw only the selected token's rule: ${name ?? "none"}`;
  }

  private get drawing(): Drawing {
    return { stage: this.tabs.stage, rules: this.tabs.stage === "code" ? [] : this.picker.picked };
  }

  private changeDrawing(): void {
    this.view.resetZoom();
    this.refresh();
  }

  private drawAfterPause(): void {
    this.drawn = "";
    this.channel.cancel("draw");
    byId("picture").ariaBusy = "true";
    clearTimeout(this.pause);
    this.pause = window.setTimeout(() => {
      this.pause = undefined;
      this.refresh();
    }, PAUSE_MS);
  }

  private refresh(): void {
    if (this.tokens) void this.draw(this.tokens.work);
    void this.trace();
  }

  private async draw(work: Work): Promise<void> {
    const { drawing } = this;
    const wanted = JSON.stringify([work.source, work.name, drawing]);
    if (this.pause || wanted === this.drawn) return;
    this.drawn = wanted;
    byId("picture").ariaBusy = "true";
    try {
      const picture = await this.channel.ask({ kind: "draw", work, drawing });
      if (picture) this.showPicture(picture);
    } catch (error) {
      this.showPicture({
        note: `This stage could not be drawn: ${(error as Error).message}. Try fewer rules.`,
      });
    }
  }

  private showPicture(picture: Picture): void {
    const noun = this.tabs.stage === "followpos" ? "position" : "state";
    byId("size").textContent = picture.size === undefined ? "" : count(picture.size, noun);
    byId("picture").ariaBusy = "false";
    byId("picker").hidden = !this.tokens || this.tabs.stage === "code";
    this.view.show(
      picture,
      picture.needsFewerRules && this.picker.picked.length !== 1 ? this.drawWinner : undefined,
    );
  }

  private async trace(): Promise<void> {
    const { tokens, token, drawing } = this;
    this.channel.cancel("trace");
    if (!tokens || token < 0) return this.stepper.clear();
    if (this.pause) return;
    try {
      const steps = await this.channel.ask({ kind: "trace", work: tokens.work, drawing, token });
      if (steps?.length) this.stepper.show(tokens, token, steps);
      else if (steps) this.stepper.clear();
    } catch {
      this.stepper.clear();
    }
  }
}
