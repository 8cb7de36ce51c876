"""A kit's files have two addresses: the API's, and one for people, whose refusals are pages."""

from configurator.web.addresses import for_reader

_API, _PAGES = "/api/v1/", "/files/"


def for_people(link: str) -> str:
    """A link to one of the API's files, as a page gives it. Any other link stays as it is."""
    return for_reader(_PAGES + link.removeprefix(_API)) if link.startswith(_API) else link


def in_the_api(path: str) -> str:
    """The reverse of `for_people`."""
    return _API + path.removeprefix(_PAGES) if path.startswith(_PAGES) else path
