import type { Step } from "../protocol";
import { byId, element } from "./dom";
import type { Tokens } from "./tokens";
import { excerpt, visible } from "./words";

/** How much of what has been read the tape shows. */
const TAPE = 24;

export interface StepEvents {
  /** Asks for a neighbour's steps. */
  enter(token: number): void;
  light(states: number[]): void;
}

/** Walks through the scan of one token, and on into its neighbours. */
export class Stepper {
  private scan: { tokens: Tokens; token: number; steps: Step[] } | undefined;
  private position = 0;
  /** Presses that are yet to be carried out, since the steps that they lead to are still on their way. */
  private pending = 0;
  private loading = false;

  constructor(private readonly events: StepEvents) {
    byId("step").addEventListener("click", () => this.press(1));
    byId("back").addEventListener("click", () => this.press(-1));
  }

  /** The next steps to be shown are of a token that the user chose. */
  rewind(): void {
    this.position = this.pending = 0;
    this.loading = true;
  }

  show(tokens: Tokens, token: number, steps: Step[]): void {
    this.scan = { tokens, token, steps };
    this.loading = false;
    this.position = Math.min(this.position, steps.length - 1);
    this.advance();
  }

  clear(): void {
    this.scan = undefined;
    byId("step").ariaDisabled = byId("back").ariaDisabled = "true";
    byId("tape").textContent = byId("step-note").textContent = "";
    this.events.light([]);
  }

  private press(direction: number): void {
    this.pending += direction;
    if (!this.loading) this.advance();
  }

  private advance(): void {
    if (!this.scan) return;
    const { tokens, token, steps } = this.scan;
    const wanted = this.position + this.pending;
    if (wanted >= steps.length && token + 1 < tokens.length) {
      this.enter(token + 1, 0, wanted - steps.length);
    } else if (wanted < 0 && token > 0) {
      this.enter(token - 1, Infinity, wanted + 1);
    } else {
      this.position = Math.max(0, Math.min(steps.length - 1, wanted));
      this.pending = 0;
      this.render(tokens, token, steps);
    }
  }

  private enter(token: number, position: number, pending: number): void {
    this.position = position;
    this.pending = pending;
    this.loading = true;
    this.events.enter(token);
  }

  private render(tokens: Tokens, token: number, steps: Step[]): void {
    const { at, states, note } = steps[this.position]!;
    const { text } = tokens.work;
    const { from } = tokens.get(token);
    const read =
      at - from > TAPE
        ? `…${text.slice(at - TAPE, at).replace(/^\p{Surrogate}/u, "")}`
        : text.slice(from, at);
    byId("tape").replaceChildren(element("mark", "", visible(read)), excerpt(text, at, text.length, 12));
    byId("step-note").textContent = note;
    byId("back").ariaDisabled = String(token === 0 && this.position === 0);
    byId("step").ariaDisabled = String(token === tokens.length - 1 && this.position === steps.length - 1);
    this.events.light(states);
  }
}
