"""What a network says: the names of its steps, its hints, and the conventions that its sheet states."""

from collections.abc import Mapping, Sized

from probgen.content import Text

PIPE = Text("Pipe", "الأنبوب")
NODE = Text("Node", "العقدة")

DATA = Text("Data of the network", "معطيات الشبكة")
ACCUMULATED = Text(
    "Continuity: a pipe carries all the demands beyond it",
    "معادلة الاستمرار: ينقل الأنبوب غزارات جميع العقد التي يغذيها",
)
FIRST_GUESS = Text("Assumed flows, by continuity", "الغزارات الافتراضية من معادلة الاستمرار")
FIRST_ROUND = Text("assumed flows", "الغزارات الافتراضية")
CORRECTED = Text("Flows after the first round", "الغزارات بعد دورة التصحيح الأولى")
LATER_ROUNDS = Text("Further Hardy Cross rounds", "دورات التصحيح التالية بطريقة هاردي كروس")
ROUNDS = Text("Number of rounds", "عدد دورات التصحيح")
BALANCED = Text("balanced flows", "الغزارات النهائية")
HEADS = Text("Piezometric levels at the nodes", "المناسيب البيزومترية عند العقد")
NEEDED = Text("Level that each node needs at the source", "المنسوب الذي تتطلبه كل عقدة عند المصدر")
CRITICAL = Text("Critical node", "العقدة الحدية")
SOURCE_LEVEL = Text("Level required at the source", "المنسوب اللازم عند المصدر")
CLOCKWISE = Text(
    "In the table Q and h are positive clockwise, and h/Q is always positive.",
    "تُعدّ الغزارة والفاقد في الجدول موجبين باتجاه دوران عقارب الساعة، والنسبة بينهما موجبة دائماً.",
)
SHARED = Text(
    "In the column of corrections, a pipe that loops share takes those of all its loops.",
    "في عمود التصحيح يأخذ الأنبوب المشترك تصحيحات جميع الحلقات التي يقع فيها.",
)
UNFINISHED = Text(
    "The rounds settle too slowly here. Solving the equations of all loops together gives:",
    "تتقارب الدورات هنا ببطء، وبحل معادلات الحلقات معاً نجد:",
)

ONE_DEMAND = Text(
    "A pipe carries the demands of all the nodes beyond it, not only of the one at its end",
    "ينقل الأنبوب غزارات جميع العقد التي يغذيها، لا غزارة العقدة التي في نهايته وحدها",
)
ONE_LOSS = Text(
    "The losses of all the pipes from the source to the node add up",
    "تُجمع فواقد جميع الأنابيب الواقعة على المسار من المصدر إلى العقدة",
)
NO_SPUR = Text(
    "The demands of a spur also leave the loop, at the node where it branches off",
    "غزارات عقد الفرع تخرج من الحلقة أيضاً عند عقدة التفرع",
)
NO_SIGNS = Text(
    "Round a loop, a loss is negative where the flow is anticlockwise",
    "يُؤخذ الفاقد في الحلقة سالباً حين يكون الجريان بعكس دوران عقارب الساعة",
)
ONE_LOOP = Text(
    "A pipe that two loops share takes the corrections of both",
    "يُصحَّح الأنبوب المشترك بين حلقتين بتصحيحي الحلقتين معاً",
)
SAME_SIGN = Text(
    "A shared pipe is clockwise in one loop and anticlockwise in the other",
    "اتجاه الأنبوب المشترك مع عقارب الساعة في إحدى الحلقتين وبعكسها في الأخرى",
)
ALWAYS_ADDED = Text(
    "The correction is subtracted in a pipe that points anticlockwise",
    "يُطرح التصحيح من غزارة الأنبوب المتجه بعكس دوران عقارب الساعة",
)
ONE_ROUND = Text(
    "One round does not balance the network; go on correcting",
    "لا تكفي دورة واحدة لموازنة الشبكة، فتابع التصحيح",
)

HEAD = Text(
    "The piezometric level at the source is {{ %s.eq }}.", "المنسوب البيزومتري عند المصدر {{ %s.eq }}."
)
MIN_PRESSURE = Text(
    "Every node but the source needs a pressure head {{ %s.eq }}.",
    "يجب ألا يقل ضاغط الضغط في أي عقدة عدا المصدر عن {{ %s.eq }}.",
)
SIGNS = Text(
    "A pipe's flow and loss are positive along its arrow. A loop's sum of losses and its correction are "
    "positive clockwise.",
    "غزارة الأنبوب وفاقده موجبان باتجاه سهمه، ومجموع فواقد الحلقة وتصحيحها موجبان باتجاه دوران عقارب الساعة.",
)
FROM_TABLE = Text(
    "Start from the assumed flows {{ %s.sym }} in the table.",
    "ابدأ بالغزارات الافتراضية {{ %s.sym }} المبيّنة في الجدول.",
)
BY_CONTINUITY = Text(
    "Continuity gives the other assumed flows.", "وتُستنتج بقية الغزارات الافتراضية من معادلة الاستمرار."
)
EQUAL_SHARES = Text(
    "Among the other pipes, those whose arrows meet at a node bring it equal flows at first.",
    "وافترض في بقية الأنابيب أن ما تلتقي أسهمه منها في عقدة ينقل إليها غزارات متساوية.",
)
EQUAL_SHARES_ONLY = Text(
    "As a first guess, the pipes whose arrows meet at a node bring it equal flows.",
    "افترض في البداية أن الأنابيب التي تلتقي أسهمها في عقدة تنقل إليها غزارات متساوية.",
)
TOGETHER = Text(
    "In each round, work out the corrections of all loops from the same flows, then apply them together.",
    "في كل دورة تُحسب تصحيحات الحلقات من الغزارات نفسها ثم تُطبَّق معاً.",
)
UNTIL = Text(
    "Go on until every correction is below %s in size.", "تابع حتى تصبح القيمة المطلقة لكل تصحيح أصغر من %s."
)


def filled(text: Text, value: str) -> Text:
    return Text(text.en % value, text.ar % value)


def clockwise_routes(routes: Mapping[str, str]) -> Text:
    if len(routes) == 1:
        [route] = routes.values()
        return Text(f"Clockwise, the loop runs {route}.", f"مسار الحلقة بهذا الاتجاه هو {route}.")
    english = ", ".join(f"loop {label} runs {route}" for label, route in routes.items())
    arabic = "، و".join(f"مسار الحلقة {label} هو {route}" for label, route in routes.items())
    return Text(f"Clockwise, {english}.", f"بهذا الاتجاه يكون {arabic}.")


def lumped(node: str) -> Text:
    return Text(f"Flow that leaves the loops at {node}", f"الغزارة الخارجة من الحلقة عند العقدة {node}")


def path_losses(source: str) -> Text:
    return Text(f"Losses along the path from node {source}", f"مجموع الفواقد على المسار من العقدة {source}")


def table_title(round_title: Text) -> Text:
    return Text(f"Hardy Cross table: {round_title.en}", f"جدول هاردي كروس: {round_title.ar}")


def round_title(number: int, loop: str, loops: Sized) -> Text:
    if len(loops) == 1:
        return Text(f"Round {number}", f"الدورة {number}")
    return Text(f"Round {number}, loop {loop}", f"الدورة {number}، الحلقة {loop}")
