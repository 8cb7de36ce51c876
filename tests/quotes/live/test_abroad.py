"""Tax and review by country. Two assemblies cost 962.32, of which 19 % is 182.84."""

import csv
import io
import json

import pytest

from configurator.quotes.models import Email, Quote, Webhook
from configurator.quotes.site.store import stored_site
from tests.quotes.live.test_site import save
from tests.quotes.sales.desk import open_quote
from tests.quotes.samples import ADA, CODE, pdf_text
from tests.quotes.test_basket import submit

UNION, EXPORT = "Union supply <b>#1</b>.", "=Export delivery."
SITE = {"country": "DE", "tax_percent": "19", "union_tax_note": UNION, "export_tax_note": EXPORT}
FRENCH, GERMAN, GREEK, ULSTER = "FR40303265045", "DE136695976", "EL094259216", "XI980780684"
TAXED, IN_UNION, EXPORTED = ("19", "182.84", ""), ("0", "0.00", UNION), ("0", "0.00", EXPORT)


def ask(api, country, vat_id="", **more):
    return api.quote(customer=ADA | {"country": country, "vat_id": vat_id}, **more)


def tax_of(quote):
    return quote["tax_percent"], quote["tax"], quote["tax_note"]


def revise(erp, quote, **body):
    return erp("POST", f"quotes/{quote['id']}/revise/", body)


@pytest.mark.parametrize(
    ("ours", "instant", "country", "vat_id", "waits", "tax"),
    [
        ("", "", "US", "", False, TAXED),
        ("", "", "GB", ULSTER, False, TAXED),
        ("DE", "", "DE", GERMAN, False, TAXED),
        ("DE", "", "de", FRENCH, False, TAXED),
        ("DE", "", "", "", False, TAXED),
        ("DE", "", "", FRENCH, False, TAXED),
        ("DE", "", "FR", FRENCH, True, IN_UNION),
        ("DE", "FR", "FR", FRENCH, False, IN_UNION),
        ("DE", "FR", "FR", "fr 40 303 265 045", False, IN_UNION),
        ("DE", "IT", "IT", "00743110157", False, IN_UNION),
        ("DE", "FR", "FR", "", True, TAXED),
        ("DE", "FR", "FR", GERMAN, True, TAXED),
        ("DE", "HU", "HU", "10625790-2-44", True, TAXED),
        ("DE", "GR", "GR", GREEK, False, IN_UNION),
        ("DE", "GR", "GR", "GR094259216", True, TAXED),
        ("DE", "CY", "CY", GREEK, True, TAXED),
        ("DE", "", "US", "", True, EXPORTED),
        ("DE", "US", "US", "", False, EXPORTED),
        ("DE", "CH", "CH", FRENCH, False, EXPORTED),
        ("CH", "FR", "FR", FRENCH, False, EXPORTED),
        ("CH", "FR", "FR", "", False, EXPORTED),
        ("DE", "FR", "MC", "FR53000004605", False, IN_UNION),
        ("DE", "MC", "MC", "", True, TAXED),
        ("FR", "", "MC", "", False, TAXED),
        ("MC", "", "FR", FRENCH, False, TAXED),
        ("MC", "DE", "DE", GERMAN, False, IN_UNION),
        ("CH", "", "LI", "", False, TAXED),
        ("LI", "", "CH", "", False, TAXED),
        ("DE", "CH", "LI", "", False, EXPORTED),
        ("DE", "GB", "GB", "GB980780684", False, EXPORTED),
        ("DE", "GB", "GB", ULSTER, True, EXPORTED),
        ("DE", "IE", "IE", ULSTER, True, TAXED),
        ("GB", "", "GB", ULSTER, True, TAXED),
        ("DE", "", "", ULSTER, True, TAXED),
    ],
)
def test_the_tax_table(erp, ada, ours, instant, country, vat_id, waits, tax):
    erp("PATCH", "site/", SITE | {"country": ours, "instant_countries": instant.split()})
    quote = ask(ada, country, vat_id)
    assert quote["status"] == ("requested" if waits else "offered")
    if waits:
        assert (quote["lines"][0]["unit_price"], quote["tax_note"]) == (None, "")
        quote = revise(erp, quote)
    assert (quote["total"], tax_of(quote)) == ("962.32", tax)


def test_the_note_reaches_every_output_and_never_changes(erp, ada, anna, client, receiver):
    erp("PATCH", "site/", SITE | {"instant_countries": ["FR", "US"]})
    quote = ask(ada, "FR", FRENCH)
    erp("PATCH", "site/", {"union_tax_note": "Later words.", "country": "FR"})
    assert tax_of(ada("GET", f"quotes/{quote['id']}/")) == IN_UNION
    assert UNION in pdf_text(ada.send("GET", f"quotes/{quote['id']}/quote.pdf").content)
    assert "Union supply &lt;b&gt;#1" in client.get(quote["url"]).text
    assert UNION in Email.objects.get(to=ADA["email"]).body
    assert json.loads(Webhook.objects.get().body)["data"]["tax_note"] == UNION
    sheet = anna.get(f"/sales/quotes/{quote['number']}/1.csv").content.decode("utf-8-sig")
    (row,) = csv.DictReader(io.StringIO(sheet))
    assert (row["tax percent"], row["tax remark"]) == ("0", UNION)
    assert tax_of(revise(erp, quote, terms="Ex works")) == IN_UNION


def test_a_note_comes_and_goes_with_the_rate_of_0(erp, ada, anna):
    erp("PATCH", "site/", SITE)
    quote = revise(erp, ask(ada, "US"), tax_percent="19")
    assert tax_of(quote) == TAXED
    quote = revise(erp, quote, tax_percent="0")
    assert tax_of(quote) == EXPORTED
    assert revise(erp, quote, tax_note="Own words.")["tax_note"] == "Own words."
    sheet = open_quote(anna, Quote.objects.get()).press("save", tax_percent="7")
    assert (sheet.fields.get("tax_note", ""), "the usual tax is 0" in sheet.text) == ("", True)
    assert "the usual tax is" not in sheet.press("retax").press("issue").text
    assert tax_of(erp("GET", "quotes/")["results"][0]) == EXPORTED


def test_a_corrected_country_moves_a_draft_and_a_copy_but_no_offer(erp, ada, anna):
    erp("PATCH", "site/", SITE)
    offer, quote = ask(ada, "DE"), Quote.objects.get()
    open_quote(anna, quote).press("save", terms="Ex works")
    typed = ADA | {"country": "CH", "language": "en"}
    anna.post(f"/sales/new-quote/?copy={quote.number}", typed)
    assert Quote.objects.latest("pk").draft["tax_note"] == EXPORT
    quote.refresh_from_db()
    anna.post(f"/sales/quotes/{quote.number}/customer/", typed | {"version": quote.version})
    assert tax_of(ada("GET", f"quotes/{offer['id']}/")) == TAXED
    open_quote(anna, quote).press("issue")
    assert tax_of(ada("GET", "quotes/")["results"][0]) == EXPORTED


def test_the_basket_asks_for_the_country_only_once_the_site_has_one(erp, client):
    submit(client, new=CODE)
    assert "Country (optional)" in client.get("/basket/").text
    erp("PATCH", "site/", SITE)
    refused = submit(client, do="send", **ADA)
    assert (refused.status_code, "Choose your country" in refused.text) == (422, True)
    page = submit(client, do="send", country="US").text
    assert (Quote.objects.get().status, "481.16" in page) == ("requested", False)


def test_texts_follow_the_quotes_language(erp, ada, anna):
    german = {"terms": "Ab Werk.", "delivery_time": "3 Wochen", "export_tax_note": "Ausfuhr."}
    usual = {"terms": "Ex works.", "delivery_time": "3 weeks", "instant_countries": ["US"]}
    erp("PATCH", "site/", SITE | usual | {"translations": {"de": german, "it": {"terms": ""}}})
    assert erp("GET", "site/")["translations"] == {"de": german}

    def texts(quote):
        return [quote["terms"], quote["lines"][0]["delivery_time"], quote["tax_note"]]

    assert texts(ask(ada, "US")) == ["Ex works.", "3 weeks", EXPORT]
    ada.client.defaults["HTTP_ACCEPT_LANGUAGE"] = "de"
    assert texts(ask(ada, "US")) == list(german.values())
    assert texts(revise(erp, ask(ada, "CH"), lines=[{"code": CODE}])) == list(german.values())
    erp("PATCH", "site/", {"export_tax_note": "", "translations": {}})
    assert ask(erp, "US")["tax_note"] == "Tax-exempt export."


@pytest.mark.parametrize(("reviews", "status"), [(False, "offered"), (True, "requested")])
def test_a_message_is_announced_and_may_hold_the_request(erp, ada, settings, reviews, status):
    settings.SALES_EMAIL = "sales@example.com"
    erp("PATCH", "site/", {"review_messages": reviews})
    assert [ada.quote(message=words)["status"] for words in ("", "Urgent")] == ["offered", status]
    mails = Email.objects.filter(to="sales@example.com").order_by("quote")
    assert [mail.body.count("The customer wrote a message.") for mail in mails] == [0, 1]


def test_the_settings_page(erp, anna):
    assert "checked only for their digits" in anna.get("/sales/site/").text
    typed = {"country": "DE", "instant_countries": ["FR", "AT"], "terms_fr": "Départ usine."}
    assert save(anna, **typed, review_messages="yes").status_code == 302
    site = erp("GET", "site/")
    assert (site["country"], site["instant_countries"]) == ("DE", ["AT", "FR"])
    assert site["translations"] == {"fr": {"terms": "Départ usine."}}
    assert erp("PATCH", "site/", site) == site
    assert "Départ usine." in anna.get("/sales/site/").text
    for bad in ({"country": "XX"}, {"instant_countries": ["EL"]}, {"terms_de": "x" * 2001}):
        assert save(anna, **bad).status_code == 422
    assert stored_site().review_messages


@pytest.mark.parametrize(
    ("body", "field"),
    [
        ({"country": "Germany"}, "country"),
        ({"instant_countries": ["FR", "XI"]}, "instant_countries"),
        ({"instant_countries": "FR"}, "instant_countries"),
        ({"union_tax_note": "a\x07"}, "union_tax_note"),
        ({"translations": {"es": {}}}, "translations.es"),
        ({"translations": {"de": {"name": "x"}}}, "translations.de.name"),
    ],
)
def test_bad_settings_are_named(erp, body, field):
    assert list(erp.refused("PATCH", "site/", body)) == [field]
