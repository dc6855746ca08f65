// The React contender. Like ours, it puts no wrapper around a child.
import { Children, cloneElement, createElement } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { AttachedProperty } from "react-attached-properties";

const [row, column] = [new AttachedProperty("row"), new AttachedProperty("column")];
/** @type {Record<string, (n: number) => object>} */
const setters = {};
row.createSetter(setters);
column.createSetter(setters);

/** @param {{ children?: any }} props */
function Grid({ children }) {
  const placed = Children.map(children, (child) => {
    const style = { gridRow: row.from(child), gridColumn: column.from(child) };
    return cloneElement(child, { ...row.clear(), ...column.clear(), style });
  });
  const style = { display: "grid", gridTemplateColumns: "repeat(100,minmax(0,1fr))" };
  return createElement("div", { style }, placed);
}

/**
 * @param {HTMLElement} host
 * @param {number} count
 * @returns {() => void} Unmounts it.
 */
export function mountReact(host, count) {
  const root = createRoot(host);
  const cells = Array.from({ length: count }, (_, n) => {
    const place = { ...setters.row(Math.floor(n / 100) + 1), ...setters.column((n % 100) + 1) };
    return createElement("div", { key: n, ...place }, n);
  });
  flushSync(() => root.render(createElement(Grid, null, cells)));
  return () => root.unmount();
}
