"""The hints that marking gives of its own accord. None tells the answer, or which way it lies."""

from enum import Enum

from probgen.content import Text


class Hint(Enum):
    UNREADABLE = Text(
        "Write one number, with its unit if you wish.",
        "اكتب عدداً واحداً، ويمكنك أن تُتبعه بوحدته.",
    )
    TOO_LONG = Text(
        "This is too long to be an answer. Write only the final number and its unit.",
        "النص أطول من أن يكون جواباً. اكتب العدد النهائي ووحدته فقط.",
    )
    UNKNOWN_UNIT = Text(
        "The unit “{}” is not known. Use the unit that the question asks for.",
        "الوحدة «{}» غير معروفة. استعمل الوحدة المطلوبة في السؤال.",
    )
    WRONG_UNIT = Text(
        "This unit measures another kind of quantity. Use the unit that the question asks for.",
        "هذه الوحدة تقيس مقداراً من نوع آخر. استعمل الوحدة المطلوبة في السؤال.",
    )
    NO_UNIT = Text(
        "This answer is a plain number. Write it without a unit.",
        "المطلوب عدد مجرّد، فاكتبه دون وحدة.",
    )
    SIGN = Text(
        "Check the sign, and which direction is taken as positive.",
        "راجع الإشارة والاتجاه الذي عُدّ موجباً.",
    )
    POWER_OF_TEN = Text(
        "A factor of {} has slipped in or out. Check your unit conversions and the decimal point.",
        "في الحساب خطأ بعامل قدره {}. راجع تحويل الوحدات وموضع الفاصلة العشرية.",
    )
    TIME_FACTOR = Text(
        "A factor of {} has slipped in or out. Check the conversion between seconds, minutes and hours.",
        "في الحساب خطأ بعامل قدره {}. راجع التحويل بين الثواني والدقائق والساعات.",
    )
    CARRIED = Text(
        "This follows correctly from your own earlier answer.",
        "هذا الجواب صحيح بناءً على جوابك السابق.",
    )
    CHOICE = Text(
        "Write the number of one option, or its words.",
        "اكتب رقم خيار واحد أو نصّه.",
    )
    ENTRIES = Text(
        "Write one value for each entry, with semicolons between them.",
        "اكتب قيمة واحدة لكل بند، وافصل بين القيم بفاصلة منقوطة.",
    )

    def text(self, detail: str = "") -> Text:
        return Text(self.value.en.format(detail), self.value.ar.format(detail))
