"""The reader's language and units. The address names the language, or the switch or browser."""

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

from configurator.web.addresses import addresses_in, in_language, language_in, plain
from configurator.web.file_links import in_the_api
from configurator.web.unsent import SWITCH, entries_sent, posted_from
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
    path = in_the_api(plain(path))
    return not path.startswith("/api/") or any(path == reverse(name) for name in _SHEETS)


def speak_to_reader(get_response: Handler) -> Handler:
    def at_own_address(request: HttpRequest, language: str) -> HttpResponse:
        request.urlconf = settings.LANGUAGE_URLCONF
        with addresses_in(language):
            return get_response(request)

    def middleware(request: HttpRequest) -> HttpResponse:
        named = language_in(request.path_info)
        language = named or translation.get_language_from_request(request)
        inches = request.COOKIES.get(UNITS_COOKIE) == "inch" and _may_be_in_inches(request.path)
        translation.activate(language)
        token = active_voice.set(voice_for(language, inches))
        try:
            response = at_own_address(request, named) if named else get_response(request)
        finally:
            active_voice.reset(token)
            translation.deactivate()
        patch_vary_headers(response, ["Cookie"] if named else ["Accept-Language", "Cookie"])
        response["Content-Language"] = language
        return response

    return middleware


# A forged request could only change the language, and a token would put a cookie on every page.
@posted_from("home")
@csrf_exempt
@require_POST
def set_preferences(request: HttpRequest) -> HttpResponse:
    """Set the language or the units, and lead back to the page with the entries of its form."""
    response = _back_to_page(request)
    for name in _CHOICES:
        if value := _chosen(request, name):
            response.set_cookie(
                name,
                value,
                timedelta(days=365),
                secure=request.is_secure(),
                httponly=True,
                samesite="Lax",
            )
    return response


def _chosen(request: HttpRequest, name: str) -> str:
    # The form that comes with a switch may have a field called "language" of its own.
    value = request.POST.get(SWITCH, request.POST.get(name, ""))
    return value if value in _CHOICES[name] else ""


def _back_to_page(request: HttpRequest) -> HttpResponse:
    """A GET form's entries go into the address. A posted form is posted on, to be shown again."""
    target = request.GET.get("get") or request.GET.get("post") or request.POST.get("next", "")
    if not (target.startswith("/") and url_has_allowed_host_and_scheme(target, allowed_hosts=None)):
        return HttpResponseRedirect(_switched(request, reverse("home")), status=303)
    target = _switched(request, target)
    if "get" in request.GET:
        fields = request.POST.copy()
        fields.pop(SWITCH, None)
        return HttpResponseRedirect(f"{target}?{fields.urlencode()}", status=303)
    is_posted_on = "post" in request.GET and SWITCH in request.POST and entries_sent(request)
    return HttpResponseRedirect(target, status=307 if is_posted_on else 303)


def _switched(request: HttpRequest, address: str) -> str:
    """A plain address follows the cookie. One in a language gives way to the chosen language's."""
    language = _chosen(request, settings.LANGUAGE_COOKIE_NAME)
    return in_language(address, language) if language and language_in(address) else address
