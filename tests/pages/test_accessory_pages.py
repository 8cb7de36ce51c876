import pytest

from tests.pages.conftest import Page


@pytest.mark.parametrize(
    ("path", "words"),
    [
        ("/?code=HK4308A", "Holding force 2,000 N Tightening torque 15 N·m"),
        ("/?code=CPN35-2Z", "figures may differ: Rollon Compact Rail (classic)"),
        ("/?code=RGNU28R", "Probably 2100 N"),
        ("/catalogue/accessories/", "HK2808A Manual clamp 28 1,200 N 7 N·m M5 24 17 5 64 68"),
        ("/catalogue/accessories/?line=nowhere", "Not published: Mass."),
        ("/catalogue/accessories/?line=pushpull-compact", "7,000 N 3,900 N 1,482 N"),
        ("/catalogue/NSW28-3/", "HK2808A Manual clamp Holding force: 1,200 N"),
        ("/catalogue/V43-3/", "Stainless rollers with the weatherproof finish"),
        ("/catalogue/V28-3/", "in one piece up to 3,920 mm"),
        ("/catalogue/NFL25CA/", "Z2 (Heavy preload). It is standard with Accuracy class: H, P"),
        ("/configure/?line=nitek&step=preload", "C, H injection moulding machines"),
    ],
)
def test_a_page_shows_the_printed_figures(client, path, words):
    assert words in Page(client.get(path)).text


@pytest.mark.parametrize(
    ("path", "words"),
    [
        ("/catalogue/V28-3/", "Stainless rollers with"),
        ("/catalogue/RVG18-3/", "Made on request"),
        ("/configure/?line=sefra-br&step=preload", "Which class"),
    ],
)
def test_nothing_is_borrowed_from_another_size_or_line(client, path, words):
    page = Page(client.get(path))
    assert page.status == 200
    assert words not in page.text
