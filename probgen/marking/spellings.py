"""The words for units in English and Arabic.

A meaning is written as `probgen.units` reads it, with an optional multiplier in front.
A hyphen in a spelling stands for a space, a full stop or a hyphen in what is typed.
"""

from collections.abc import Iterator
from itertools import product

_METRE = "metre metres meter meters متر مترا أمتار"
_LITRE = "litre litres liter liters لتر ليتر لترا ليترا لترات ليترات"
_GRAM = "gram grams gramme grammes غرام جرام"
_NEWTON = "newton newtons نيوتن نيوتون"
_PASCAL = "pascal pascals باسكال بسكال پاسكال"
_WATT = "watt watts واط وات"
_JOULE = "joule joules جول"
_VOLT = "volt volts فولت فولط"

# Where two spellings differ only in letter case, the earlier is taken for any third way to write them.
_UNITS = {
    "m": f"m mtr mtrs mts م {_METRE}",
    "mm": "mm مم ملم",
    "cm": "cm سم سنتمتر",
    "dm": "dm دم دسم",
    "km": "km كم كلم",
    "um": "μm um micron microns ميكرون",
    "inch": 'in inch inches " بوصة إنش',
    "ft": "ft foot feet قدم",
    "hectare": "ha hectare hectares هكتار",
    "L": f"L l lt ltr ltrs lit ل {_LITRE}",
    "mL": "mL ml cc مل",
    "ML": "ML Ml",
    "gallon": "gal gallon gallons غالون جالون",
    "s": "s sec secs second seconds ث ثا ثانية ثوان ثواني",
    "ms": "ms msec",
    "min": "min mins mn minute minutes د دق دقيقة دقائق",
    "h": "h hr hrs hour hours س سا ساعة ساعات",
    "day": "d day days يوم يوما أيام",
    "year": "yr year years سنة سنوات عام",
    "kg": "kg kgs كغ كغم كجم كج كلغ",
    "g": f"g gm غ غم جم {_GRAM}",
    "tonne": "t ton tons tonne tonnes طن",
    "lb": "lb lbs",
    "N": f"N ن {_NEWTON}",
    "kN": "kN k-N كن ك-ن ك-نيوتن",
    "MN": "MN",
    "mN": "mN",
    "daN": "daN",
    "kgf": "kgf kp kg-f كغ-ث كجم-ث كغ-قوة ثقل-كجم",
    "tf": "tf",
    "lbf": "lbf",
    "Pa": f"Pa با {_PASCAL}",
    "hPa": "hPa",
    "kPa": "kPa k-Pa ك-باسكال ك-با",
    "MPa": "MPa",
    "mPa": "mPa",
    "GPa": "GPa",
    "bar": "bar bars barg bara بار",
    "mbar": "mbar",
    "atm": "atm atmosphere atmospheres ضغط-جوي جو",
    "psi": "psi psig psia",
    "mmHg": "mmHg mm-Hg mm-of-mercury torr مم-زئبق ملم-زئبق",
    "cmHg": "cmHg cm-Hg سم-زئبق",
    "1000 mmHg": "mHg m-Hg m-of-mercury م-زئبق متر-زئبق",
    "W": f"W و {_WATT}",
    "kW": "kW k-W ك-و ك-واط ك-وات كو",
    "MW": "MW",
    "mW": "mW",
    "GW": "GW",
    "hp": "hp h-p PS CV ch bhp horsepower horse-power metric-horsepower metric-hp حصان حصانا أحصنة "
    "حصان-بخاري حصان-متري حصان-ميكانيكي",
    "horsepower": "hp-UK",
    "J": f"J {_JOULE}",
    "kJ": "kJ",
    "MJ": "MJ",
    "mJ": "mJ",
    "GJ": "GJ",
    "W*h": "Wh",
    "kW*h": "kWh kWhr ك-و-س",
    "MW*h": "MWh",
    "GW*h": "GWh",
    "V": f"V {_VOLT}",
    "kV": "kV",
    "A": "A amp amps ampere amperes أمبير",
    "V*A": "VA",
    "kV*A": "kVA",
    "deg": "° deg degs degree degrees درجة درجات",
    "arcminute": "' arcmin",
    "arcsecond": '" arcsec',
    "rad": "rad rads radian radians راد راديان",
    "rev": "rev revs r rot tr revolution revolutions turn turns دورة دورات لفة لفات",
    "rpm": "rpm r-p-m",
    "rev/s": "rps r-p-s Hz hertz هرتز هيرتز",
    "1/s": "Hz hertz هرتز هيرتز",
    "degC": "°-C C C-° degC deg-C degree-C degrees-C celsius °-celsius degree-celsius degrees-celsius "
    "°-م م-° °-س مئوية درجة-مئوية درجات-مئوية سيلسيوس درجة-سيلسيوس ° deg degrees درجة",
    "degF": "°-F F degF deg-F fahrenheit فهرنهايت",
    "K": "K °-K kelvin كلفن",
    "%": "% percent per-cent pct بالمئة بالمائة بالمية في-المئة في-المائة في-المية",
    "‰": "‰ permille per-mille بالألف في-الألف",
    "dimensionless": "times pump pumps stage stages jet jets nozzle nozzles bucket buckets blade blades "
    "turbine turbines unit units مرة مرات مضخة مضخات مرحلة مراحل نفث نفاثات فوهة فوهات ريشة ريش "
    "عنفة عنفات توربين توربينات وحدة وحدات",
    "m/s": "mps",
    "km/h": "kph kmh kmph",
    "mile/h": "mph",
    "L/s": "lps l-p-s",
    "L/min": "lpm l-p-m",
    "L/h": "lph",
    "L/day": "lpd lpcd",
    "ML/day": "MLD",
    "m**3/s": "cumec cumecs cms",
    "m**3/h": "cmh",
    "m**3": "cbm",
    "ft**3/s": "cfs cusec cusecs",
    "gallon/min": "gpm",
    "poise": "poise بواز",
    "cP": "cP centipoise",
    "St": "St stokes ستوك ستوكس",
    "cSt": "cSt centistokes",
}
_PREFIXES = {
    "k": "kilo كيلو",
    "M": "mega ميغا ميجا ميكا",
    "G": "giga غيغا جيجا",
    "d": "deci ديسي دسي",
    "c": "centi سنتي سانتي",
    "m": "milli ميلي ملي مللي ميللي",
}
_PREFIXED = (
    ("m", _METRE, "kdcm"),
    ("L", _LITRE, "Mm"),
    ("g", _GRAM, "k"),
    ("N", _NEWTON, "kM"),
    ("Pa", _PASCAL, "kMG"),
    ("W", _WATT, "kMGm"),
    ("J", _JOULE, "kM"),
    ("V", _VOLT, "k"),
    ("bar", "bar بار", "m"),
)
# A column of water is a head, or the pressure under it at the sheets' rho and g.
_COLUMNS = (
    ("m", "9810 Pa", f"m م {_METRE}"),
    ("cm", "98.1 Pa", "cm سم"),
    ("mm", "9.81 Pa", "mm مم ملم"),
)
_OF_WATER = "water of-water water-column of-water-column wc w-c wg c-e ماء عمود-ماء من-الماء"
_RUN_TOGETHER = "N,m kN,m MN,m N,mm N,s Pa,s mPa,s kg,m kg,s m,s cm,s L,s l,s km,h rad,s kgf,m m,N"

# Words that act on units: `/` divides, `<` raises the unit before and `>` the one after.
# The last row says nothing about size.
OPERATORS = {
    "/": "per في لكل على",
    "<2": "squared مربع مربعا مربعة تربيع",
    "<3": "cubed مكعب مكعبا مكعبة تكعيب",
    ">2": "square sq",
    ">3": "cubic cu",
    ">0.5": "√ sqrt",
    "": "x gauge gage abs absolute head of-head asl a-s-l above-datum above-sea-level long high deep "
    "loss of-water of-oil of-air of-liquid of-fluid مطلق مقاس فوق-سطح-البحر ماء زيت هواء من-السائل",
}
# These hold only among other terms, as in `4h 55m` or `51 درجة 40 دقيقة`: alone, `m` is never a minute.
SUBDIVISIONS = {
    "min": "m '",
    "s": '"',
    "arcminute": _UNITS["min"],
    "arcsecond": _UNITS["s"],
}


def unit_spellings() -> Iterator[tuple[str, tuple[str, ...]]]:
    """Each spelling with the units that it stands for. A power written after it raises only the last."""
    for meaning, words in _UNITS.items():
        yield from ((word, (meaning,)) for word in words.split())
    for base, words, prefixes in _PREFIXED:
        for prefix in prefixes:
            for first, gap, word in product(_PREFIXES[prefix].split(), ("", "-"), words.split()):
                if first.isascii() == word.isascii():
                    yield first + gap + word, (prefix + base,)
    for head, pressure, words in _COLUMNS:
        pairs = product(words.split(), _OF_WATER.split())
        phrases = [f"{word}-{water}" for word, water in pairs if word.isascii() == water.isascii()]
        for phrase in (*phrases, f"{head}wc", f"{head}wg", f"{head}WS", f"{head}CE"):
            yield from ((phrase, (head,)), (phrase, (pressure,)))
    for pair in _RUN_TOGETHER.split():
        yield pair.replace(",", ""), tuple(pair.split(","))
