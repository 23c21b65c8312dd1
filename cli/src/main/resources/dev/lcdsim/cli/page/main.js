// Shows the data that came with the page, and follows a run that is still going on.

const POLL_MS = 500;
const NO_CONTENT = 204;

const player = new Player();
const findings = new Findings(player);
/** @type {PageData} */
let page = JSON.parse(byId("data").textContent ?? "");

/**
 * @param {string} state
 * @param {string} summary
 */
function showVerdict(state, summary) {
  const badge = byId("verdict");
  badge.className = `badge ${state}`;
  if (badge.textContent !== state) badge.textContent = state;
  byId("summary").textContent = summary;
  document.title = `${state.toUpperCase()} ${page.board} - lcdsim`;
}

/** @param {PageData} [before] what is on the page already */
function showPage(before) {
  const changed = (/** @type {keyof PageData} */ part) =>
    !before || JSON.stringify(before[part]) !== JSON.stringify(page[part]);
  const running = page.verdict.state === "running";
  byId("board").textContent = page.board;
  showVerdict(page.verdict.state, page.verdict.summary);
  byId("notes").textContent = page.verdict.notes.join("\n");
  if (changed("glasses")) player.load(page.glasses, page.frameStep);
  findings.load(page.findings, running);
  showMargins(page.margins, running);
  showWaivers(page.waivers);
  if (changed("log")) showLog(page.log);
  if (running) setTimeout(poll, POLL_MS);
}

async function poll() {
  const before = page;
  try {
    const response = await fetch(`state?after=${page.revision}`);
    if (response.status === NO_CONTENT) {
      setTimeout(poll, POLL_MS);
      return;
    }
    page = await response.json();
  } catch {
    showVerdict("incomplete", "lcdsim stopped before the run had a result. Its terminal says why.");
    byId("notes").textContent = "";
    return;
  }
  showPage(before);
}

for (const id of ["log-filter", "log-dropped"]) byId(id).addEventListener("input", () => showLog(page.log));
showPage();
