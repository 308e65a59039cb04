// Follows probgen/marking/reading.py. A reading has `numbers`, or a `fault` that names a hint, or neither.

const UNREADABLE = { fault: "UNREADABLE" };

function ofNumbers(numbers) {
  return numbers.length && numbers.every(Number.isFinite) ? { numbers } : UNREADABLE;
}

function wrongUnit(number, word, asked) {
  return { fault: asked.printed ? "WRONG_UNIT" : "NO_UNIT", word, number };
}

function readAmount(text, sign, asked) {
  const amount = RegExp(RULES.amount).exec(text);
  if (!amount) return UNREADABLE;
  const [, whole = 0, top, bottom = "1", name] = amount;
  const divisors = values(bottom).filter(Boolean);
  const numbers = values(top).flatMap((n) => divisors.map((divisor) => sign * (Number(whole) + n / divisor)));
  if (ofNumbers(numbers).fault || (name && asked.own.includes(name))) return ofNumbers(numbers);
  if (!name) {
    const fractions = numbers.filter((n) => asked.printed === "%" && n && Math.abs(n) < RULES.fractionLimit);
    return ofNumbers([...numbers, ...fractions.map((n) => 100 * n)]);
  }
  const pair = matched(meanings(name, false), asked);
  return pair ? ofNumbers(numbers.map((n) => convert(n, pair))) : wrongUnit(numbers[0], name, asked);
}

function readSum(terms, sign, asked) {
  const numbers = terms.map((term) => Number(term[1].replace(",", ".")));
  let pairs;
  try {
    pairs = terms.map((term) => matched(meanings(term[2], true), asked));
  } catch (error) {
    if (error instanceof NotAUnit) return UNREADABLE;
    throw error;
  }
  if (!pairs.every(Boolean)) return pairs[0] ? UNREADABLE : wrongUnit(sign * numbers[0], terms[0][2], asked);
  const sizes = pairs.map(([scale, target]) => scale[0] / target[0]);
  if (sizes.some((size, i) => i && (size >= sizes[i - 1] || numbers[i] * size > sizes[i - 1]))) return UNREADABLE;
  return ofNumbers([sign * numbers.reduce((sum, number, i) => sum + number * sizes[i], 0)]);
}

function readColons(first, second, third, sign, asked) {
  const time = matched([RULES.scales.s], asked);
  if (time) {
    if (Math.max(second, Number(third || 0)) >= 60) return UNREADABLE;
    const count = 60 * first + second;
    const seconds = third ? [60 * count + Number(third)] : [count, 60 * count];
    return ofNumbers(seconds.map((each) => convert(sign * each, time)));
  }
  const ratio = matched([RULES.one], asked);
  return ratio && !third && second ? ofNumbers([convert((sign * first) / second, ratio)]) : UNREADABLE;
}

function read(typed, asked) {
  const isTooLong = (text) => Array.from(text).length > RULES.maxLength;
  if (isTooLong(typed) || isTooLong(tidy(typed))) return { fault: "TOO_LONG" };
  if (!tidy(typed)) return {};
  const [, mark, text] = RegExp(RULES.sign).exec(rewritten(tidy(typed), RULES.answerRewrites));
  const sign = mark === "-" ? -1 : 1;
  const colons = RegExp(RULES.colons).exec(text);
  if (colons) return readColons(Number(colons[1]), Number(colons[2]), colons[3], sign, asked);
  try {
    return readAmount(text, sign, asked);
  } catch (error) {
    if (!(error instanceof NotAUnit)) throw error;
    const terms = text.match(RegExp(RULES.term, "g")) || [];
    if (terms.length > 1 && terms.join("") === text) {
      return readSum(terms.map((term) => RegExp(RULES.term).exec(term)), sign, asked);
    }
    return error.word ? { fault: "UNKNOWN_UNIT", word: error.word } : UNREADABLE;
  }
}
