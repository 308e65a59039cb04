// Follows probgen/marking/numerals.py, whose tables are in RULES.

function rewritten(text, rules) {
  return rules.reduce((done, [pattern, replacement]) => done.replace(RegExp(pattern, "g"), replacement), text);
}

function tidy(text) {
  const normal = rewritten(text, RULES.beforeNormalising).normalize("NFKC");
  return rewritten(Array.from(normal, (char) => RULES.characters[char] || char).join(""), RULES.afterNormalising);
}

function values(numeral) {
  const [digits, exponent] = numeral.split("e");
  return RULES.groupings
    .filter(([pattern]) => RegExp(pattern).test(digits))
    .map(([, thousands, decimal]) => digits.split(thousands).join("").replace(decimal, "."))
    .map((plain) => Number(`${plain}e${exponent || 0}`));
}

function shown(value, printedUnit) {
  const [mantissa, power] = value.toExponential(6).split("e").map(Number);
  const raised = String(power).replace(/./g, (char) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[char] || "⁻");
  const number = power > -4 && power < 7 ? String(Number(`${mantissa}e${power}`)) : `${mantissa}×10${raised}`;
  return number.replace("-", "−") + (["", "°"].includes(printedUnit) ? "" : " ") + printedUnit;
}
