export const PREVIEW = "[data-attached-part=preview]";
export const groups = (it) => it.page.evaluate(() => [...document.querySelectorAll("[role=tablist]")]
  .map((list) => [...list.children].map((tab) => tab.textContent + (tab.getAttribute("aria-selected") === "true" && list.children.length > 1 ? "*" : "")).join(" ")));
export const status = (it) => it.page.$eval("[role=status]", (element) => element.textContent.trim());

/** The rectangle of a panel with its row of tabs. */
export async function groupBox(it, panel) {
  const [x, y, width, height] = await it.box(`#${panel}`);
  return [x, y - 40, width, height + 40];
}

export async function choose(it, tab, ...labels) {
  await it.focus(`#${tab}-tab`);
  await it.shift("F10");
  await it.expect("[role=menu]:popover-open");
  for (const label of labels) {
    await it.run((text) => [...document.querySelectorAll(":popover-open [role=menuitem]")].findLast((item) => item.textContent === text && item.checkVisibility()).focus(), label);
    await it.press("Enter");
  }
}

/** Tab goes from `start` through `stops`, and Shift+Tab comes back the same way. */
export async function assertTabOrder(it, start, stops) {
  await it.focus(`#${start}`);
  await it.expectWalk(stops.map(() => "Tab"), stops);
  for (const expected of [...stops.toReversed().slice(1), start]) {
    await it.shift("Tab");
    await it.equal(it.focused, expected);
  }
}
