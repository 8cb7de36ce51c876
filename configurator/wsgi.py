"""The WSGI application. Import it in each worker, after any fork: it starts threads."""

import logging
import os
from importlib import import_module

from django.conf import settings
from django.core.wsgi import get_wsgi_application
from django.db import Error, connections

from configurator.security.charsets import ignore_charsets
from configurator.security.draining import drain_refused_bodies
from configurator.security.exemptions import limited_client
from configurator.serving import warming
from configurator.serving.receiving import receive_bodies
from configurator.serving.turns import take_turns


def _warm_up() -> None:
    """Spare the first visitor the wait. Without a catalogue, start anyway and fail /readyz."""
    from catalog import store  # noqa: PLC0415 - Their models need Django set up.
    from configurator.quotes.delivery import outbox  # noqa: PLC0415
    from configurator.quotes.delivery.webhooks import sending as webhooks  # noqa: PLC0415
    from configurator.quotes.site import store as site  # noqa: PLC0415
    from configurator.security import sharing  # noqa: PLC0415

    import_module(settings.ROOT_URLCONF)
    try:
        store.current()
        site.refresh()
    except (Error, store.CatalogMissing) as error:
        logging.getLogger(__name__).warning("Starting without a catalogue: %s", error)
    else:
        if settings.WARM_UP:
            warming.compile_templates()
            warming.visit_pages(settings.WARM_UP_PAGES, settings.WARM_UP_FORMS)
    finally:
        connections.close_all()
    store.watch(site.refresh)
    outbox.start_sending()
    webhooks.start_sending()
    sharing.start_sharing()


os.environ.setdefault("DJANGO_SETTINGS_MODULE", "configurator.settings")
application = ignore_charsets(
    drain_refused_bodies(receive_bodies(take_turns(get_wsgi_application(), limited_client)))
)
_warm_up()
