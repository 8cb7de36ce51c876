"""The reader's language and units: the browser's language, unless the switch says otherwise."""

from collections.abc import Callable
from datetime import timedelta

from django.conf import settings
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect
from django.urls import reverse
from django.utils import translation
from django.utils.cache import patch_vary_headers
from django.utils.http import url_has_allowed_host_and_scheme
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_POST

from configurator.web.voice import active_voice, voice_for

UNITS_COOKIE = "units"
_CHOICES = {
    settings.LANGUAGE_COOKIE_NAME: [code for code, _ in settings.LANGUAGES],
    UNITS_COOKIE: ["metric", "inch"],
}
Handler = Callable[[HttpRequest], HttpResponse]
_SHEETS = ("drawing-svg", "axis-svg", "installation-pdf")


def _may_be_in_inches(path: str) -> bool:
    """The API is metric, but for the sheets that the pages offer as downloads."""
    return not path.startswith("/api/") or any(path == reverse(name) for name in _SHEETS)


def speak_to_reader(get_response: Handler) -> Handler:
    def middleware(request: HttpRequest) -> HttpResponse:
        language = translation.get_language_from_request(request)
        inches = request.COOKIES.get(UNITS_COOKIE) == "inch" and _may_be_in_inches(request.path)
        translation.activate(language)
        token = active_voice.set(voice_for(language, inches))
        try:
            response = get_response(request)
        finally:
            active_voice.reset(token)
            translation.deactivate()
        patch_vary_headers(response, ["Accept-Language", "Cookie"])
        response["Content-Language"] = language
        return response

    return middleware


# A forged request could only change the language, and a token would put a cookie on every page.
@csrf_exempt
@require_POST
def set_preferences(request: HttpRequest) -> HttpResponse:
    target = request.POST.get("next", "")
    ours = target.startswith("/") and url_has_allowed_host_and_scheme(target, allowed_hosts=None)
    response = HttpResponseRedirect(target if ours else reverse("home"), status=303)
    for name, allowed in _CHOICES.items():
        if (value := request.POST.get(name, "")) in allowed:
            response.set_cookie(
                name,
                value,
                timedelta(days=365),
                secure=request.is_secure(),
                httponly=True,
                samesite="Lax",
            )
    return response
