"""The stored settings, and the copy of them from which a process serves its pages."""

import threading
from base64 import b64encode
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from django.db import transaction
from django.utils import timezone

from calculations.text import Text
from catalog import store
from configurator.quotes.models import Logo, SiteSettings
from configurator.quotes.prices.lists import Prices, current_list_key, current_prices
from configurator.quotes.refusals import Refused
from configurator.quotes.site.values import Site, brand_of, dump_site, load_site
from configurator.web.brand import Brand, install_brand

_ROW = 1

_shown: Prices | None = None
_installed: object = None
# Held from load to install, so that a slow load never replaces a later one.
_loading = threading.Lock()


def stored_row() -> SiteSettings:
    return SiteSettings.objects.filter(pk=_ROW).first() or SiteSettings()


def stored_site() -> Site:
    """An offer is made from this, never from the process's copy."""
    return load_site(stored_row().values)


def shown_prices() -> Prices | None:
    """The list by which pages price a kit, if they do."""
    return _shown


def change_site(
    changes: Mapping[str, Any], actor: str, seen_version: int | None = None, logo: bytes = b""
) -> Site:
    """The values have passed `site.rules`. Raises Refused if another change came first."""
    with transaction.atomic():
        SiteSettings.objects.bulk_create([SiteSettings(pk=_ROW)], ignore_conflicts=True)
        row = SiteSettings.objects.select_for_update().get(pk=_ROW)
        before = load_site(row.values)
        site = replace(before, **changes)
        if logo:
            site = replace(site, logo=Brand(logo=logo).logo_digest)
            Logo.objects.get_or_create(pk=site.logo, defaults={"encoded": b64encode(logo).decode()})
        if site != before:
            if seen_version not in (None, row.version):
                message = Text(
                    "{name} has changed the settings meanwhile, so nothing was saved. "
                    "Saving again replaces those changes.",
                    name=row.changed_by,
                )
                raise Refused("site-changed", message)
            row.values, row.version = dump_site(site), row.version + 1
            row.changed_at, row.changed_by = timezone.now(), actor
            row.save()
    refresh()
    return site


def refresh() -> None:
    """Brings the process's copy up to date. It costs one query, or two where prices show."""
    with _loading:
        site = stored_site()
        key = site, current_list_key() if site.show_prices else None
        if key != _installed:
            install(site, current_prices() if site.show_prices else None, key)


def install(site: Site, prices: Prices | None = None, key: object = None) -> None:
    global _shown, _installed
    install_brand(brand_of(site.letterhead))
    store.sell_only(site.lines_on_sale)
    _shown, _installed = prices if prices and prices.amounts else None, key
