/** The element of `index.html` that has this id. */
export function byId<T extends HTMLElement = HTMLElement>(id: string): T {
  const found = document.getElementById(id);
  if (!found) throw new Error(`the page has no #${id}`);
  return found as T;
}

/** Makes an element. A string among the children is text, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

/** Scrolls `box`, and nothing around it, to bring `inner` to its middle unless it is in sight. */
export function reveal(box: Element, inner: Element): void {
  const outer = box.getBoundingClientRect();
  const { left, right, top, bottom } = inner.getBoundingClientRect();
  // A table's heading stays at the top of its box.
  const covered = box.querySelector("thead")?.clientHeight ?? 0;
  if (left < outer.left || right > outer.right)
    box.scrollLeft += (left + right - outer.left - outer.right) / 2;
  if (top < outer.top + covered || bottom > outer.bottom) {
    box.scrollTop += (top + bottom - outer.top - outer.bottom) / 2;
  }
}

/** Tells the user of something that went wrong, above the panels. */
export function notify(message: string): void {
  const notice = byId("notice");
  notice.hidden = false;
  notice.querySelector("p")?.replaceChildren(message);
}
