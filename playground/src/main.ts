// Starts the playground, and runs the controls above its panels.

import "./styles/frame.css";
import "./styles/editors.css";
import "./styles/tokens.css";
import "./styles/stages.css";
import "./styles/narrow.css";
import { Address } from "./page/address";
import { byId, notify } from "./page/dom";
import { EXAMPLES, FIRST_EXAMPLE } from "./page/examples";
import { Playground } from "./page/playground";
import type { Work } from "./protocol";

const menu = byId<HTMLSelectElement>("examples");
const share = byId("share");
const address = new Address();
const playground = new Playground((work) => {
  address.changed(work);
  showInMenu(work);
});

function showInMenu({ source }: Work): void {
  menu.value = [...EXAMPLES].find(([, example]) => example.source === source)?.[0] ?? "";
}

function open(work: Work): void {
  playground.load(work);
  showInMenu(work);
}

async function openExample(example: Work): Promise<void> {
  await address.branch();
  open(example);
  address.changed(example);
}

async function copyLink(): Promise<void> {
  address.changed(playground.work);
  if (!(await address.save())) return notify("The enum and the text are too long for a link.");
  try {
    await navigator.clipboard.writeText(location.href);
    share.textContent = "Copied";
    setTimeout(() => (share.textContent = "Copy link"), 1500);
  } catch {
    notify("The browser does not let this page copy. The link is in the address bar.");
  }
}

menu.append(...[...EXAMPLES.keys()].map((title) => new Option(title)));
menu.addEventListener("change", () => void openExample(EXAMPLES.get(menu.value) ?? FIRST_EXAMPLE));
share.addEventListener("click", () => void copyLink());
byId("notice")
  .querySelector("button")
  ?.addEventListener("click", () => (byId("notice").hidden = true));
addEventListener("hashchange", () => {
  void address.load().then((work) => (work ? open(work) : address.changed(playground.work)));
});
open((await address.load()) ?? FIRST_EXAMPLE);
