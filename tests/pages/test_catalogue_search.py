import html
import re

import pytest

from configurator.pages.browse.search import matching


def models(catalog, typed):
    return {slider.model for slider in matching(catalog, typed)}


def page(client, typed, language="en", **filters):
    response = client.get("/catalogue/", {"q": typed, **filters}, HTTP_ACCEPT_LANGUAGE=language)
    assert response.status_code == 200
    return html.unescape(response.text)


def rows(client, typed, language="en"):
    return dict(re.findall("data-model>([^<]+)</a> <small>(.*?)<", page(client, typed, language)))


def accessories(client, typed, **filters):
    return re.findall("data-accessory>([^<]+)<", page(client, typed, **filters))


@pytest.mark.parametrize(
    "typed",
    ["{}", "size {}", "size{}", "{} mm", "taglia {}", "taille {}", "Baugröße {}", "размер {}"],
)
@pytest.mark.parametrize("size", [7, 15, 25, 43, 100])
def test_a_size_finds_that_size_alone(catalog, typed, size):
    expected = {model for model, slider in catalog.sliders.items() if slider.size == size}
    if (typed, size) == ("{}", 100):
        expected = {model for model in catalog.sliders if "100" in model}
    assert models(catalog, typed.format(size)) == expected


def test_every_rails_code_finds_the_sliders_that_run_in_it(catalog):
    runs = {}
    for line in catalog.lines.values():
        for rail in line.rails:
            code = f"{rail.code}-{rail.size}" if line.kind == "roller" else rail.code
            runs.setdefault(code, set()).update(s.model for s in line.sliders if line.fits(rail, s))
    for code, expected in runs.items():
        found = models(catalog, code)
        # NFL15T is a rail, and NFR15T also the start of a block's name.
        assert found >= expected
        assert all(model.startswith(code) for model in found - expected)


def test_a_rail_by_its_profile(catalog, client):
    assert {model[:3] for model in models(catalog, "K rail")} == {"NSA", "NSD", "NKE", "CSK", "CDK"}
    assert models(catalog, "NSW43-3 KLC43") == set()
    assert "Fits the rail KLC 43" in rows(client, "klc 43")["NSA43-3"]


@pytest.mark.parametrize(
    "typed",
    ["wipers 28", "tergipista 28", "racleur taille 28", "Abstreifer 28", "грязесъёмник 28"],
)
def test_an_accessory_by_what_it_is(client, typed):
    assert accessories(client, typed) == ["ZK-WNS28", "ZK-WR28G", "ZK-WV28"]
    assert "ZK-WNS28 (Pair of wipers)" in rows(client, typed)["NSW28-3"]


def test_every_accessory_is_found_by_its_code(catalog, client):
    for line in catalog.lines.values():
        for each in line.accessories:
            assert each.code in accessories(client, each.code.lower(), line=line.id)


def test_accessories_follow_the_model_the_rail_and_the_filters(client):
    assert accessories(client, "wiper for NSW28-3") == ["ZK-WNS28"]
    assert accessories(client, "alignment tool KLC43", line="compact-rail") == ["AK43"]
    assert accessories(client, "wiper", line="pushpull-compact", size=28) == ["ZK-WV28"]
    assert "accessories/?line=compact-rail#ZK-WNS28" in page(client, "ZK-WNS28")
    assert "spelled most like" not in page(client, "eccentric roller 28")
    for typed in ("floating", "roller guides", "stainless", "size 28", "NSW28"):
        assert accessories(client, typed) == []


@pytest.mark.parametrize(
    ("word", "others"),
    [
        (
            "corrosion",
            (
                "rust-proof|corrosion resistant|outdoor|anticorrosione|resistente alla ruggine|"
                "antirouille|résistant à la corrosion|korrosionsbeständig|Rostschutz|"
                "коррозионностойкая|защита от ржавчины"
            ),
        ),
        ("stainless", "acciaio inox|inossidabile|inoxydable|rostfrei|Edelstahlschiene|нержавейка"),
        ("nickel", "nickel-plated|nichelato|nickelé|vernickelt|никелированная"),
    ],
)
def test_the_words_for_corrosion_in_each_language(catalog, word, others):
    expected = models(catalog, word)
    assert "NSW28-3" in expected
    assert "BR25HA" not in expected
    assert [each for each in others.split("|") if models(catalog, each) != expected] == []


def test_a_model_found_for_its_finish_names_it(catalog, client):
    found = rows(client, "rust-proof 28-3")
    assert found["NSW28-3"].endswith("Finish: Y (Passivated zinc), N (Nickel plated)")
    assert found["V28-3"].endswith("Finish: W.P. (Weatherproof)")
    assert rows(client, "food NSW28-3")["NSW28-3"].endswith("Finish: N (Nickel plated)")
    assert "stainless steel" in rows(client, "corrosion NGM")["NGM7SA"]
    assert "N (Vernickelt)" in rows(client, "Edelstahl NSW28-3", "de")["NSW28-3"]
    assert "KB (Black coating)" in rows(client, "stainless RV43G-3")["RV43G-3"]
    for model in ("BR25HA", "RVG18-3", "NSW63-3"):
        assert models(catalog, f"{model} stainless") == set()


@pytest.mark.parametrize(
    ("language", "typed"),
    [
        ("en", "miniature slider|miniature blocks|miniature carriage"),
        ("it", "cursore in miniatura|pattini miniatura|carrello miniatura"),
        ("fr", "patin miniature|chariots miniatures"),
        ("de", "Miniaturläufer|Miniatur-Führungswagen|Miniaturwagen"),
        ("ru", "миниатюрная каретка|миниатюрные блоки"),
    ],
)
def test_a_slider_is_a_block(client, language, typed):
    for each in typed.split("|"):
        assert {model[:3] for model in rows(client, each, language)} == {"NGM", "NMR"}


def test_words_that_say_nothing_leave_the_rest_its_meaning(catalog):
    assert models(catalog, "floating block") == models(catalog, "floating slider") != set()
    assert models(catalog, "slider") == models(catalog, "block") == set(catalog.sliders)
    assert "V28-3" not in models(catalog, "compact rail")
    assert {model[:5] for model in models(catalog, "NFL block size 25")} == {"NFL25"}
