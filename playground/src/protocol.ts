// What the page and its workers say to each other. `wasm/src/` writes the answers.
// Every offset counts UTF-16 units, as JavaScript does.

/** All that the user has written. */
export interface Work {
  /** A Rust file. */
  source: string;
  text: string;
  /** Picks among several enums. Without it, or if none has this name, the first counts. */
  name?: string;
}

export type Stage = "nfa" | "dfa" | "minimal" | "followpos" | "code";

/** A stage, of the rules with these numbers or, if there are none, of all. */
export interface Drawing {
  stage: Stage;
  rules: number[];
}

export type Question = { work: Work } & (
  | { kind: "analyse" }
  | { kind: "explain"; token: number }
  | { kind: "draw"; drawing: Drawing }
  | { kind: "trace"; drawing: Drawing; token: number }
);

export type Kind = Question["kind"];

export interface Answers {
  analyse: Analysis;
  explain: Explanation;
  draw: Picture;
  trace: Step[];
}

export type Reply = { ready: true } | { answer: unknown } | { failure: string };

export interface Range {
  from: number;
  to: number;
}

export interface Problem extends Range {
  severity: "error" | "warning";
  message: string;
}

/** Its range is in the source. */
export interface Rule extends Range {
  name: string;
  pattern: string;
  /** Whether it has a callback or a `FromStr`, which cannot run here. */
  runsCode: boolean;
}

/** What tokens can be: a variant, skipped text or an error. */
export interface TokenKind {
  name: string;
  role: "variant" | "skip" | "error";
}

export interface Analysis {
  enums: string[];
  problems: Problem[];
  /** Null if the enum has an error. */
  lexer: Lexer | null;
}

export interface Lexer {
  states: number;
  rules: Rule[];
  kinds: TokenKind[];
  /** Three numbers for each token: its start, its end and its kind. */
  tokens: number[];
}

export interface Explanation {
  /** The rule that won. */
  rule: number | null;
  /** The mode and the token before, where they count. */
  situation: string | null;
  reason: string;
  /** The rules that matched, the winner first, and the end of each one's longest match. */
  matches: { rule: number; to: number; outcome: string }[];
}

export interface Picture {
  /** The number of states or positions. */
  size?: number;
  dot?: string;
  /** Laid out from `dot`, by the worker. */
  svg?: string;
  /** A row for each state or position. */
  table?: { headings: string[]; rows: string[][] } | null;
  code?: string;
  /** Why a part is missing. */
  note?: string;
  needsFewerRules?: boolean;
}

/** Where an automaton is when it has read up to `at`. */
export interface Step {
  at: number;
  states: number[];
  note: string;
}
