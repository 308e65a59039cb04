// Follows probgen/marking/judging.py, without follow-through.
// A result has a `verdict`, and may have `readAs` and either a `slip` or a `hint` with its `detail`.

function diagnosis(numbers, blank) {
  for (const number of numbers) {
    const away = ([value]) => Math.abs(number - value);
    const near = blank.slips.filter((slip) => away(slip) <= slip[1]).sort((a, b) => away(a) - away(b));
    if (near.length) return [number, { slip: near[0][2] }];
  }
  if (blank.isChoice || Math.abs(blank.value) < RULES.zero) return [numbers[0], {}];
  const narrow = Math.min(blank.reach, RULES.factorShare * Math.abs(blank.value));
  for (const number of numbers) {
    if (Math.abs(number + blank.value) <= blank.reach) return [number, { hint: "SIGN" }];
    for (const [factor, hint] of RULES.factors) {
      if ([number * factor, number / factor].some((value) => Math.abs(value - blank.value) <= narrow)) {
        return [number, { hint, detail: String(factor) }];
      }
    }
  }
  return [numbers[0], {}];
}

function judge(typed, blank, asked) {
  const { numbers, fault, word, number } = read(typed, { ...asked, isDifference: blank.isDifference });
  if (!numbers && !fault) return { verdict: "blank" };
  if (!numbers && number === undefined) return { verdict: "unreadable", hint: fault, detail: word };
  if (!numbers) return { verdict: "wrong_unit", readAs: shown(number, word), hint: fault };
  const right = numbers.find((each) => Math.abs(each - blank.value) <= blank.reach);
  if (right !== undefined) return { verdict: "correct", readAs: shown(right, asked.printed) };
  const size = (value) => Math.log(Math.abs(value) + RULES.zero);
  const distance = (value) => Math.abs(size(value) - size(blank.value));
  const [taken, why] = diagnosis(numbers.sort((a, b) => distance(a) - distance(b)), blank);
  return Object.assign({ verdict: "wrong", readAs: shown(taken, asked.printed) }, why);
}

function hintText(result, language) {
  return result.hint ? RULES.hints[result.hint][language].split("{}").join(result.detail) : "";
}
