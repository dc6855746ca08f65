// Dragging the items of a Sortable with a mouse.
import assert from "node:assert/strict";
import { chromiumScenario, scenario } from "../harness.mjs";
import { LINE, PICTURE, app, assertNear, assertNothingLeft, at, drop, expectAnnounced, onScreen, order } from "./helpers.mjs";

const style = (css) => `style=${encodeURIComponent(css)}`;

for (const where of ["ul", "as=table", "as=stack", "rtl", "in=dialog", "in=drawer", "in=panel", style("zoom:1.5"),
  style("transform:translate(50px,40px) scale(0.75);transform-origin:0 0")]) {
  scenario(`an item of a column is dragged, with its picture and a line: ${decodeURIComponent(where)}`, `sort-list&${where}`, async (it) => {
    const [item, target] = [await onScreen(it, "#a"), await onScreen(it, "#c")];
    const [from, to] = [await at(it, "#a"), await at(it, "#c", 0.6, 0.8)];
    await it.dragTo(from, to);
    await it.expect("#a[data-dragging]");
    assertNear(await it.box(`${PICTURE} > *`), [item.x + to[0] - from[0], item.y + to[1] - from[1], item.width, item.height]);
    assertNear(await it.box(LINE), [target.x, target.bottom - 1, target.width, 2]);
    await it.equal(async () => [await it.log(), await order(it)], ["", "abcde"]);
    await it.release();
    await it.equal(async () => [await it.log(), await order(it)], ["a:0>2", "bcade"]);
    await assertNothingLeft(it);
    await expectAnnounced(it, `a${where === "as=table" ? " 1" : ""}: position 3 of 5`);

    await drop(it, await at(it, "#e"), await at(it, "#b", 0.5, 0.2));
    await it.equal(() => order(it), "ebcad");
  });
}

for (const where of ["as=wrap", "as=grid", "as=wrap&rtl", "as=grid&rtl"]) {
  scenario(`a tile is dragged along its line and to another: ${where}`, `sort-list&${where}`, async (it) => {
    const onward = where.includes("rtl") ? 0.2 : 0.8;
    const target = await it.rect("#d");
    await it.dragTo(await at(it, "#a"), await at(it, "#d", onward));
    assertNear(await it.box(LINE), [(where.includes("rtl") ? target.left : target.right) - 1, target.y, 2, 40]);
    await it.release();
    await drop(it, await at(it, "#d"), await at(it, "#b", 1 - onward));
    await it.equal(async () => [await it.log(), await order(it)], ["a:0>3 d:2>0", "dbcae"]);
  });
}

scenario("a short move, a drop in place, a drop outside and Escape report nothing", "sort-list", async (it) => {
  await it.dragTo([100, 60], [103, 63]);
  await assertNothingLeft(it);
  await it.release();
  for (const to of [[150, 75], [100, 30], [100, 90], [600, 150]]) {
    await it.dragTo([100, 60], to);
    await it.equal(async () => (await it.rect(LINE)).width, 0, `${to}`);
    await it.release();
    await assertNothingLeft(it);
  }
  await it.dragTo([100, 60], [100, 190]);
  await it.press("Escape");
  await assertNothingLeft(it);
  await it.release();
  await it.equal(it.log, "");
});

scenario("Escape cancels a drag in a dialog, and leaves the dialog open", "sort-list&in=dialog", async (it) => {
  await it.dragTo(await at(it, "#a"), await at(it, "#d"));
  await it.press("Escape");
  await it.release();
  await it.expect("dialog[open]");
  await it.equal(it.log, "");
});

scenario("cards move between lists, into an empty one too, and columns by their headers", "sort-board", async (it) => {
  await drop(it, await at(it, "#a"), await at(it, "#doing ul"));
  await expectAnnounced(it, "a: position 1 of 1 in DOING");
  await drop(it, await at(it, "#b"), await at(it, "#y", 0.5, 0.2));
  await it.equal(() => order(it), "c|a|xby");
  // A column goes among the columns, although the pointer is on a card.
  await drop(it, await at(it, "#todo-handle"), await at(it, "#x", 0.8));
  await it.equal(async () => [await it.log(), await order(it)], ["a:todo0>doing0 b:todo0>done1 todo:0>2", "a|xby|c"]);
  await it.assertAccessible();
});

scenario("a refused place has no line, and takes no drop", "sort-board&strict", async (it) => {
  for (const to of [await at(it, "#doing ul"), await at(it, "#b", 0.5, 0.8)]) {
    await it.dragTo(await at(it, "#a"), to);
    await it.equal(async () => (await it.rect(LINE)).width, 0);
    await it.release();
  }
  await drop(it, await at(it, "#a"), await at(it, "#c", 0.5, 0.8));
  await it.equal(it.log, "a:todo0>todo2");
});

scenario("controls keep their presses, and the picture disturbs nothing", "sort-list&rich", async (it) => {
  await it.expect("body[data-log*=load]");
  for (const control of ["#field", "#inner"]) {
    await it.dragTo(await at(it, control), [100, 150]);
    await assertNothingLeft(it);
    await it.release();
  }
  await it.click("#inner");
  await it.dragTo([190, 20], [190, 150]);
  await it.expect(`${PICTURE}[inert] input`);
  await it.refute(`${PICTURE} :is([id], [name], iframe)`);
  await it.expect("#radio:checked");
  await it.equal(it.log, "load inner");
  await it.release();
});

scenario("the picture of a row keeps its columns", "sort-list&as=table", async (it) => {
  await it.dragTo([100, 20], [100, 100]);
  const widths = async (row) => [(await it.rect(`${row} td`)).width, (await it.rect(`${row} td + td`)).width];
  assertNear(await widths(PICTURE), await widths("#a"));
  await it.release();
});

scenario("a link is dragged and not followed, and a click still follows it", "sort-list&as=links", async (it) => {
  await drop(it, [100, 20], [100, 110]);
  await drop(it, [100, 20], [140, 25]);
  await it.equal(async () => [await it.log(), await it.page.evaluate(() => location.hash)], ["a:0>2", ""]);
  await it.click("#a");
  await it.equal(() => it.page.evaluate(() => location.hash), "#a-page");
});

scenario("an item with a handle is dragged only there", "sort-list&handles", async (it) => {
  await drop(it, [150, 20], [150, 110]);
  await drop(it, await at(it, "#b-handle"), [20, 150]);
  await it.equal(it.log, "b:1>3");
});

for (const [name, query, edge] of [["a list", `&${style("height:300px;overflow:auto")}`, 295], ["the window", "", 895]]) {
  scenario(`${name} scrolls near its edge, and the drop is where the line is then`, `sort-list&long${query}`, async (it) => {
    const scrolled = () => it.page.evaluate(() => scrollY + document.querySelector("main").scrollTop);
    await it.dragTo([100, 20], [100, edge]);
    await it.elapse(500);
    await it.moveTo(100, 150);
    await it.elapse(100);
    const top = await scrolled();
    assert.ok(top >= 400, `${top}`);
    const gap = Math.round(((await it.centre(LINE))[1] + top) / 40);
    assert.ok(Math.abs(gap - (150 + top) / 40) <= 0.55);
    await it.release();
    await it.equal(it.log, `a:0>${gap - 1}`);
  });
}

scenario("the indexes are those at the drop, and a drag ends with its item", "sort-list", async (it) => {
  await it.dragTo([100, 20], [100, 150]);
  await app(it, "prepend z");
  await it.release();
  await it.equal(async () => [await it.log(), await order(it)], ["a:1>3", "zbcade"]);
  for (const command of ["remove z", "disable on"]) {
    await it.dragTo([100, 20], [100, 150]);
    await app(it, command);
    await assertNothingLeft(it);
    await it.release();
  }
  await drop(it, [100, 20], [100, 150]);
  await it.equal(it.log, "a:1>3");
  await app(it, "disable off");
  await drop(it, [100, 20], [100, 70]);
  await it.equal(() => order(it), "cbade");
});

for (const [flag, expected] of [["late", "bcade"], ["refuses", "abcde"], ["unmounts", ""]]) {
  scenario(`nothing is left behind by an app that ${flag === "late" ? "is late" : flag}`, `sort-list&${flag}`, async (it) => {
    await drop(it, [100, 20], [100, 110]);
    await assertNothingLeft(it);
    await it.elapse(300);
    await it.equal(async () => [await it.log(), await order(it)], ["a:0>2", expected]);
    await it.refute(".item[style]");
    if (expected) await it.equal(async () => (await it.box("#a"))[1], expected.indexOf("a") * 40);
  });
}

for (const [reducedMotion, expected] of [["no-preference", "a b c"], ["reduce", ""]]) {
  chromiumScenario(`with reduced motion at ${reducedMotion}, these items slide: ${expected}`, "sort-list", async (it) => {
    await it.run(() => {
      const animate = Element.prototype.animate;
      window.slid = [];
      Element.prototype.animate = function (...given) { return window.slid.push(this.id), animate.apply(this, given); };
    });
    await drop(it, [100, 20], [130, 110]);
    await it.equal(() => it.page.evaluate(() => window.slid.toSorted().join(" ")), expected);
  }, { reducedMotion });
}

scenario("a drag writes to no item but the dragged one", "sort-list&long", async (it) => {
  await it.run(() => {
    window.written = new Set();
    new MutationObserver((records) => records.forEach(({ target }) => window.written.add(target.id)))
      .observe(document.querySelector("main"), { subtree: true, attributes: true, childList: true });
  });
  await it.dragTo([100, 20], [100, 500]);
  await it.equal(() => it.page.evaluate(() => [...window.written]), ["a"]);
  await it.release();
});
