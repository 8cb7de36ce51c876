import pytest

HTMX = {"HX-Request": "true"}
each_page = pytest.mark.parametrize("path", ["/", "/configure/"])


def is_whole(response):
    return response.content.startswith(b"<!doctype html>")


@each_page
def test_page_and_fragment_are_cached_apart(client, path):
    page, fragment = client.get(path), client.get(path, headers=HTMX)
    assert (is_whole(page), is_whole(fragment)) == (True, False)
    assert "HX-Request" in page["Vary"]
    assert "HX-Request" in fragment["Vary"]


@each_page
def test_restoring_history_gets_the_whole_page(client, path):
    assert is_whole(client.get(path, headers=HTMX | {"HX-History-Restore-Request": "true"}))


@each_page
def test_a_choice_adds_to_the_history_and_typing_does_not(client, path):
    chosen = client.get(path, headers=HTMX)
    typed = client.get(path, headers=HTMX | {"X-Typing": "true"})
    assert chosen["HX-Push-Url"] == typed["HX-Replace-Url"]
    assert "HX-Push-Url" not in typed
    assert typed["HX-Reswap"] == "none"


@pytest.mark.parametrize("url", ["/?code=TLC-1", "/configure/?step=size&length_mm=-1"])
@pytest.mark.parametrize("headers", [{}, HTMX])
def test_a_bad_entry_is_422_with_its_form(client, url, headers):
    response = client.get(url, headers=headers)
    assert response.status_code == 422
    assert b"<form" in response.content
