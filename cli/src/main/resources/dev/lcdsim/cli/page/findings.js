// A card for each group of findings.

/** @param {CodeLine[]} lines innermost first */
function codeLines(lines) {
  return lines.map((line, i) => {
    const place = element("code", "", line.place);
    const name = line.name ? [" in ", element("code", "", line.name)] : [];
    const path = element("span", "note wide-only", line.path);
    return element("div", "", i ? "inlined at " : "", place, ...name, " ", path);
  });
}

/**
 * @param {Card} card
 * @param {Example} example
 */
function facts(card, example) {
  const list = element("dl", "");
  const add = (/** @type {string} */ term, /** @type {(Node | string)[]} */ ...parts) =>
    list.append(element("dt", "", term), element("dd", "", ...parts));
  add("When", example.time.label, example.activity ? `, while ${example.activity}` : "");
  if (example.code) add("Firmware", ...codeLines(example.code));
  if (example.otherCode) add("Other edge", ...codeLines(example.otherCode));
  if (example.advice) add("Advice", element("span", "advice", example.advice));
  if (card.waiver) add("Waived", card.waiver);
  return list;
}

/**
 * @param {Card} card
 * @param {Example} example
 * @param {Player} player
 */
function exampleParts(card, example, player) {
  const parts = [element("p", "message", example.message), facts(card, example)];
  const toGlass = button("Glass at this time", () => player.reveal(example.time.ms));
  if (!example.levels) {
    const note = element("span", "note", "The pin levels have not arrived.");
    return [...parts, element("div", "controls", toGlass, note)];
  }
  const diagram = new Diagram(card.pins, example.levels, example);
  const ownKey = element("span", "own-key", "Thick: driven by the chip. ");
  const chipDrives = example.levels.moments.some((moment) => moment[4]);
  const controls = element(
    "div",
    "controls",
    button("Zoom in", () => diagram.zoom(ZOOM_FACTOR)),
    button("Zoom out", () => diagram.zoom(1 / ZOOM_FACTOR)),
    button("Fit", () => diagram.fit()),
    toGlass,
    element("span", "note", chipDrives ? ownKey : "", "Hatched: unknown. Drag or use ← → to move."),
  );
  return [...parts, diagram.node, controls];
}

class CardView {
  /** @param {Player} player */
  constructor(player) {
    this.player = player;
    this.heading = element("h3", "");
    this.choice = element("select", "");
    this.label = element("label", "controls", "Example", this.choice);
    this.body = element("div", "");
    this.node = element("article", "", this.heading, this.label, this.body);
    /** @type {Card | undefined} */
    this.card = undefined;
    this.shown = "";
    this.choice.addEventListener("change", () => this.showExample());
  }

  /**
   * Leaves alone what has not changed, so that a live page keeps its focus and zoom.
   * @param {Card} card
   */
  load(card) {
    const labels = (/** @type {Card | undefined} */ of) => of?.examples.map((each) => each.time.label) ?? [];
    if (labels(card).join() !== labels(this.card).join()) {
      const chosen = Math.max(0, labels(card).indexOf(this.choice.value));
      this.choice.replaceChildren(...labels(card).map((label) => new Option(label)));
      this.choice.selectedIndex = chosen;
    }
    this.card = card;
    this.label.hidden = card.examples.length < 2;
    this.node.className = `panel card ${card.level}`;
    this.heading.replaceChildren(
      element("span", "badge", card.level),
      element("span", "", card.rule),
      element("span", "note", `on ${card.chip}, ${card.count === 1 ? "once" : counted(card.count, "time")}`),
    );
    this.showExample();
  }

  showExample() {
    if (!this.card) return;
    const example = this.card.examples[this.choice.selectedIndex];
    const text = JSON.stringify([this.card.chip, this.card.waiver, example]);
    if (text !== this.shown) this.body.replaceChildren(...exampleParts(this.card, example, this.player));
    this.shown = text;
  }
}

class Findings {
  /** @param {Player} player */
  constructor(player) {
    this.player = player;
    /** @type {CardView[]} */
    this.views = [];
  }

  /**
   * @param {PageData["findings"]} findings
   * @param {boolean} running
   */
  load({ cards, elsewhere }, running) {
    for (const view of this.views.splice(cards.length)) view.node.remove();
    cards.forEach((card, i) => {
      if (i === this.views.length) {
        this.views.push(new CardView(this.player));
        byId("cards").append(this.views[i].node);
      }
      this.views[i].load(card);
    });
    const none = running ? "None so far." : "None.";
    const more = elsewhere ? `${grouped(elsewhere)} more elsewhere.` : "";
    byId("findings-note").textContent = cards.length ? more : none;
  }
}
