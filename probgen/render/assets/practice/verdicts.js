// Shows a verdict in words and by a sign, never by colour alone. Typed text is only ever set as text.

const SIGNS = { correct: "✓", wrong: "✗", wrong_unit: "✗", unreadable: "!", blank: "!" };

function element(tag, attributes, ...children) {
  const made = document.createElement(tag);
  Object.entries(attributes).forEach(([name, value]) => made.setAttribute(name, value));
  made.append(...children);
  return made;
}

function filled(target, stored, language) {
  target.innerHTML = unpack(stored[language]);
  return target;
}

function showVerdict(box, work, place, language) {
  const say = (name) => DATA.words[name][language];
  const entry = work.entries[place];
  box.textContent = "";
  box.removeAttribute("data-verdict");
  if (!entry.isChecked) return;
  const result = work.result(place);
  box.dataset.verdict = result.verdict;
  const sign = element("span", { "aria-hidden": "true" }, `${SIGNS[result.verdict]} `);
  box.append(element("strong", {}, sign, `${say(result.verdict)}.`), " ");
  if (result.readAs && !work.variant.blanks[place].isChoice) {
    box.append(`${say("read_as")} `, element("span", { dir: "ltr", class: "reading" }, result.readAs));
  }
  if (result.hint) box.append(element("p", {}, hintText(result, language)));
  if ("slip" in result) box.append(filled(element("p", {}), DATA.hints[result.slip], language));
  if (result.verdict === "correct" && !entry.isEarned) box.append(element("p", {}, say("no_marks")));
}
