"""Links that a release wrote open with the codes and figures that it showed.

`links-1.jsonl` is from commit b0c0efd and `links-2.jsonl` from 5b41b9d. Each row has a `link` from
that release's address bar or pages, or what it `posted` to the basket. `shows` and `verdict` are
what that release answered, and `orders` is the quote that its first "Add to basket" led to.
Where a link's result has since been corrected, `since` says why and how.
"""

import json
from pathlib import Path

import pytest

from tests.released.opening import basket_link, has, ordered_by, verdict_of, words_of

pytestmark = pytest.mark.django_db


def rows_with(key):
    return [
        pytest.param(row | row.get("since", {}), id=f"{file.stem}: {row['name']}")
        for file in sorted(Path(__file__).parent.glob("links-*.jsonl"))
        for row in map(json.loads, file.read_text("utf-8").splitlines())
        if key in row
    ]


@pytest.mark.parametrize("row", rows_with("link"))
def test_a_link_opens_with_the_same_codes_and_figures(client, row):
    response = client.get(row["link"], follow=True)
    assert (response.status_code, response["Content-Type"].partition(";")[0]) == (200, row["type"])
    words = words_of(response.content)
    assert [phrase for phrase in row["shows"] if not has(words, phrase)] == []
    if row.get("verdict"):
        assert verdict_of(response.text) == row["verdict"]
    if row.get("orders"):
        assert ordered_by(client, basket_link(response.text)) == row["orders"]


@pytest.mark.parametrize("row", rows_with("posted"))
def test_a_page_left_open_adds_the_same_kit_to_the_basket(client, row):
    assert ordered_by(client, row["posted"]) == row["orders"]
