const ESCAPES: Record<string, string> = { "\n": "↵", "\r": "␍", "\t": "⇥", " ": "␣" };

/** Text on one line, in which blanks and control characters can be seen. */
export function visible(text: string): string {
  return text
    .toWellFormed()
    .replace(/[\p{C}\p{Z}]/gu, (char) => ESCAPES[char] ?? `\\u{${char.codePointAt(0)?.toString(16)}}`);
}

/** A part of `text`, made visible and cut to about `longest` characters. */
export function excerpt(text: string, from: number, to: number, longest = 60): string {
  if (to - from <= longest) return visible(text.slice(from, to));
  return `${visible(text.slice(from, from + longest).replace(/\p{Surrogate}$/u, ""))}…`;
}

export function count(number: number, noun: string): string {
  return `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;
}
