"""On generated machines and every line, each output describes the kit that was rated."""

import csv
import html
import io
import re
from dataclasses import asdict, replace
from itertools import accumulate

import pytest
from django.test import Client
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from catalog.codes.reading import check_code, check_draft
from catalog.joints import write_composition
from catalog.variants import is_edge_mounted, variant_of
from configurator.api.axis.check import AxisCheckInput, axis_question
from configurator.engine.axis.check import check_axis
from configurator.engine.selection.ranking import Scope, select
from configurator.pages.sizing.links import axis_report_url
from configurator.quotes.access import create_token
from tests.engine.axis.machines import ask, axes, examples, one_of
from tests.engine.axis.test_select import case_of
from tests.quotes.samples import ADA
from tests.quotes.test_basket import items, offered_links, sent_lines, submit

LINES = [
    "compact-rail", "compact-rail-plus", "compact-rail-classic", "pushpull-compact",
    "sefra-br", "nitek", "nitek-nsr", "nitek-nmr",
]  # fmt: skip
FIGURES = ("verdict", "life_km", "life_with_preload_km", "static_safety")
CHECK_INPUT = AxisCheckInput()


def draw_order(data, catalog, line_id, question):
    """Any of the line's guides, passing or not, with what an order may fix beside its codes."""
    selection = select(catalog, case_of(question), Scope([line_id]))
    rows, table = selection.rows.tolist(), selection.screening.table.rows
    edge_mounted = [row for row in rows if is_edge_mounted(table[row].rails[0])]
    pick = selection.pick(data.draw(st.sampled_from(data.draw(one_of(rows, edge_mounted or rows)))))
    order, axis, first = {"codes": pick.codes}, question["axis"], pick.rails[0]
    if first.line.kind == "ball":
        return order
    order |= data.draw(one_of({}, {"preload": "K2"}))
    count, can_turn = axis["sliders_per_rail"], not any(rail.one_way for rail in pick.rails)
    if can_turn and is_edge_mounted(first):
        letters = st.lists(one_of("A", "B"), min_size=count, max_size=count)
        order["variants"] = [data.draw(letters) for _ in range(axis["rails"])]
    elif can_turn and (arrangement := data.draw(one_of("", "DA", *["DS", "DD"] * (count == 2)))):
        order["codes"] = [re.sub("-D[SD]$", "", code) for code in pick.codes]
        order["arrangement"] = arrangement
    return order


def described(lines):
    """API lines or a quote's, alike."""
    return [
        (
            n["code"],
            n["quantity"],
            n.get("preload") or "",
            n.get("arrangement") or "",
            [*n.get("pieces_mm", ())],
        )
        for n in lines
    ]


def order_from(catalog, lines):
    """What a reader of the quote alone would ask axis/check/."""
    rails = []
    for code, quantity, preload, arrangement, pieces_mm in lines:
        product = check_code(catalog, code).configuration
        if product.kind == "slider":
            rails[-1]["sliders"] += [product] * quantity
            rails[-1]["preload"] = preload
        elif product.kind != "accessory":
            rail = {
                "code": code,
                "preload": preload,
                "arrangement": arrangement,
                "pieces": pieces_mm,
            }
            rails += [rail | {"sliders": [], "product": product} for _ in range(quantity)]
    for rail in (rail for rail in rails if rail["sliders"]):
        bare, slider = rail["product"], rail["sliders"][0]
        whole = replace(
            slider.draft(), kind="assembly", rail=bare.rail.code, length_mm=bare.length_mm,
            pieces_mm=tuple(rail["pieces"]), count=len(rail["sliders"]),
        )  # fmt: skip
        rail["code"] = check_draft(slider.line, whole).code
    first, last = rails[0], rails[-1]
    order = {
        "codes": [rail["code"] for rail in rails],
        "preload": first["preload"],
        "arrangement": first["arrangement"],
        "pieces_mm": first["pieces"],
        "second_arrangement": len(rails) > 1 and last["arrangement"],
        "second_pieces_mm": len(rails) > 1 and last["pieces"],
        "variants": any(r["sliders"] for r in rails)
        and [[*map(variant_of, r["sliders"])] for r in rails],
    }
    return {name: value for name, value in order.items() if value}


def order_text_on(page):
    return html.unescape(re.search(r'data-copy="(\d+ x [^"]*)"', page)[1])


def words_of(svg):
    return " ".join(" ".join(re.findall(r">([^<>]+)<", html.unescape(svg))).split())


def assert_files_show(client, kit, order_text):
    text = client.get(kit["files"]["parts_csv"]).content.decode("utf-8-sig")
    rows = [row for row in csv.DictReader(io.StringIO(text)) if row["code"]]
    ordered = [(n["code"], n["quantity"]) for n in kit["lines"] + kit["accessories"]]
    assert [(row["code"], int(row["quantity"])) for row in rows] == ordered
    for row, line in zip(rows, kit["lines"], strict=False):
        pieces = line.get("pieces_mm", [])
        assert row["arrangement"] == line.get("arrangement", "")
        assert row["preload"] == line.get("preload", "") or line["preload"] in line["code"]
        assert row["pieces"] == (write_composition(pieces) if len(pieces) > 1 else "")
    for rail in kit["rails"]:
        link = kit["files"].get(f"drawing_{rail['rail']}_svg", kit["files"]["drawing_1_svg"])
        words = words_of(client.get(link).text)
        assert f" {rail['setting_height_mm']:g} " in words
        assert all(model in words for model in rail["models"])
        assert all(f"{at:,} mm" in words for at in rail["joints_mm"])
        said = re.findall(r"(?m)^  ((?:Side with more rollers|V-shaped raceway): .*)$", order_text)
        assert any(facing in words for facing in said) == bool(rail["facings"])


@pytest.mark.django_db
@pytest.mark.parametrize("line_id", LINES)
@settings(examples, max_examples=14)
@given(axis=axes, data=st.data())
def test_every_output_is_the_kit_that_was_rated(catalog, line_id, axis, data):
    declared = data.draw(one_of({}, {"height_mm": 1})) if axis["rails"] == 2 else {}
    question, client = {"axis": axis, "misalignment": declared}, Client()
    body = question | draw_order(data, catalog, line_id, question)
    answer = ask("check", **body)
    assume(answer["kit"])
    kit, figures = answer["kit"], [answer[name] for name in FIGURES]
    lines = described(kit["lines"])
    assert re.findall(r"(?m)^(\d+) x (.*)$", answer["order_text"]) == [
        (str(n[1]), n[0]) for n in lines
    ]
    joints = [[*accumulate(n[4][:-1])] for n in lines if n[4]]
    assert {*map(tuple, joints)} == {tuple(rail["joints_mm"]) for rail in kit["rails"]}
    assert_files_show(client, kit, answer["order_text"])

    link = axis_report_url(check_axis(*axis_question(catalog, CHECK_INPUT.run_validation(body))))
    assert order_text_on(client.get(link).text) == answer["order_text"]
    client.post("/basket/add/", {"link": link})
    (item,) = items(client)
    reopened = submit(client, change=item.id)
    assert order_text_on(reopened.text) == answer["order_text"]
    client.post("/basket/add/", {"link": offered_links(client, reopened.redirect_chain[-1][0])[0]})
    (again,) = items(client)
    assert (again.code, again.calculation.life_km) == (
        item.code,
        pytest.approx(item.calculation.life_km),
    )

    quoted = sent_lines(client)
    from_basket = described([asdict(line) for line in quoted])
    assert from_basket[: len(lines)] == lines
    assert {line[0] for line in from_basket[len(lines) :]} <= {
        a["code"] for a in kit["accessories"] if a["needed"]
    }
    assert quoted[0].calculation.passes == (answer["verdict"] == "pass")
    assert order_text_on(client.get(quoted[0].calculation.path).text) == answer["order_text"]

    token = {"Authorization": f"Bearer {create_token('erp', 'customer')}"}
    wanted = {"customer": ADA, "lines": kit["lines"]}
    posted = client.post("/api/v1/quotes/", wanted, content_type="application/json", headers=token)
    assert described(posted.json()["lines"]) == lines
    for order in (order_from(catalog, from_basket), kit["check"]):
        rated = ask("check", **question, **order)
        assert [rated[name] for name in FIGURES] == pytest.approx(figures)
        assert rated["kit"]["rails"] == kit["rails"]
