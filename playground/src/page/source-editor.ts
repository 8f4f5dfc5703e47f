import { indentUnit } from "@codemirror/language";
import { lintGutter, setDiagnostics } from "@codemirror/lint";
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView, lineNumbers } from "@codemirror/view";
import type { Problem, Range } from "../protocol";
import { byId, element } from "./dom";
import { editable, labelled, Marker, rust, scrollTo } from "./editor";

/** The enum, with its errors and warnings in place and in a list. */
export class SourceEditor {
  private readonly view = new EditorView({ parent: byId("source") });
  private readonly marker = new Marker("winner");
  private readonly extensions: Extension;

  constructor(onEdit: () => void) {
    this.extensions = [
      labelled("Enum"),
      editable(onEdit),
      rust,
      indentUnit.of("    "),
      lintGutter(),
      lineNumbers(),
      this.marker.extension,
    ];
  }

  get value(): string {
    return this.view.state.doc.toString();
  }

  load(doc: string): void {
    this.view.setState(EditorState.create({ doc, extensions: this.extensions }));
    this.view.scrollDOM.scrollTo(0, 0);
  }

  showProblems(problems: Problem[]): void {
    this.view.dispatch(setDiagnostics(this.view.state, problems));
    byId("problems").replaceChildren(...problems.map((problem) => this.listItem(problem)));
  }

  /** Marks a rule's attribute. `scroll` is for when the user is not reading or writing here. */
  showRule(rule: Range | undefined, scroll: boolean): void {
    this.marker.set(this.view, rule);
    if (rule && scroll) scrollTo(this.view, rule.from);
  }

  private listItem({ severity, message, from }: Problem): HTMLElement {
    const line = this.view.state.doc.lineAt(from).number;
    const place = element("button", "", `${severity} in line ${line}`);
    place.addEventListener("click", () => {
      this.view.dispatch({
        selection: { anchor: Math.min(from, this.view.state.doc.length) },
        scrollIntoView: true,
      });
      this.view.focus();
    });
    return element("li", severity, place, element("pre", "", message));
  }
}
