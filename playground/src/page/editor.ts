// What the three editors share.

import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { rustLanguage } from "@codemirror/lang-rust";
import { syntaxHighlighting } from "@codemirror/language";
import { type Extension, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, highlightSpecialChars, keymap } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import type { Range } from "../protocol";

export const rust: Extension = [rustLanguage, syntaxHighlighting(classHighlighter)];

export function labelled(label: string): Extension {
  return [EditorView.contentAttributes.of({ "aria-label": label }), highlightSpecialChars()];
}

/** Tab is left alone, so that it moves on to the next control. */
export function editable(onEdit: () => void): Extension {
  return [
    history(),
    keymap.of([...defaultKeymap, ...historyKeymap]),
    EditorView.updateListener.of((update) => {
      if (update.docChanged) onEdit();
    }),
  ];
}

/** Marks one range at a time with a class. */
export class Marker {
  readonly extension: Extension;
  private readonly move = StateEffect.define<DecorationSet>();

  constructor(private readonly className: string) {
    this.extension = StateField.define<DecorationSet>({
      create: () => Decoration.none,
      update: (marks, { changes, effects }) =>
        effects.find((it) => it.is(this.move))?.value ?? marks.map(changes),
      provide: (field) => EditorView.decorations.from(field),
    });
  }

  set(view: EditorView, range: Range | undefined): void {
    const marks =
      range && range.from < range.to
        ? [Decoration.mark({ class: this.className }).range(range.from, range.to)]
        : [];
    view.dispatch({ effects: this.move.of(Decoration.set(marks)) });
  }
}

/** Scrolls the editor to an offset. CodeMirror's own way would scroll the page too. */
export function scrollTo(view: EditorView, offset: number): void {
  const line = view.lineBlockAt(offset);
  // A long line may be wrapped into many rows.
  const y = line.top + ((line.height - view.defaultLineHeight) * (offset - line.from)) / (line.length || 1);
  const box = view.scrollDOM;
  if (y < box.scrollTop || y + view.defaultLineHeight > box.scrollTop + box.clientHeight)
    box.scrollTop = y - box.clientHeight / 3;
}
