// The glasses, and the slider over their frames.

const QUICKEST_FRAME_MS = 60;
const SLOWEST_FRAME_MS = 1000;

class Player {
  constructor() {
    this.slider = inputById("slider");
    /** @type {RunTime[]} Every time at which some glass changed. */
    this.times = [];
    /** @type {((ms: number) => void)[]} */
    this.painters = [];
    this.timer = 0;
    this.slider.addEventListener("input", () => {
      this.pause();
      this.paint();
    });
    byId("play").addEventListener("click", () => (this.timer ? this.pause() : this.play()));
  }

  /**
   * A slider at its end follows a live run; anywhere else it keeps its time.
   * @param {Glass[]} glasses
   * @param {string} frameStep
   */
  load(glasses, frameStep) {
    const following = this.slider.valueAsNumber >= this.times.length - 1;
    const ms = following ? Infinity : this.times[this.slider.valueAsNumber].ms;
    const frames = glasses.flatMap((glass) => glass.frames);
    const distinct = new Map(frames.map((frame) => [frame.time.ms, frame.time]));
    this.times = [...distinct.values()].sort((a, b) => a.ms - b.ms);
    this.slider.max = String(Math.max(0, this.times.length - 1));
    byId("play").toggleAttribute("disabled", this.times.length < 2);
    this.painters = [];
    byId("glasses").replaceChildren(...glasses.map((glass) => this.figure(glass)));
    const omitted = glasses.reduce((sum, glass) => sum + glass.omitted, 0);
    byId("frames-note").textContent =
      (frameStep ? `Only the last frame of every ${frameStep} was kept. ` : "") +
      (omitted ? `The page leaves out ${counted(omitted, "frame")}, those shown most briefly.` : "");
    this.seek(ms);
  }

  /** @param {number} ms */
  seek(ms) {
    this.slider.valueAsNumber = Math.max(0, this.times.findLastIndex((time) => time.ms <= ms));
    this.paint();
  }

  /** @param {number} ms */
  reveal(ms) {
    this.pause();
    this.seek(ms);
    this.slider.focus({ preventScroll: true });
    byId("glass").scrollIntoView();
  }

  /** @param {Glass} glass */
  figure(glass) {
    const image = element("img", "");
    const text = element("pre", "");
    const note = element("p", "note");
    this.painters.push((ms) => {
      const frame = glass.frames.findLast((each) => each.time.ms <= ms);
      image.hidden = !frame;
      if (!frame) return;
      const picture = glass.pictures[frame.picture];
      image.src = `data:image/png;base64,${picture.png}`;
      image.alt = `The glass of ${glass.name} at ${frame.time.label}`;
      // Custom characters have codes for private use, which no font has.
      text.textContent = picture.text.join("\n").replace(/\p{Co}/gu, "□");
      note.textContent = [
        picture.icons.length ? `Icons: ${picture.icons.join(", ")}` : "",
        frame.beforeGap && frame.time.ms < ms ? `As at ${frame.time.label}; it has changed since.` : "",
      ].join("\n").trim();
    });
    const about = element("span", "note", glass.about);
    const caption = element("figcaption", "", element("strong", "", glass.name), " ", about);
    return element("figure", "", caption, image, text, note);
  }

  paint() {
    const index = this.slider.valueAsNumber;
    const time = this.times.at(index);
    const words = time ? `${time.label}, frame ${index + 1} of ${this.times.length}` : "No frame yet";
    byId("moment").textContent = words;
    this.slider.setAttribute("aria-valuetext", words);
    for (const painter of this.painters) painter(time ? time.ms : -1);
  }

  play() {
    if (this.slider.valueAsNumber === this.times.length - 1) this.seek(0);
    byId("play").textContent = "Pause";
    this.awaitNextFrame();
  }

  awaitNextFrame() {
    const index = this.slider.valueAsNumber;
    if (index + 1 >= this.times.length) {
      this.pause();
      return;
    }
    const shownMs = this.times[index + 1].ms - this.times[index].ms;
    const advance = () => {
      this.slider.stepUp();
      this.paint();
      this.awaitNextFrame();
    };
    this.timer = setTimeout(advance, Math.min(SLOWEST_FRAME_MS, Math.max(QUICKEST_FRAME_MS, shownMs)));
  }

  pause() {
    clearTimeout(this.timer);
    this.timer = 0;
    byId("play").textContent = "Play";
  }
}
