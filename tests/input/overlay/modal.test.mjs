import assert from "node:assert/strict";
import { chromiumScenario, scenario } from "../harness.mjs";

const OPEN = "dialog:modal";
const isLocked = (it) => it.page.evaluate(() => getComputedStyle(document.body).overflow === "hidden");

async function assertClosed(it, log) {
  await it.refute("dialog[open], #open[data-open]");
  await it.equal(it.log, log);
  await it.equal(it.focused, "open");
  await it.equal(() => isLocked(it), false);
}

scenario("Tab follows what is seen and never reaches the page", "modal", async (it) => {
  await it.click("#open");
  await it.equal(it.focused, "first");
  const round = ["deep", "prevents", "removes", "unmounts", "done", "cross", "first"];
  await it.expectWalk(round.map(() => "Tab"), round);
  for (const id of ["cross", "done", "unmounts"]) {
    await it.shift("Tab");
    await it.equal(it.focused, id);
  }
});

scenario("initial_focus takes the focus", "modal&asks", async (it) => {
  await it.click("#open");
  await it.equal(it.focused, "prevents");
});

scenario("the focus stays inside when the focused element goes", "modal", async (it) => {
  await it.click("#open");
  await it.click("#removes");
  await it.expect("dialog:focus-within");
  await it.press("Tab");
  await it.expect("dialog :focus");
});

scenario("Escape and the backdrop close it, and say so", "modal", async (it) => {
  await it.click("#open");
  await it.press("Escape");
  await assertClosed(it, "Escape");
  await it.click("#open");
  await it.clickAt(600, 20);
  await assertClosed(it, "Escape Outside");
});

for (const flag of ["refuse", "fixed"]) {
  scenario(`it stays open however often it is asked: ${flag}`, `modal&${flag}`, async (it) => {
    await it.click("#open");
    await it.walk("Escape", "Escape", "Escape");
    await it.clickAt(600, 20);
    await it.expect(OPEN);
    await it.click("#done");
    await assertClosed(it, "handler Click");
  });
}

scenario("a drag between the dialog and the backdrop does not close it", "modal", async (it) => {
  await it.click("#open");
  const ends = [await it.centre("#title"), [600, 20]];
  for (const [from, to] of [ends, ends.toReversed()]) {
    await it.dragTo(from, to);
    await it.release();
    await it.expect(OPEN);
  }
});

chromiumScenario("Escape during IME composition does not close it", "modal", async (it) => {
  await it.click("#open");
  const session = await it.page.context().newCDPSession(it.page);
  await session.send("Input.imeSetComposition", { text: "に", selectionStart: 1, selectionEnd: 1 });
  await it.press("Escape");
  await it.expect(OPEN);
});

scenario("close_on_click works at depth, and prevent_default stops it", "modal", async (it) => {
  await it.click("#open");
  await it.click("#prevents");
  await it.expect(OPEN);
  await it.click("#deep b");
  await assertClosed(it, "Click");
});

scenario("a submit button sends once and closes, unless the form is invalid", "form", async (it) => {
  await it.click("#open");
  await it.click("#send");
  await it.expect(OPEN);
  await it.type("#name", "Ada");
  await it.click("#send");
  await assertClosed(it, "sent Submit");
});

scenario("open tells the truth after a dialog form and after close()", "form", async (it) => {
  await it.click("#open");
  await it.click("#native");
  await assertClosed(it, "Submit");
  await it.click("#open");
  await it.run(() => document.querySelector("dialog").close());
  await assertClosed(it, "Submit Browser");
});

scenario("a long body scrolls between header and footer at 320 px", "modal&long", async (it) => {
  await it.resize({ width: 320, height: 480 });
  await it.click("#open");
  const bars = () => Promise.all(["#title", "#done"].map(it.rect));
  const [before, dialog, body] = [await bars(), await it.rect("dialog"), await it.rect("#long")];
  // WebKit's window is never quite that narrow.
  const width = await it.page.evaluate(() => innerWidth);
  assert.ok(dialog.left >= 0 && dialog.right <= width && before[0].top > 0 && before[1].bottom < 480);
  await it.run(() => document.querySelector("#long").scrollIntoView(false));
  await it.ok(async () => (await it.rect("#long")).top < body.top - 2000);
  await it.equal(bars, before);
});

for (const [flag, name] of [["", "Title"], ["headless", "Label"]]) {
  chromiumScenario(`its name is "${name}"`, `modal&${flag}`, async (it) => {
    await it.click("#open");
    await it.equal(() => it.page.getByRole("dialog", { name, exact: true }).count(), 1);
  });
}

chromiumScenario("the page neither scrolls nor changes width, until it unmounts", "modal", async (it) => {
  const before = await it.rect("#page");
  assert.ok(before.width < 1200, "the page needs a scrollbar for this test");
  await it.click("#open");
  await it.page.mouse.wheel(0, 500);
  await it.walk("Tab", "PageDown");
  await it.equal(() => it.rect("#page"), before);
  await it.click("#unmounts");
  await it.click("#behind");
  await it.equal(it.focused, "behind");
  await it.page.mouse.wheel(0, 500);
  await it.ok(() => it.page.evaluate(() => scrollY > 0));
});

for (const flag of ["nested", "siblings"]) {
  scenario(`only the top layer closes: ${flag}`, `stacked&${flag}`, async (it) => {
    await it.click("#open");
    for (const close of [() => it.press("Escape"), () => it.clickAt(600, 20), () => it.click("#close-upper")]) {
      await it.click("#more");
      await it.expect("#upper:modal");
      await close();
      await it.refute("#upper[open]");
      await it.equal(it.focused, "more");
      await it.equal(() => isLocked(it), true);
    }
    await it.press("Escape");
    await assertClosed(it, "");
  });

  scenario(`the lock lasts until the last closes, in any order: ${flag}`, `stacked&${flag}`, async (it) => {
    for (const id of ["#open", "#more", "#close-lower"]) await it.click(id);
    await it.refute("#lower[open]");
    await it.equal(() => isLocked(it), true);
    await it.click("#close-upper");
    await assertClosed(it, "");
  });
}

for (const [reducedMotion, duration] of [["reduce", "0s"], ["no-preference", "0.15s"]]) {
  chromiumScenario(`it fades for ${duration} with motion set to ${reducedMotion}`, "modal", async (it) => {
    await it.click("#open");
    await it.equal(() => it.page.$eval(OPEN, (dialog) => getComputedStyle(dialog).transitionDuration), duration);
  }, { reducedMotion });
}

scenario("a click closes only the opening that it happened in", "questions", async (it) => {
  await it.click("#open");
  await it.click("#yes");
  await it.expect("dialog:modal[data-number='2']");
  await it.click("#yes");
  await it.refute(":modal");
});

for (const opener of ["#open", "#drop"]) {
  scenario(`the second press of a double-click presses nothing in what the first has opened: ${opener}`, "covering", async (it) => {
    await it.doubleClick(opener);
    await it.expect(":modal, :popover-open");
    await it.equal(it.log, "");
    await it.clickAt(600, 400);
    await it.equal(it.log, "pressed");
  });
}

chromiumScenario("the second tap of a double tap presses nothing, also where the browser does not count taps", "covering", async (it) => {
  await it.run(() => Object.defineProperty(UIEvent.prototype, "detail", { get: () => 1 }));
  const point = await it.centre("#open");
  await it.touch(point);
  await it.touch(point);
  await it.equal(it.log, "");
  await it.touch(point);
  await it.ok(async () => (await it.log()).startsWith("pressed"));
}, { hasTouch: true });

for (const [margin, expected] of [["margin-top: 90px", [90, 888]], ["margin-bottom: 200px", [12, 700]], ["margin: 100px auto", [106, 794]]]) {
  scenario(`a tall Modal stays on the screen with ${margin}`, "modal", async (it) => {
    const edges = async () => {
      const { top, bottom } = await it.rect("dialog");
      return [top, bottom].map(Math.round);
    };
    await it.addCss(`dialog.placed { ${margin} }`);
    await it.run(() => void (document.querySelector("dialog").className = "placed"));
    await it.click("#open");
    await it.addCss("dialog > div > :not([slot]) { display: block; min-height: 2000px }");
    await it.ok(async () => (await edges()).every((edge, index) => Math.abs(edge - expected[index]) <= 6), margin);
  });
}
