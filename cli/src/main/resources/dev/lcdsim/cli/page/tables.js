// The margins, the waivers and the decoded log.

/**
 * A table that scrolls sideways by itself.
 * @param {string} label
 * @param {[title: string, classes: string][]} columns
 * @param {(Node | string)[][]} rows
 */
function table(label, columns, rows) {
  const head = element("tr", "", ...columns.map(([title, classes]) => element("th", classes, title)));
  const body = rows.map((cells) => element("tr", "", ...cells.map((cell, i) => element("td", columns[i][1], cell))));
  const whole = element("table", "", element("thead", "", head), element("tbody", "", ...body));
  const view = element("div", "scroll", whole);
  view.tabIndex = 0;
  view.setAttribute("role", "region");
  view.setAttribute("aria-label", label);
  return view;
}

/** @param {Slack} row */
function slackCells(row) {
  const doubtful = row.slackPs <= 0 || row.undecided > 0;
  const tone = row.broken ? "fail" : row.waived ? "waived" : doubtful ? "warning" : "pass";
  const fill = element("span", "");
  const halfPercent = 50;
  fill.style.width = `${halfPercent * Math.min(1, Math.abs(row.slackPs) / row.limitPs)}%`;
  fill.style[row.slackPs < 0 ? "right" : "left"] = `${halfPercent}%`;
  const tallies = Object.entries({ broken: row.broken, undecided: row.undecided, waived: row.waived });
  const exceptions = tallies.filter(([, count]) => count).map(([word, count]) => `${grouped(count)} ${word}`);
  return [
    row.rule,
    element("span", `toned ${tone}`, row.slack),
    row.limitPs > 0 ? element("div", `bar ${tone}`, fill) : "",
    row.limit,
    element("span", "", grouped(row.checked), ...exceptions.map((words) => element("div", `toned ${tone}`, words))),
    row.about,
  ];
}

/** @param {ChipMargins} margins */
function marginsPanel({ chip, busClock, slacks, neverExercised }) {
  const clock = element("p", "", element("strong", "", "Bus clock: "), busClock);
  const panel = element("div", "panel", element("h3", "", chip), clock);
  if (slacks.length) {
    /** @type {[string, string][]} */
    const columns = [
      ["Rule", "mono"],
      ["Worst slack", "number"],
      ["Against the limit", "wide-only"],
      ["Limit", "number"],
      ["Checks", "number"],
      ["Interval", ""],
    ];
    panel.append(table(`Margins of ${chip}`, columns, slacks.map(slackCells)));
  }
  if (neverExercised.length) {
    const title = element("strong", "", "Never exercised, so not passed: ");
    const names = neverExercised.map(({ rule }) => rule).join(", ");
    const rows = neverExercised.map(({ rule, about }) => [rule, about]);
    const list = table(`Rules of ${chip} never exercised`, [["Rule", "mono"], ["About", ""]], rows);
    panel.append(element("details", "", element("summary", "", title, names), list));
  }
  return panel;
}

/**
 * @param {ChipMargins[]} margins
 * @param {boolean} running
 */
function showMargins(margins, running) {
  const why = running ? "They come when the run ends." : "The run stopped before it could measure any.";
  byId("margin-tables").replaceChildren(...(margins.length ? margins.map(marginsPanel) : [element("p", "note", why)]));
}

/** @param {Waiver[]} waivers */
function showWaivers(waivers) {
  byId("waivers").hidden = byId("waivers-link").hidden = waivers.length === 0;
  const rows = waivers.map(({ chip, rule, when, findings, reason }) => {
    const use = findings ? grouped(findings) : element("span", "toned warning", "unused");
    return [chip, rule, when, use, reason];
  });
  /** @type {[string, string][]} */
  const columns = [["Chip", ""], ["Rule", "mono"], ["When", ""], ["Waived", "number"], ["Reason", ""]];
  byId("waiver-table").replaceChildren(table("Waivers", columns, rows));
}

/** @param {LogRow} row */
function logLine([time, , , chip, kind, address, bits, data, unknown, dropped, meaning]) {
  const details = (bits === "8" ? "" : ` (${bits} bits)`) + (unknown ? ` unknown: ${unknown}` : "");
  return element(
    "tr",
    "",
    element("td", "number", time),
    element("td", "", chip),
    element("td", "", kind),
    element("td", "number mono", address),
    element("td", "mono", data, element("span", "note", details)),
    element("td", "", meaning, dropped ? element("span", "toned warning", ` ignored: ${dropped}`) : ""),
  );
}

/** @param {PageData["log"]} log */
function showLog({ first, omitted, last }) {
  const wanted = inputById("log-filter").value.trim().toLowerCase();
  const onlyDropped = inputById("log-dropped").checked;
  const matches = (/** @type {LogRow} */ [time, , , chip, kind, , , data, , dropped, meaning]) =>
    (dropped !== "" || !onlyDropped) &&
    [time, chip, kind, data, dropped, meaning].join(" ").toLowerCase().includes(wanted);
  const [start, end] = [first.filter(matches), last.filter(matches)];
  const gap = element("td", "", `${grouped(omitted)} left out here; --log writes them all`);
  gap.colSpan = 6;
  const between = omitted ? [element("tr", "gap", gap)] : [];
  byId("log-rows").replaceChildren(...start.map(logLine), ...between, ...end.map(logLine));
  const total = first.length + omitted + last.length;
  byId("log-count").textContent = `${grouped(start.length + end.length)} of ${grouped(total)} shown`;
}
