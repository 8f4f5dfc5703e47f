import type { Lexer, Range, TokenKind, Work } from "../protocol";

/** `styles/tokens.css` has this many colours for variants. */
const COLOURS = 10;

export interface Token extends Range, TokenKind {
  className: string;
}

/** The tokens of a text, skipped ones included. */
export class Tokens {
  readonly length: number;
  private readonly kinds: (TokenKind & { className: string })[];

  constructor(
    readonly work: Work,
    readonly lexer: Lexer,
  ) {
    this.length = lexer.tokens.length / 3;
    let variants = 0;
    this.kinds = lexer.kinds.map(({ name, role }) => ({
      name,
      role,
      className: role === "variant" ? `token colour-${variants++ % COLOURS}` : `token ${role}`,
    }));
  }

  get(index: number): Token {
    const [from, to, kind] = this.lexer.tokens.slice(3 * index, 3 * index + 3) as [number, number, number];
    return { from, to, ...this.kinds[kind]! };
  }

  /** The first token that ends after the offset, or else the last. -1 if there are none. */
  indexAt(offset: number): number {
    let [low, high] = [0, this.length - 1];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.lexer.tokens[3 * middle + 1]! > offset) high = middle;
      else low = middle + 1;
    }
    return high;
  }

  /** The indices of the tokens that a parser would get. */
  unskipped(): number[] {
    const indices = [];
    for (let index = 0; index < this.length; index++) {
      if (this.kinds[this.lexer.tokens[3 * index + 2]!]!.role !== "skip") indices.push(index);
    }
    return indices;
  }
}
