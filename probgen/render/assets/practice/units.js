// Follows probgen/marking/unitwords.py and scales.py. A scale is [factor, powers, offset].

class NotAUnit {
  constructor(word = "") {
    this.word = word;
  }
}

const [EXACT, FOLDED, SUBDIVISIONS] = [RULES.exact, RULES.folded, RULES.subdivisions].map(
  (rows) => new Map(rows.flatMap(([spellings, meant]) => spellings.split(" ").map((word) => [word, meant]))),
);
const OPERATORS = new Map(RULES.operators);
const IS_WORD = RegExp(RULES.isWord);

function times(scale, other, power) {
  if (power === 1 && String(scale) === String(RULES.one)) return other;
  return [scale[0] * other[0] ** power, scale[1].map((mine, index) => mine + power * other[1][index]), 0];
}

function matched(scales, asked) {
  const isLike = (a, b) => a[1].every((power, index) => Math.abs(power - b[1][index]) < RULES.powerSlack);
  const pairs = asked.targets.flatMap((target) => scales.map((scale) => [scale, target]));
  const pair = pairs.find(([scale, target]) => isLike(scale, target));
  return pair && asked.isDifference ? pair.map(([factor, powers]) => [factor, powers, 0]) : pair;
}

function convert(value, [scale, target]) {
  return (value * scale[0] + scale[2] - target[2]) / target[0];
}

function phrase(raw, amongTerms) {
  for (let length = Math.min(RULES.longestPhrase, raw.length); length > 0; length--) {
    const words = raw.slice(0, length).join("-");
    const key = rewritten(words.toLowerCase(), RULES.folding);
    const meant = [EXACT.get(words), FOLDED.get(key), amongTerms && SUBDIVISIONS.get(key)].flatMap((m) => m || []);
    if (meant.length) return [meant, length];
    if (OPERATORS.has(key)) return [OPERATORS.get(key), length];
  }
  throw new NotAUnit(raw[0]);
}

function tokensOf(text, amongTerms) {
  const raw = rewritten(text, RULES.unitRewrites).match(RegExp(RULES.token, "g")) || [];
  const isStray = (token) => token.length === 1 && !"/()".includes(token) && !IS_WORD.test(token);
  if (raw.length > RULES.maxTokens || raw.some(isStray)) throw new NotAUnit();
  const tokens = [];
  while (raw.length) {
    const [token, length] = IS_WORD.test(raw[0]) ? phrase(raw, amongTerms) : [raw[0].replace("^", "<"), 1];
    if (token) tokens.push(token);
    raw.splice(0, length);
  }
  return tokens;
}

function takePower(tokens, mark) {
  if (typeof tokens[0] !== "string" || tokens[0][0] !== mark) return 1;
  const [top, bottom = 1] = tokens.shift().slice(1).replace(",", ".").split("/");
  const power = top / bottom;
  if (!power || Math.abs(power) > RULES.maxPower) throw new NotAUnit();
  return power;
}

function takeFactor(tokens) {
  const before = takePower(tokens, ">");
  const token = tokens.shift();
  let choices;
  if (token === "(") {
    choices = takeProduct(tokens).map((scale) => [RULES.one, scale]);
    if (!tokens.shift()) throw new NotAUnit();
  } else if (Array.isArray(token)) {
    choices = token.map((names) => [RULES.one, ...names.map((name) => RULES.scales[name])].slice(-2));
  } else {
    throw new NotAUnit();
  }
  const power = before * takePower(tokens, "<");
  return choices.map(([first, last]) => times(first, last, power));
}

function takeProduct(tokens) {
  let [scales, sign] = [[RULES.one], 1];
  do {
    if (tokens[0] === "/") {
      tokens.shift();
      sign = -1;
    }
    const factors = takeFactor(tokens);
    scales = scales.flatMap((scale) => factors.map((each) => times(scale, each, sign))).slice(0, RULES.maxMeanings);
  } while (tokens.length && tokens[0] !== ")");
  return scales;
}

function meanings(text, amongTerms) {
  const tokens = tokensOf(text, amongTerms);
  const scales = takeProduct(tokens);
  if (tokens.length || !scales.every(([factor]) => factor > 0 && factor < Infinity)) throw new NotAUnit();
  return scales;
}
