// The timing diagram of one finding.

const ROW_PITCH = 30;
const RULER_PITCH = 24;
const AXIS_HEIGHT = 22;
const RULER_END = 4;
const PADDING = 8;
const TICK_SPACING = 70;
const ZOOM_FACTOR = 2;
const PAN_SHARE = 0.2;
const NARROWEST_VIEW_PS = 20;
const WIDEST_VIEW_PS = 1e15;

/** How much a diagram first shows on each side of an interval, as a share of it. */
const SURROUND = 0.7;

/** Without an interval it first shows this many changes, but none beyond a pause so much longer. */
const NEAR_CHANGES = 20;
const PAUSE_FACTOR = 20;
const FEWEST_CHANGES = 3;
const QUIET_VIEW_PS = 1e6;

/**
 * @param {Levels} levels
 * @param {Interval | undefined} interval
 * @returns {Span}
 */
function firstView(levels, interval) {
  const marks = interval ? [interval.fromPs, interval.toPs, interval.fromPs + interval.limitPs] : [0];
  if (Math.min(...marks) === Math.max(...marks)) {
    const near = levels.moments.map(([ps]) => ps).filter((ps) => ps !== 0);
    near.sort((a, b) => Math.abs(a) - Math.abs(b));
    const pause = near.findIndex((ps, i) => i >= FEWEST_CHANGES && Math.abs(ps / near[i - 1]) > PAUSE_FACTOR);
    marks.push(...near.slice(0, pause < 0 ? NEAR_CHANGES : Math.min(pause, NEAR_CHANGES)));
  }
  const [first, last] = [Math.min(...marks), Math.max(...marks)];
  const share = marks.length > FEWEST_CHANGES ? PAN_SHARE : SURROUND;
  const side = (last - first) * share || QUIET_VIEW_PS;
  return { startPs: first - side, endPs: last + side };
}

class Diagram {
  /**
   * @param {PinRow[]} pins
   * @param {Levels} levels
   * @param {Example} example
   */
  constructor(pins, levels, example) {
    this.pins = pins;
    this.levels = levels;
    this.interval = example.interval;
    this.view = firstView(levels, this.interval);
    this.left = Math.max(...pins.map((pin) => pin.name.length)) * LETTER_WIDTH + 2 * PADDING;
    this.right = 0;
    this.node = element("div", "diagram");
    this.node.tabIndex = 0;
    this.node.setAttribute("role", "group");
    const keys = "Arrow keys move it; plus and minus zoom.";
    this.node.setAttribute("aria-label", `Timing diagram: ${example.message}. ${keys}`);
    this.node.addEventListener("keydown", (event) => this.press(event));
    this.node.addEventListener("pointerdown", (event) => this.node.setPointerCapture(event.pointerId));
    this.node.addEventListener("pointermove", (event) => {
      if (this.node.hasPointerCapture(event.pointerId)) this.pan(-event.movementX / (this.right - this.left));
    });
    // It is drawn to the pixel, so that its words keep their size at any width.
    new ResizeObserver(() => this.right !== this.node.clientWidth - 1 && this.draw()).observe(this.node);
  }

  /** @param {KeyboardEvent} event */
  press(event) {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key === "ArrowLeft") this.pan(-PAN_SHARE);
    else if (event.key === "ArrowRight") this.pan(PAN_SHARE);
    else if (event.key === "+" || event.key === "=") this.zoom(ZOOM_FACTOR);
    else if (event.key === "-") this.zoom(1 / ZOOM_FACTOR);
    else if (event.key === "0") this.fit();
    else return;
    event.preventDefault();
  }

  /** @param {number} share of the view's width */
  pan(share) {
    const stepPs = (this.view.endPs - this.view.startPs) * share;
    this.show(this.view.startPs + stepPs, this.view.endPs + stepPs);
  }

  /**
   * Zooms about the finding while that is in view.
   * @param {number} factor
   */
  zoom(factor) {
    const { startPs, endPs } = this.view;
    const widthPs = (endPs - startPs) / factor;
    if (factor > 1 ? widthPs < NARROWEST_VIEW_PS : widthPs > WIDEST_VIEW_PS) return;
    const fixedPs = this.isInView(0) ? 0 : (startPs + endPs) / 2;
    this.show(fixedPs + (startPs - fixedPs) / factor, fixedPs + (endPs - fixedPs) / factor);
  }

  fit() {
    const { startPs, endPs } = firstView(this.levels, this.interval);
    this.show(startPs, endPs);
  }

  /**
   * @param {number} startPs
   * @param {number} endPs
   */
  show(startPs, endPs) {
    this.view = { startPs, endPs };
    this.draw();
  }

  /** @param {number} ps */
  isInView(ps) {
    return ps >= this.view.startPs && ps <= this.view.endPs;
  }

  /** @param {number} ps */
  x(ps) {
    const share = (ps - this.view.startPs) / (this.view.endPs - this.view.startPs);
    return this.left + (this.right - this.left) * Math.max(0, Math.min(1, share));
  }

  draw() {
    this.right = this.node.clientWidth - 1;
    if (this.right <= this.left) return;
    const top = RULER_PITCH * (this.interval ? 2 : 1) + PADDING;
    const bottom = top + this.pins.length * ROW_PITCH;
    const svg = shape("svg", { width: this.right + 1, height: bottom + AXIS_HEIGHT, "aria-hidden": "true" });
    svg.append(...this.unrecorded(top, bottom), ...this.axis(top, bottom));
    this.pins.forEach((pin, i) => {
      const y = top + i * ROW_PITCH + (ROW_PITCH - WAVE_HEIGHT) / 2;
      const place = { x: this.left - PADDING, y: y + WAVE_HEIGHT / 2, "text-anchor": "end" };
      svg.append(
        shape("text", { ...place, "dominant-baseline": "central" }, pin.name),
        drawRow(pin, this.levels, this.view, (ps) => this.x(ps), y),
      );
    });
    svg.append(...this.marks(top, bottom));
    this.node.replaceChildren(svg);
  }

  /**
   * @param {number} top
   * @param {number} bottom
   */
  marks(top, bottom) {
    if (!this.interval) return this.ruler("measured", 0, 0, "finding", RULER_PITCH, bottom);
    const { fromPs, toPs, limitPs } = this.interval;
    const [edge, due] = [this.x(toPs), this.x(fromPs + limitPs)];
    const missPs = toPs - fromPs - limitPs;
    const miss = `${duration(Math.abs(missPs))} ${missPs > 0 ? "over" : "short"}`;
    const bound = `${missPs > 0 ? "at most" : "at least"} ${duration(limitPs)}`;
    const area = { x: Math.min(edge, due), y: top, width: Math.abs(due - edge), height: bottom - top };
    return [
      shape("rect", { class: "miss", ...area }),
      ...this.ruler("limit", fromPs, fromPs + limitPs, bound, RULER_PITCH, bottom),
      ...this.ruler("measured", fromPs, toPs, `${duration(toPs - fromPs)}: ${miss}`, 2 * RULER_PITCH, bottom),
    ];
  }

  /**
   * A line from one time to another, with its words above it and a guide down from each end.
   * @param {string} kind
   * @param {number} fromPs
   * @param {number} toPs
   * @param {string} words
   * @param {number} y
   * @param {number} bottom
   */
  ruler(kind, fromPs, toPs, words, y, bottom) {
    const [x1, x2] = [this.x(fromPs), this.x(toPs)];
    const ends = [fromPs, toPs].filter((ps) => this.isInView(ps)).map((ps) => this.x(ps));
    if (x1 === x2 && ends.length === 0) return [];
    const half = (words.length * LETTER_WIDTH) / 2;
    const x = Math.max(half, Math.min(this.right - half, (x1 + x2) / 2));
    // Only the lowest ruler's guides start at once; others would cross its words.
    const guideTop = kind === "limit" ? y + RULER_PITCH : y;
    return [
      shape("line", { class: `${kind} ruler`, x1, x2, y1: y, y2: y }),
      ...ends.flatMap((end) => [
        shape("line", { class: kind, x1: end, x2: end, y1: y - RULER_END, y2: y + RULER_END }),
        shape("line", { class: `${kind} guide`, x1: end, x2: end, y1: guideTop, y2: bottom }),
      ]),
      shape("text", { class: kind, x, y: y - RULER_END - 2, "text-anchor": "middle" }, words),
    ];
  }

  /**
   * @param {number} top
   * @param {number} bottom
   */
  axis(top, bottom) {
    const { startPs, endPs } = this.view;
    const leastPs = Math.max(1, ((endPs - startPs) * TICK_SPACING) / (this.right - this.left));
    const decade = 10 ** Math.floor(Math.log10(leastPs));
    const stepPs = decade * ([1, 2, 5].find((times) => times * decade >= leastPs) ?? 10);
    const shapes = [];
    for (let n = Math.ceil(startPs / stepPs); n * stepPs <= endPs; n++) {
      const x = this.x(n * stepPs);
      const words = n === 0 ? "0" : (n > 0 ? "+" : "") + duration(n * stepPs);
      const anchor = x + (words.length * LETTER_WIDTH) / 2 > this.right ? "end" : "middle";
      shapes.push(
        shape("line", { class: "grid", x1: x, x2: x, y1: top, y2: bottom + RULER_END }),
        shape("text", { class: "tick", x, y: bottom + AXIS_HEIGHT - RULER_END, "text-anchor": anchor }, words),
      );
    }
    return shapes;
  }

  /**
   * @param {number} top
   * @param {number} bottom
   */
  unrecorded(top, bottom) {
    const { moments, endPs } = this.levels;
    const gaps = [[-Infinity, moments.at(0)?.[0] ?? endPs], [endPs, Infinity]];
    moments.forEach((moment, i) => moment.length === 1 && gaps.push([moment[0], moments[i + 1][0]]));
    const words = "not recorded";
    return gaps.flatMap(([fromPs, toPs]) => {
      const [x, width] = [this.x(fromPs), this.x(toPs) - this.x(fromPs)];
      const label = shape("text", { x: x + width / 2, y: (top + bottom) / 2, "text-anchor": "middle" }, words);
      const area = shape("rect", { x, width, y: top, height: bottom - top });
      const parts = width > words.length * LETTER_WIDTH ? [area, label] : [area];
      return width > 0 ? [shape("g", { class: "unrecorded" }, ...parts)] : [];
    });
  }
}
