"""What is still missing before a site can go live."""

from collections.abc import Iterator

from django.conf import settings
from django.urls import reverse

from calculations.text import Text
from catalog import store
from configurator.quotes.prices.coverage import FREE_WORDS, coverage
from configurator.quotes.prices.lists import activated
from configurator.quotes.site.store import stored_site


def still_missing() -> Iterator[tuple[Text, str]]:
    """Each with the page that mends it, or none if only the operator can."""
    site = stored_site()
    for is_set, field, words in (
        (site.name, "name", Text("Give your company's name.")),
        (site.address, "address", Text("Give your address.")),
        (site.country, "country", Text("Give your country, so that exports are taxed correctly.")),
        (site.tax_number, "tax_number", Text("Give your tax number.")),
        (site.imprint_url, "imprint_url", Text("Link to your imprint.")),
        (site.privacy_url, "privacy_url", Text("Link to your privacy notice.")),
        (site.terms or site.terms_url, "terms", Text("Give your terms, or link to them.")),
        (site.tax_percent is not None, "tax_percent", Text("Set the tax rate.")),
        (
            site.offers == "review" or site.instant_limit is not None,
            "instant_limit",
            Text("Limit the value of instant offers, or review them all."),
        ),
    ):
        if not is_set:
            yield words, f"{reverse('sales-site')}#{field}"
    yield from ((words, reverse("sales-prices")) for words in _missing_prices())
    for is_set, variable in (
        (settings.EMAIL_HOST, "RAILWRIGHT_SMTP_URL"),
        (settings.SALES_EMAIL, "RAILWRIGHT_SALES_EMAIL"),
        (settings.BASE_URL, "RAILWRIGHT_BASE_URL"),
    ):
        if not is_set:
            yield Text("Ask whoever runs this site to set {variable}.", variable=variable), ""


def _missing_prices() -> Iterator[Text]:
    made_up, listed = activated().values_list("made_up", "items").first() or (True, {})
    if made_up:
        yield Text("Load your price list.")
        return
    covered = coverage(store.current(), listed)
    if covered.is_little:
        yield Text(
            "Your price list has only {priced} of the {needed} items on sale. "
            "Complete it, or take lines off sale.",
            priced=covered.priced,
            needed=covered.needed,
        )
    yield from (FREE_WORDS[name] for name in covered.free)
