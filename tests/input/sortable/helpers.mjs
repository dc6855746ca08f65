import assert from "node:assert/strict";

export const LINE = "[data-attached=drop-line]";
export const PICTURE = "[data-attached=drag-picture]";
export const app = (it, command) => it.run((value) => Object.assign(document.querySelector("#app"), { value }).click(), command);

/** The keys in each list, such as "abc||xy". */
export const order = (it) => it.page.evaluate(() => {
  const lists = [...document.querySelectorAll("main ul")];
  return (lists.length ? lists : [document.querySelector("main")]).map((list) => [...list.querySelectorAll(".item")].map((item) => item.id).join("")).join("|");
});

/** A browser with no `currentCSSZoom` gives a rectangle in the element's own, zoomed pixels. */
export async function onScreen(it, selector) {
  const zoom = await it.page.$eval(selector, (element) => (element.currentCSSZoom ? 1 : Number(getComputedStyle(element.closest("main")).zoom)));
  return Object.fromEntries(Object.entries(await it.rect(selector)).map(([name, value]) => [name, value * zoom]));
}

/** A point in an element, as shares of its width and its height. */
export async function at(it, selector, across = 0.5, down = 0.5) {
  const { x, y, width, height } = await onScreen(it, selector);
  return [x + width * across, y + height * down].map(Math.round);
}

export async function drop(it, from, to) {
  await it.dragTo(from, to);
  await it.release();
}

export async function assertNothingLeft(it) {
  await it.refute(`${LINE}, ${PICTURE}, [data-dragging]`);
}

export function assertNear(found, expected) {
  assert.ok(found.every((value, index) => Math.abs(value - expected[index]) <= 1.5), `${found} is not near ${expected}`);
}

export async function expectAnnounced(it, text) {
  await it.elapse(100);
  await it.equal(() => it.page.$eval("[data-attached=status]", (region) => region.textContent.trim()), text);
}
