// One row of a timing diagram: a pin or a bus.

const WAVE_HEIGHT = 18;
const LETTER_WIDTH = 7.3;
const BUS_SLOPE = 3;
const BITS_PER_DIGIT = 4;

/**
 * A time over which a row keeps its value. That is a digit for every four pins, with X or Z for
 * those not known, or empty where nothing was recorded.
 * @typedef {Span & {value: string, own: boolean}} Stretch
 */

/**
 * @param {PinRow} row
 * @param {Moment} moment
 */
function readRow(row, moment) {
  if (moment.length === 1) return { value: "", own: false };
  const [, high, low, floating, own] = moment;
  const isIn = (/** @type {number} */ mask) => (/** @type {number} */ bit) => ((mask >>> bit) & 1) === 1;
  let value = "";
  for (let first = 0; first < row.bits.length; first += BITS_PER_DIGIT) {
    const bits = row.bits.slice(first, first + BITS_PER_DIGIT);
    const number = bits.reduce((sum, bit, place) => sum + (isIn(high)(bit) ? 1 << place : 0), 0);
    const unknown = bits.every(isIn(floating)) ? "Z" : "X";
    value = (bits.every(isIn(high | low)) ? number.toString(16).toUpperCase() : unknown) + value;
  }
  return { value, own: row.bits.some(isIn(own)) };
}

/**
 * @param {PinRow} row
 * @param {Levels} levels
 */
function stretchesOf(row, levels) {
  /** @type {Stretch[]} */
  const stretches = [];
  levels.moments.forEach((moment, i) => {
    const endPs = levels.moments.at(i + 1)?.[0] ?? levels.endPs;
    const reading = readRow(row, moment);
    const last = stretches.at(-1);
    if (last && last.value === reading.value && last.own === reading.own) {
      last.endPs = endPs;
    } else {
      stretches.push({ startPs: moment[0], endPs, ...reading });
    }
  });
  return stretches;
}

/**
 * @param {PinRow} row
 * @param {Levels} levels
 * @param {Span} view
 * @param {(ps: number) => number} x keeps within the view
 * @param {number} top
 */
function drawRow(row, levels, view, x, top) {
  const group = shape("g", { "data-pin": row.name });
  const [middle, bottom] = [top + WAVE_HEIGHT / 2, top + WAVE_HEIGHT];
  const isBus = row.bits.length > 1;
  let before = "";
  for (const { startPs, endPs, value, own } of stretchesOf(row, levels)) {
    const hasEdge = startPs >= view.startPs && before !== "";
    const previousY = before === "1" ? top : before === "0" ? bottom : middle;
    before = value;
    if (value === "" || endPs < view.startPs || startPs > view.endPs) continue;
    const [left, right] = [x(startPs), x(endPs)];
    const floating = /^Z+$/.test(value);
    const unknown = !floating && /[XZ]/.test(value);
    if (!isBus && value === "1") {
      // A line that never moves would not show which level it has.
      group.append(shape("rect", { class: "high", x: left, y: top, width: right - left, height: WAVE_HEIGHT }));
    }
    let d;
    if (floating || !(isBus || unknown)) {
      const y = floating ? middle : value === "1" ? top : bottom;
      d = `M${left} ${hasEdge && !isBus ? previousY : y}V${y}H${right}`;
    } else {
      const slope = isBus ? Math.min(BUS_SLOPE, (right - left) / 2) : 0;
      const from = left + (startPs < view.startPs ? 0 : slope);
      const to = right - (endPs > view.endPs ? 0 : slope);
      const side = (/** @type {number} */ y) => `M${left} ${from > left || !isBus ? middle : y}L${from} ${y}H${to}`;
      const close = `L${right} ${middle}`;
      const tail = to < right || !isBus ? close : "";
      d = unknown
        ? `M${left} ${middle}L${from} ${top}H${to}${close}L${to} ${bottom}H${from}Z`
        : side(top) + tail + side(bottom) + tail;
    }
    const classes = ["wave", own && "own", floating && "floating", unknown && "unknown"];
    const about = shape("title", {}, `${row.name} = ${value}${own ? ", driven by the chip" : ""}`);
    group.append(shape("path", { d, class: classes.filter(Boolean).join(" "), "data-value": value }, about));
    const label = unknown ? value : `${value}H`;
    if (isBus && /[^XZ]/.test(value) && right - left > (label.length + 1) * LETTER_WIDTH) {
      const place = { x: (left + right) / 2, y: middle, "text-anchor": "middle", "dominant-baseline": "central" };
      group.append(shape("text", place, label));
    }
  }
  return group;
}
