// Gives back the HTML that probgen/render/packing.py stored.

function unpack(steps, { number, lines } = DATA.packed) {
  const line = (stored) => {
    if (typeof stored === "string") return stored;
    const pieces = lines[stored[0]].split(RegExp(number));
    let at = -1;
    for (const change of stored[1].split(" ")) {
      const [figure, gap = 0] = change.split(">").reverse();
      at += 2 * (Number(gap) + 1);
      pieces[at] = figure;
    }
    return pieces.join("");
  };
  let place = 0;
  return steps.map((step) => line(lines[(place += step)])).join("");
}
