import base64
import io

import pytest
from PIL import Image, ImageChops

from probgen.errors import InputError
from probgen.figures import images
from probgen.figures.images import load_image
from probgen.figures.raster import to_png

RED = '<rect width="96" height="48" fill="red"/>'


def picture(kind="PNG", size=(96, 48), mode="RGB", colour="red", **settings):
    file = io.BytesIO()
    Image.new(mode, size, colour).save(file, kind, **settings)
    return file.getvalue()


def svg(body=RED, size='width="96" height="48"'):
    namespaces = 'xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"'
    return f"<svg {namespaces} {size}>{body}</svg>"


def pixels(figure):
    return Image.open(io.BytesIO(to_png(figure))).convert("RGB")


ENCODED = base64.b64encode(picture()).decode()
EMBEDDED = f'<image width="96" height="48" xlink:href="data:image/png;base64,{ENCODED}"/>'
DOCTYPE = '<?xml version="1.0"?><!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd">'
READABLE = {
    "png": picture(),
    "jpeg": picture("JPEG"),
    "print png": picture(size=(300, 150), dpi=(300, 300)),
    "cmyk": picture("JPEG", mode="CMYK", colour=(0, 255, 255, 0)),
    "svg": svg().encode(),
    "view box only": svg(size='viewBox="0 0 96 48"').encode(),
    "millimetres": svg(size='width="25.4mm" height="12.7mm" viewBox="0,0,96,48"').encode(),
    "notepad": svg().encode("utf-16"),
    "doctype": (DOCTYPE + svg()).encode(),
    "embedded picture": svg(EMBEDDED).encode(),
    "link": svg(f'<a href="page.html">{RED}</a>').encode(),
}


@pytest.mark.parametrize("kind", READABLE)
def test_pictures_keep_their_size_and_colour(kind):
    figure = load_image(READABLE[kind], "picture")
    again = load_image(figure.data, "picture")
    assert (figure.width_mm, figure.height_mm) == (again.width_mm, again.height_mm) == (25.4, 12.7)
    assert pixels(figure).getpixel((20, 20)) == pytest.approx((255, 0, 0), abs=4)


def test_a_phones_photo_is_turned_upright_and_made_to_fit():
    exif = Image.Exif()
    exif[0x0112] = 6
    figure = load_image(picture("JPEG", (3000, 1500), exif=exif), "photo.jpg")
    assert (figure.width_mm, figure.height_mm) == (50, 100)
    assert pixels(figure).height == 1181


@pytest.mark.parametrize(("mode", "colour", "grey"), [("RGBA", (0, 0, 0, 0), 255), ("I;16", 0x8000, 128)])
def test_transparency_is_white_and_deep_greys_stay_grey(mode, colour, grey):
    assert pixels(load_image(picture(mode=mode, colour=colour), "a.png")).getpixel((0, 0)) == (grey,) * 3


@pytest.mark.parametrize(
    "data",
    [
        svg(f"<script>alert(1)</script>{RED}", 'width="96" height="48" onload="alert(1)"').encode(),
        picture() + b"<script>alert(1)</script>",
    ],
    ids=["svg", "png"],
)
def test_only_pixels_reach_a_page(data):
    figure = load_image(data, "picture")
    assert figure.media_type == "image/png"
    assert b"alert" not in figure.data


def test_arabic_in_an_svg_is_joined():
    def ink_width(text):
        image = pixels(load_image(svg(f'<text x="5" y="30" font-size="14">{text}</text>').encode(), "a.svg"))
        left, _, right, _ = ImageChops.invert(image).getbbox()
        return right - left

    assert ink_width("ببببب") < 0.7 * ink_width("\u200c".join("ببببب"))


@pytest.mark.parametrize("direction", ['direction="rtl"', 'style="direction: rtl; text-anchor: start"'])
def test_right_to_left_text_starts_at_its_right_end(direction):
    text = f'<g {direction}><text x="48" y="30" font-size="10">طول L</text></g>'
    image = pixels(load_image(svg(text).encode(), "a.svg"))
    assert ImageChops.invert(image).getbbox()[2] / image.width == pytest.approx(0.5, abs=0.02)


MULTIPLYING = '<g id="g0"/>' + "".join(
    f'<g id="g{n + 1}">' + f'<use href="#g{n}"/>' * 9 + "</g>" for n in range(9)
)
REFUSED = {
    "empty": (b"", "not a PNG, JPEG or SVG"),
    "gif": (picture("GIF"), "not a PNG, JPEG or SVG"),
    "cut png": (picture()[:60], "damaged"),
    "cut svg": (svg()[:-3].encode(), "damaged"),
    "many bytes": (picture() + bytes(images.MAX_BYTES), "10 MB"),
    "many pixels": (picture(size=(8000, 8000), mode="1", colour=0), "50 million"),
    "entity": (('<!DOCTYPE svg [<!ENTITY a "b">]>' + svg("&a;")).encode("utf-16"), "entities"),
    "other file": (svg('<image xlink:href="other.png"/>').encode(), "outside itself"),
    "nested svg": (svg('<image href="data:image/svg+xml;base64,AAAA"/>').encode(), "outside itself"),
    "false png": (svg('<image href="data:image/png;base64,PHN2Zy8+"/>').encode(), "not a PNG"),
    "deep": (svg("<g>" * 500 + "</g>" * 500).encode(), "nested"),
    "multiplying": (svg(MULTIPLYING).encode(), "elements"),
    "no size": (svg(size="").encode(), "size"),
}


@pytest.mark.parametrize("kind", REFUSED)
def test_unusable_pictures_are_refused_by_name(kind):
    data, cause = REFUSED[kind]
    with pytest.raises(InputError, match=f"^my-picture: .*{cause}"):
        load_image(data, "my-picture")


def test_an_svg_that_draws_too_slowly_is_stopped(monkeypatch):
    monkeypatch.setattr(images, "MAX_SECONDS", 0.001)
    with pytest.raises(InputError, match="seconds"):
        load_image(svg().encode(), "slow.svg")
