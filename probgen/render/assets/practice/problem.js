// One problem on the page: its fields, its worked steps and its buttons.
// `changed(isSettled)` is called after every change; typing is not settled, and a check is.

function wireBlank(box, work, place, language, changed) {
  const inputs = Array.from(box.querySelectorAll("input"));
  const show = () => showVerdict(box.querySelector(".verdict"), work, place, language);
  for (const input of inputs) {
    if (input.type === "radio") input.checked = input.value === work.entries[place].typed;
    else input.value = work.entries[place].typed;
    input.addEventListener("input", () => {
      work.type(place, input.value);
      show();
      changed(false);
    });
  }
  box.closest("form").addEventListener("check", () => {
    work.check(place);
    show();
  });
  show();
}

function wireSolution(section, work, language, changed) {
  const button = section.querySelector(".reveal");
  if (!button) return;
  const list = section.querySelector(".steps");
  const show = () => {
    for (const step of work.variant.steps.slice(list.children.length, work.steps)) {
      list.append(filled(element("li", { tabindex: -1 }), step, language));
    }
    button.textContent = DATA.words[work.steps ? "next_step" : "first_step"][language];
    button.hidden = section.querySelector(".cost").hidden = work.steps === work.variant.steps.length;
  };
  button.addEventListener("click", () => {
    work.reveal();
    show();
    list.lastElementChild.focus();
    changed(true);
  });
  show();
}

function fillProblem(section, work, language, changed) {
  filled(section, work.variant.html, language);
  section.querySelectorAll(".blank").forEach((box, place) => wireBlank(box, work, place, language, changed));
  for (const form of section.querySelectorAll("form")) {
    // Not a real submission, which a sandboxed frame would block without a word.
    form.querySelector("button").addEventListener("click", (event) => {
      event.preventDefault();
      form.dispatchEvent(new Event("check"));
      changed(true);
    });
  }
  wireSolution(section, work, language, changed);
  for (const button of section.querySelectorAll(".renew")) {
    button.addEventListener("click", () => {
      work.renew();
      fillProblem(section, work, language, changed).querySelector("h2").focus();
      document.getElementById("announcer").textContent = DATA.words.renewed[language];
      changed(true);
    });
  }
  return section;
}
