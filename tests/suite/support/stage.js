// The page that scenarios run on. It records warnings, errors, and whatever is left listening.
(() => {
  const problems = [];
  const observers = new Set();
  const inherited = new WeakSet();
  let listeners = [];
  let host;
  let layout = new Map();
  let servedById;

  const after = (owner, name, note) => {
    const original = owner[name];
    owner[name] = function (...given) {
      note(this ?? window, ...given);
      return original.apply(this, given);
    };
  };
  for (const level of ["warn", "error"]) after(console, level, (_, text) => {
    // Leptos's Portal says this once in any build for hydration.
    if (!`${text}`.includes("the `csr` feature is not enabled")) problems.push(`${text}`);
  });
  addEventListener("error", (event) => problems.push(event.message));
  addEventListener("unhandledrejection", (event) => problems.push(`${event.reason}`));
  // Playwright listens and observes too.
  const isOurs = () => new Error().stack.includes("wasm-function");
  for (const { prototype } of [MutationObserver, ResizeObserver]) {
    after(prototype, "observe", (observer) => isOurs() && observers.add(observer));
    after(prototype, "disconnect", (observer) => observers.delete(observer));
  }
  after(EventTarget.prototype, "addEventListener", (target, type, handler) => {
    if ([window, document].includes(target) && isOurs()) listeners.push({ type, handler });
  });
  after(EventTarget.prototype, "removeEventListener", (_, type, handler) => {
    listeners = listeners.filter((it) => it.type !== type || it.handler !== handler);
  });
  Object.assign(window, { __RESOLVED_RESOURCES: [], __SERIALIZED_ERRORS: [], __INCOMPLETE_CHUNKS: [] });

  const style = document.head.appendChild(document.createElement("style"));
  style.textContent = `html { overflow: hidden }
    #stage { position: fixed; top: 0; left: 0; width: 800px; font: 16px/20px sans-serif }
    [popover] > .probe { padding: 0 }
    [role=menu] > .probe { max-height: 4px }
    :where(.probe) { min-width: 4px; min-height: 4px }`;

  const measure = () => {
    const shown = [...host.querySelectorAll("*")].filter((it) => it.getClientRects().length > 0);
    return new Map(shown.map((it) => {
      const { x, y, width, height } = it.getBoundingClientRect();
      return [it, [x, y, width, height].map(Math.round).join()];
    }));
  };

  const visibleById = () => [...measure()]
    .filter(([element]) => element.id && element.checkVisibility({ visibilityProperty: true }))
    .map(([element, rect]) => `${element.id} at ${rect} with ${getComputedStyle(element).boxShadow}`)
    .toSorted();

  window.stage = {
    open(html) {
      for (const stale of document.querySelectorAll("#stage, [id^=attached-css-]")) stale.remove();
      problems.length = 0;
      listeners = [];
      // What a failed scenario left behind must not fail this one.
      for (const observer of observers) inherited.add(observer);
      host = document.body.appendChild(document.createElement("div"));
      host.id = "stage";
      host.setHTMLUnsafe(html);
      // Out-of-order streaming swaps its chunks in by script.
      for (const script of host.querySelectorAll("script")) {
        script.replaceWith(Object.assign(document.createElement("script"), { text: script.text }));
      }
      layout = measure();
      servedById = visibleById();
      return host;
    },
    layoutChanges() {
      const now = measure();
      return [...new Set([...layout.keys(), ...now.keys()])]
        .filter((it) => layout.get(it) !== now.get(it))
        .map((it) => `${it.cloneNode().outerHTML}: ${layout.get(it)} became ${now.get(it)}`);
    },
    servedById: () => servedById,
    visibleById,
    takeProblems: () => problems.splice(0),
    forgetListeners: () => (listeners = []),
    leftovers: () => [
      ...listeners.map(({ type }) => `a ${type} listener`),
      ...[...observers].filter((it) => !inherited.has(it)).map((observer) => `a ${observer.constructor.name}`),
      ...document.documentElement.getAttributeNames().filter((name) => name.startsWith("data-")),
    ],
    fetch: async (path) => {
      const response = await fetch(path);
      return response.ok ? response.text() : undefined;
    },
    // Browsers delay nested timeouts by 4 ms. Going on from a message resets the nesting.
    pause: () => new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.addEventListener("message", () => resolve(port1.close()));
      port1.start();
      setTimeout(() => port2.postMessage(0));
    }),
    frame: () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))),
    press: (key) => {
      const event = new KeyboardEvent("keydown", { key, bubbles: true, cancelable: true });
      document.activeElement.dispatchEvent(event);
    },
  };
})();
