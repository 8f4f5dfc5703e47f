import type { Analysis, Work } from "../protocol";
import { Channel } from "./channel";
import { byId, notify } from "./dom";
import { SourceEditor } from "./source-editor";
import { Stages } from "./stages";
import { TextEditor } from "./text-editor";
import { TokenList } from "./token-list";
import { Tokens } from "./tokens";
import { clearWhy, showWhy } from "./why";
import { count } from "./words";

/** Keeps the panels in step with what the user writes and points at. */
export class Playground {
  private readonly channel = new Channel("lexing.js");
  private readonly enums = byId<HTMLSelectElement>("enums");
  private readonly source = new SourceEditor(() => this.edit());
  private readonly text = new TextEditor({
    edit: () => this.edit(),
    moveCursor: (offset) => this.tokens && this.select(this.tokens.indexAt(offset)),
    point: (offset) => this.point(offset === undefined ? undefined : this.tokens?.indexAt(offset)),
  });
  private readonly list = new TokenList({
    select: (token) => this.select(token),
    point: (token) => this.point(token),
  });
  private readonly stages = new Stages((token) => this.mark(token, true));
  private name: string | undefined;
  /** Undefined from an edit until its answer, since the old offsets are no longer right. */
  private tokens: Tokens | undefined;
  private selected = -1;
  private pointed: number | undefined;

  constructor(private readonly onEdit: (work: Work) => void) {
    this.enums.addEventListener("change", () => {
      this.name = this.enums.value;
      this.edit();
    });
  }

  get work(): Work {
    return { source: this.source.value, text: this.text.value, name: this.name };
  }

  load({ source, text, name }: Work): void {
    this.source.load(source);
    this.text.load(text);
    this.name = name;
    this.stages.reset();
    void this.analyse(this.work);
  }

  private edit(): void {
    const { work } = this;
    void this.analyse(work);
    this.onEdit(work);
  }

  private async analyse(work: Work): Promise<void> {
    this.tokens = this.pointed = undefined;
    this.channel.cancel("explain");
    byId("tokens").ariaBusy = "true";
    const analysis = await this.channel.ask({ kind: "analyse", work }).catch((error: Error): Analysis => {
      const message = `The playground gave up: ${error.message}. It tries again after your next edit.`;
      return { enums: [], problems: [{ from: 0, to: 0, severity: "error", message }], lexer: null };
    });
    if (!analysis) return;
    this.showStatus(analysis);
    this.source.showProblems(analysis.problems);
    this.tokens = analysis.lexer ? new Tokens(work, analysis.lexer) : undefined;
    this.text.showTokens(this.tokens);
    this.list.show(this.tokens);
    const token = this.tokens?.indexAt(this.text.cursor) ?? -1;
    if (this.tokens) this.stages.show(this.tokens, token);
    else this.stages.showNothing("The stages appear when the enum has no errors.");
    this.mark(token, false);
    byId("tokens").ariaBusy = "false";
  }

  private showStatus({ enums, problems, lexer }: Analysis): void {
    this.enums.hidden = enums.length < 2;
    this.enums.replaceChildren(...enums.map((name) => new Option(name, name, false, name === this.name)));
    const errors = problems.filter((it) => it.severity === "error").length;
    byId("status").classList.toggle("error", !lexer);
    byId("status").textContent = lexer
      ? `${count(lexer.rules.length, "rule")}, ${count(lexer.states, "state")}`
      : count(errors, "error");
  }

  private select(token: number): void {
    if (!this.tokens) return;
    this.mark(token, true);
    this.stages.select(token);
  }

  /** Shows which token is selected. The editors scroll to it only if the user chose it. */
  private mark(token: number, scroll: boolean): void {
    this.selected = token;
    this.pointed = undefined;
    this.list.showSelected(token);
    const typing = byId("text").contains(document.activeElement);
    this.text.showSelected(token < 0 ? undefined : this.tokens?.get(token), scroll && !typing);
    void this.explain(token, scroll);
  }

  private point(token: number | undefined): void {
    if (!this.tokens || token === this.pointed) return;
    this.pointed = token;
    void this.explain(token ?? this.selected, false);
  }

  private async explain(token: number, scroll: boolean): Promise<void> {
    const { tokens } = this;
    if (!tokens || token < 0) {
      clearWhy();
      this.stages.suggest(null);
      return this.source.showRule(undefined, false);
    }
    try {
      const explanation = await this.channel.ask({ kind: "explain", work: tokens.work, token });
      if (!explanation) return;
      showWhy(tokens, token, explanation);
      this.source.showRule(
        explanation.rule === null ? undefined : tokens.lexer.rules[explanation.rule],
        scroll,
      );
      if (token === this.selected) this.stages.suggest(explanation.rule);
    } catch (error) {
      notify(`This token could not be explained: ${(error as Error).message}.`);
    }
  }
}
