// The page's data, as ReportPage.java writes it.

interface RunTime {
  ms: number;
  label: string;
}

interface Picture {
  /** In base 64. */
  png: string;
  text: string[];
  icons: string[];
}

interface Glass {
  name: string;
  about: string;
  /** `beforeGap`: the frame that really came next is not on the page. */
  frames: { time: RunTime; picture: number; beforeGap: boolean }[];
  omitted: number;
  pictures: Picture[];
}

interface CodeLine {
  place: string;
  name: string;
  path: string;
}

/** A pin or a bus, with its places in a pin mask, lowest bit first. */
interface PinRow {
  name: string;
  bits: number[];
}

/** A time alone begins a stretch that was left out. */
type Moment = [ps: number] | [ps: number, high: number, low: number, floating: number, own: number];

interface Levels {
  moments: Moment[];
  endPs: number;
}

interface Interval {
  fromPs: number;
  toPs: number;
  limitPs: number;
}

/** One finding. Picoseconds count from its `time`. */
interface Example {
  time: RunTime;
  message: string;
  activity: string;
  advice: string;
  code?: CodeLine[];
  otherCode?: CodeLine[];
  interval?: Interval;
  levels?: Levels;
}

interface Card {
  level: "error" | "warning" | "waived";
  chip: string;
  rule: string;
  waiver: string;
  count: number;
  pins: PinRow[];
  examples: Example[];
}

interface Slack {
  rule: string;
  about: string;
  slack: string;
  slackPs: number;
  /** Empty if the rule has no fixed limit. */
  limit: string;
  limitPs: number;
  checked: number;
  broken: number;
  undecided: number;
  waived: number;
}

interface ChipMargins {
  chip: string;
  busClock: string;
  slacks: Slack[];
  neverExercised: { rule: string; about: string }[];
}

interface Waiver {
  chip: string;
  rule: string;
  when: string;
  findings: number;
  reason: string;
}

/** A time in words, and then the columns of log.tsv. */
type LogRow = [
  time: string,
  startPs: string,
  endPs: string,
  chip: string,
  kind: string,
  address: string,
  bits: string,
  data: string,
  unknown: string,
  dropped: string,
  meaning: string,
];

interface PageData {
  revision: number;
  board: string;
  verdict: { state: "pass" | "fail" | "incomplete" | "running"; summary: string; notes: string[] };
  glasses: Glass[];
  /** The stretch of which only the last frame was kept; empty if none was dropped. */
  frameStep: string;
  findings: { cards: Card[]; elsewhere: number };
  margins: ChipMargins[];
  waivers: Waiver[];
  log: { first: LogRow[]; omitted: number; last: LogRow[] };
}

/** The stretch of time that a diagram shows. */
interface Span {
  startPs: number;
  endPs: number;
}
