// The scripts are joined into one. All that comes from a run enters the page as text nodes.
"use strict";

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string} classes
 * @param {(Node | string)[]} children
 */
function element(tag, classes, ...children) {
  const node = document.createElement(tag);
  if (classes) node.className = classes;
  node.append(...children);
  return node;
}

/**
 * @template {keyof SVGElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string | number>} attributes
 * @param {(Node | string)[]} children
 */
function shape(tag, attributes, ...children) {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, String(value));
  node.append(...children);
  return node;
}

/** @param {string} id */
function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** @param {string} id */
function inputById(id) {
  return /** @type {HTMLInputElement} */ (byId(id));
}

/**
 * @param {string} label
 * @param {() => void} action
 */
function button(label, action) {
  const node = element("button", "", label);
  node.type = "button";
  node.addEventListener("click", action);
  return node;
}

/** @param {number} count */
function grouped(count) {
  return count.toLocaleString("en");
}

/**
 * @param {number} count
 * @param {string} noun
 */
function counted(count, noun) {
  return `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/**
 * A length of time in the largest unit that fits.
 * @param {number} ps
 * @param {number} scalePs what chooses the unit
 */
function duration(ps, scalePs = ps) {
  const units = ["ps", "ns", "µs", "ms", "s"];
  const digitsPerUnit = 3;
  const fitting = scalePs === 0 ? 1 : Math.floor(Math.log10(Math.abs(scalePs)) / digitsPerUnit);
  const unit = Math.max(0, Math.min(fitting, units.length - 1));
  const digits = digitsPerUnit * unit;
  return `${Number((ps / 10 ** digits).toFixed(digits))} ${units[unit]}`;
}
