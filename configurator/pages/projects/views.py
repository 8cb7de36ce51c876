"""The page of a whole machine."""

from django.http import Http404, HttpRequest, HttpResponse


def machine(request: HttpRequest) -> HttpResponse:
    raise Http404
