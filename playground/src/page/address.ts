import type { Work } from "../protocol";
import { notify } from "./dom";
import { FIRST_EXAMPLE } from "./examples";
import { fromFragment, toFragment, toWork } from "./link";

/** Browsers limit how often a page may change its address. */
const PAUSE_MS = 400;
/** Firefox refuses an address of more than a mebibyte. */
const LONGEST_FRAGMENT = 1_000_000;
const DRAFT = "lexer-playground-draft";

/** Keeps the user's work in the address, and in the tab's storage what the address does not have yet. */
export class Address {
  private unsaved: Work | undefined;
  private timer: number | undefined;

  constructor() {
    addEventListener("pagehide", () => this.keepDraft());
  }

  /** The work that the page was opened or reloaded with. Undefined after a bad link. */
  async load(): Promise<Work | undefined> {
    clearTimeout(this.timer);
    this.unsaved = this.takeDraft();
    if (this.unsaved) {
      void this.save();
      return this.unsaved;
    }
    if (!location.hash) return FIRST_EXAMPLE;
    try {
      return await fromFragment(location.hash);
    } catch {
      notify("This link cannot be read. It may have been cut short when it was copied.");
      return undefined;
    }
  }

  changed(work: Work): void {
    this.unsaved = work;
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => void this.save(), PAUSE_MS);
  }

  /** Brings the address up to date, and tells whether the work fits in it. */
  async save(): Promise<boolean> {
    const work = this.unsaved;
    if (!work) return true;
    const fragment = await toFragment(work);
    if (fragment.length > LONGEST_FRAGMENT) return false;
    if (work === this.unsaved) {
      history.replaceState(null, "", fragment);
      this.unsaved = undefined;
    }
    return true;
  }

  /** Starts a new entry in the history, so that the browser's Back button returns to the present work. */
  async branch(): Promise<void> {
    await this.save();
    history.pushState(null, "", location.href);
  }

  private keepDraft(): void {
    try {
      if (this.unsaved) sessionStorage.setItem(DRAFT, JSON.stringify({ ...this.unsaved, at: location.hash }));
    } catch {
      // Storage is full or forbidden. The address has all but the last keystrokes.
    }
  }

  private takeDraft(): Work | undefined {
    try {
      const draft = JSON.parse(sessionStorage.getItem(DRAFT) ?? "{}") as { at?: string };
      sessionStorage.removeItem(DRAFT);
      return draft.at === location.hash ? toWork(draft) : undefined;
    } catch {
      return undefined;
    }
  }
}
