"""Parts of a page that seldom differ from one request to the next are rendered once."""

from collections.abc import Callable, Hashable

from configurator.web.voice import current_voice

_MOST = 300
_rendered: dict[Hashable, str] = {}


def remembered(*key: Hashable, caller: Callable[[], str], unless: object = False) -> str:
    """For a template's `call` block. `key` must hold all that it depends on but the voice."""
    if unless:
        return caller()
    voice = current_voice()
    whole = (*key, voice.language, voice.is_metric)
    if (html := _rendered.get(whole)) is None:
        if len(_rendered) >= _MOST:
            _rendered.clear()
        html = _rendered[whole] = caller()
    return html
