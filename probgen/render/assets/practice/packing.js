// Gives back the HTML that probgen/render/packing.py stored.

function unpack(places, { number, lines } = DATA.packed) {
  const line = (stored) => {
    if (typeof stored === "string") return stored;
    const pieces = lines[stored[0]].split(RegExp(number));
    for (let at = 1; at < stored.length; at += 2) pieces[stored[at]] = stored[at + 1];
    return pieces.join("");
  };
  return places.map((place) => line(lines[place])).join("");
}
