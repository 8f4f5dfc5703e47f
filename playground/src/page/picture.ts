import { EditorState } from "@codemirror/state";
import { EditorView, lineNumbers } from "@codemirror/view";
import type { Picture } from "../protocol";
import { byId, element, reveal } from "./dom";
import { labelled, rust } from "./editor";

/** A graph shrinks to fit, but only so far that it can still be read. */
const SMALLEST_FIT = 0.7;
const LARGEST_FIT = 1.25;
const ZOOM_STEP = 1.25;

/** Shows one stage: a graph, a table, code or a note. */
export class PictureView {
  private readonly graph = byId("graph");
  private readonly table = byId("table");
  private readonly code = new EditorView({ parent: byId("code") });
  private zoom = 1;

  constructor() {
    byId("zoom-in").addEventListener("click", () => this.zoomBy(ZOOM_STEP));
    byId("zoom-out").addEventListener("click", () => this.zoomBy(1 / ZOOM_STEP));
    new ResizeObserver(() => this.fit()).observe(byId("picture"));
  }

  /** `action` is offered under the note. */
  show({ svg, table, code, note }: Picture, action?: HTMLElement): void {
    this.graph.hidden = byId("zoom").hidden = !svg;
    this.graph.replaceChildren(svg ? toGraph(svg) : "");
    this.table.hidden = !table;
    this.table.replaceChildren(table ? toTable(table) : "");
    byId("code").hidden = !code;
    const readOnly = [EditorState.readOnly.of(true), labelled("Generated code"), lineNumbers(), rust];
    this.code.setState(EditorState.create({ doc: code ?? "", extensions: readOnly }));
    byId("stage-note").hidden = !note;
    byId("stage-note").replaceChildren(element("p", "", note ?? ""), action ?? "");
    this.fit();
  }

  resetZoom(): void {
    this.zoom = 1;
  }

  /** Lights up these states, and no others. */
  light(states: number[]): void {
    const lit = new Set(states.map(String));
    for (const box of [this.graph, this.table]) {
      for (const state of box.querySelectorAll<HTMLElement>("[data-state]")) {
        state.classList.toggle("current", lit.has(state.dataset.state!));
      }
      const first = box.querySelector(".current");
      if (first) reveal(box, first);
    }
  }

  private zoomBy(factor: number): void {
    this.zoom = Math.min(4, Math.max(0.1, this.zoom * factor));
    this.fit();
  }

  private fit(): void {
    const svg = this.graph.querySelector("svg");
    if (!svg) return;
    const { width, height } = svg.viewBox.baseVal;
    const fitting = Math.min((this.graph.offsetWidth - 24) / width, (this.graph.offsetHeight - 24) / height);
    const scale = this.zoom * Math.max(SMALLEST_FIT, Math.min(LARGEST_FIT, fitting));
    svg.setAttribute("width", String(width * scale));
    svg.setAttribute("height", String(height * scale));
  }
}

/** The library has escaped every label for Graphviz, and Graphviz for XML. */
function toGraph(text: string): Element {
  const svg = new DOMParser().parseFromString(text, "image/svg+xml").documentElement;
  for (const title of svg.querySelectorAll("title")) {
    const state = /^s(\d+)$/.exec(title.textContent ?? "")?.[1];
    if (state) title.parentElement?.setAttribute("data-state", state);
    title.remove();
  }
  return svg;
}

function toTable({ headings, rows }: NonNullable<Picture["table"]>): HTMLElement {
  const body = rows.map((cells, state) => {
    const row = element("tr", "", ...cells.map((cell) => element("td", "", cell)));
    row.dataset.state = String(state);
    return row;
  });
  const head = element("tr", "", ...headings.map((heading) => element("th", "", heading)));
  return element("table", "", element("thead", "", head), element("tbody", "", ...body));
}
