// What a student has done, what it is worth, and its saved form.

const SAVED_FORMAT = 1;

// One problem. Its marks are those of the best try with any one set of numbers.
class Work {
  constructor(variants, start) {
    this.variants = variants;
    this.best = 0;
    this.isDone = false;
    // A binary digit for each variant that was left after an answer had been shown.
    this.seen = variants.map(() => 0);
    this.begin(start % variants.length);
    this.isTouched = false;
  }

  begin(index) {
    this.index = index;
    this.variant = this.variants[index];
    this.steps = 0;
    this.entries = this.variant.blanks.map(() => ({ typed: "", isChecked: false, isEarned: false }));
    this.isTouched = true;
  }

  get total() {
    return this.variant.blanks.reduce((sum, blank) => sum + blank.marks, 0);
  }

  isShown(place) {
    return Boolean(this.seen[this.index]) || this.steps > this.variant.blanks[place].step;
  }

  result(place) {
    const blank = this.variant.blanks[place];
    return judge(this.entries[place].typed, blank, DATA.units[blank.unit]);
  }

  type(place, typed) {
    Object.assign(this.entries[place], { typed, isChecked: false });
    this.isTouched = true;
  }

  check(place) {
    const entry = this.entries[place];
    entry.isChecked = true;
    if (this.result(place).verdict === "correct" && !this.isShown(place)) entry.isEarned = true;
    this.tally();
  }

  reveal() {
    this.steps += 1;
    this.tally();
  }

  tally() {
    const earned = this.variant.blanks.filter((_, place) => this.entries[place].isEarned);
    this.best = Math.max(this.best, earned.reduce((sum, blank) => sum + blank.marks, 0));
    if (this.entries.every((entry, place) => entry.isEarned || this.isShown(place))) this.isDone = true;
    this.isTouched = true;
  }

  seenOnLeaving() {
    const wasShown = this.entries.some((_, place) => this.isShown(place));
    return this.seen.map((seen, index) => Number(seen || (index === this.index && wasShown)));
  }

  renew() {
    this.seen = this.seenOnLeaving();
    const others = this.seen.map((_, step) => (this.index + step) % this.seen.length).slice(1);
    this.begin([...others.filter((index) => !this.seen[index]), ...others][0]);
  }

  // `detail` 2 keeps everything, 1 leaves out what was typed, and 0 keeps the marks alone.
  saved(detail) {
    if (!this.isTouched) return 0;
    const marks = [Number(this.best.toFixed(6)), Number(this.isDone)];
    const entries = this.entries.map((each) => [each.typed, Number(each.isChecked), Number(each.isEarned)]);
    if (detail === 2) return [...marks, this.index, packedDigits(this.seen), this.steps, entries];
    return detail ? [...marks, this.index, packedDigits(this.seenOnLeaving())] : marks;
  }

  restore([best, isDone, index = this.index, seen = "", steps = 0, entries = []]) {
    this.begin(this.variants[index] ? index : 0);
    this.best = Math.min(Number(best) || 0, this.total);
    this.isDone = Boolean(isDone);
    this.seen = this.seen.map((_, at) => (parseInt(seen[Math.floor(at / 5)], 32) >> at % 5) & 1);
    this.steps = Math.min(Number(steps) || 0, this.variant.steps.length);
    entries.slice(0, this.entries.length).forEach(([typed, isChecked, isEarned], place) => {
      this.entries[place] = { typed: String(typed), isChecked: Boolean(isChecked), isEarned: Boolean(isEarned) };
    });
  }
}

function packedDigits(digits) {
  const groups = digits.join("").match(/.{1,5}/g);
  const letters = groups.map((group) => parseInt(Array.from(group).reverse().join(""), 2).toString(32));
  return letters.join("").replace(/0+$/, "");
}

class Progress {
  constructor(text, start) {
    const fresh = () => DATA.problems.map((variants) => new Work(variants, start));
    Object.assign(this, { language: DATA.language, current: 0, works: fresh() });
    try {
      const [format, id, language, current, works] = JSON.parse(text || "[]");
      if (format !== SAVED_FORMAT || id !== DATA.id) return;
      this.works.forEach((work, index) => works[index] && work.restore(works[index]));
      this.language = language === "en" ? "en" : "ar";
      this.current = this.works[current] ? Number(current) : 0;
    } catch (damaged) {
      this.works = fresh();
    }
  }

  get earned() {
    return this.works.reduce((sum, work) => sum + work.best, 0);
  }

  get total() {
    return this.works.reduce((sum, work) => sum + work.total, 0);
  }

  // ASCII text of at most `limit` characters. The problem on screen is the last to lose its detail.
  saved(limit = Infinity) {
    const escaped = (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
    let text;
    for (const [own, others] of [[2, 2], [2, 1], [1, 1], [1, 0]]) {
      const works = this.works.map((work, index) => work.saved(index === this.current ? own : others));
      text = JSON.stringify([SAVED_FORMAT, DATA.id, this.language, this.current, works]).replace(/[^ -~]/g, escaped);
      if (text.length <= limit) break;
    }
    return text;
  }
}
