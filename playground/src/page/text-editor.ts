import { EditorState, type Extension, RangeSetBuilder, StateEffect } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, ViewPlugin, type ViewUpdate } from "@codemirror/view";
import type { Range } from "../protocol";
import { byId } from "./dom";
import { editable, labelled, Marker, scrollTo } from "./editor";
import type { Tokens } from "./tokens";

const setTokens = StateEffect.define<Tokens | undefined>();

/** Colours the tokens in sight. Between an edit and its answer, the old colours move with the text. */
class Colours {
  decorations: DecorationSet = Decoration.none;
  private tokens: Tokens | undefined;

  update({ view, changes, docChanged, viewportChanged, transactions }: ViewUpdate): void {
    if (docChanged) {
      this.tokens = undefined;
      this.decorations = this.decorations.map(changes);
    }
    const effect = transactions.flatMap((it) => it.effects).find((it) => it.is(setTokens));
    if (effect) this.tokens = effect.value;
    if (effect || (viewportChanged && this.tokens)) this.decorations = this.paint(view.visibleRanges);
  }

  private paint(ranges: readonly Range[]): DecorationSet {
    const marks = new RangeSetBuilder<Decoration>();
    const tokens = this.tokens;
    if (!tokens?.length) return Decoration.none;
    let index = 0;
    for (const range of ranges) {
      for (index = Math.max(index, tokens.indexAt(range.from)); index < tokens.length; index++) {
        const { from, to, className } = tokens.get(index);
        if (from >= range.to) break;
        if (from < to) marks.add(from, to, Decoration.mark({ class: className }));
      }
    }
    return marks.finish();
  }
}

export interface TextEvents {
  edit(): void;
  moveCursor(offset: number): void;
  /** The pointer is over the character at this offset, or over none. */
  point(offset: number | undefined): void;
}

/** The sample text, coloured by token. */
export class TextEditor {
  private readonly view = new EditorView({ parent: byId("text") });
  private readonly marker = new Marker("selected");
  private readonly extensions: Extension;

  constructor(events: TextEvents) {
    this.extensions = [
      labelled("Text"),
      editable(events.edit),
      EditorView.lineWrapping,
      // A lexer can tell `\r\n` from `\n`, so the editor must not make them the same.
      EditorState.lineSeparator.of("\n"),
      ViewPlugin.fromClass(Colours, { decorations: (it) => it.decorations }),
      this.marker.extension,
      EditorView.updateListener.of(({ selectionSet, docChanged }) => {
        // No editor may be changed while it is telling of a change.
        if (selectionSet && !docChanged) queueMicrotask(() => events.moveCursor(this.cursor));
      }),
    ];
    this.view.dom.addEventListener("mousemove", (event) => events.point(this.characterAt(event)));
    this.view.dom.addEventListener("mouseleave", () => events.point(undefined));
  }

  get value(): string {
    return this.view.state.doc.toString();
  }

  get cursor(): number {
    return this.view.state.selection.main.head;
  }

  load(doc: string): void {
    this.view.setState(EditorState.create({ doc, extensions: this.extensions }));
    this.view.scrollDOM.scrollTo(0, 0);
  }

  showTokens(tokens: Tokens | undefined): void {
    this.view.dispatch({ effects: setTokens.of(tokens) });
  }

  showSelected(token: Range | undefined, scroll: boolean): void {
    this.marker.set(this.view, token);
    if (token && scroll) scrollTo(this.view, token.from);
  }

  private characterAt({ clientX: x, clientY: y }: MouseEvent): number | undefined {
    const nearest = this.view.posAtCoords({ x, y });
    if (nearest === null) return undefined;
    return [nearest, nearest - 1].find((offset) => {
      const box = offset >= 0 && this.view.coordsForChar(offset);
      return box && box.left <= x && x <= box.right && box.top - 4 <= y && y <= box.bottom + 4;
    });
  }
}
