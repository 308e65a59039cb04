// The page round the problems: language, score and the choice of problem.

const store = DATA.scorm ? lmsStore() : browserStore();
const progress = new Progress(store.load(), store.start);
const byId = (id) => document.getElementById(id);
const say = (name) => DATA.words[name][progress.language];

function showStanding() {
  const marks = (value) => String(Number(value.toFixed(2)));
  const score = say("score").replace("{earned}", marks(progress.earned)).replace("{total}", marks(progress.total));
  byId("score").textContent = score;
  byId("notice").hidden = !store.notice;
  byId("notice").textContent = store.notice && say(store.notice);
  document.querySelectorAll("#picker option").forEach((option, index) => {
    const work = progress.works[index];
    option.text = option.text.replace(/^✓ |^/, work.best > work.total - 1e-5 ? "✓ " : "");
  });
}

function changed(isSettled) {
  store.save(progress, isSettled);
  showStanding();
}

function showProblems() {
  const works = DATA.isWorksheet ? progress.works : [progress.works[progress.current]];
  byId("problems").textContent = "";
  for (const work of works) {
    byId("problems").append(fillProblem(element("section", {}), work, progress.language, changed));
  }
  if (byId("picker")) byId("picker").selectedIndex = progress.current;
}

function pick(index) {
  progress.current = index;
  showProblems();
  changed(false);
}

function showPage() {
  Object.assign(document.documentElement, { lang: progress.language, dir: progress.language === "ar" ? "rtl" : "ltr" });
  document.title = say("title");
  filled(byId("page"), DATA.frame, progress.language);
  byId("language").addEventListener("click", () => {
    progress.language = progress.language === "ar" ? "en" : "ar";
    showPage();
    byId("language").focus();
    changed(false);
  });
  if (byId("picker")) {
    byId("picker").addEventListener("change", (event) => pick(event.target.selectedIndex));
    byId("next-problem").addEventListener("click", () => {
      pick((progress.current + 1) % progress.works.length);
      document.querySelector("h2").focus();
    });
  }
  showProblems();
  showStanding();
}

showPage();
