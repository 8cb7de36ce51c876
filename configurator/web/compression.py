"""gzip for pages and static files."""

from django.http import HttpRequest, HttpResponseBase
from django.middleware.gzip import GZipMiddleware

# Not JSON: the API's answers are small, and its callers want them soon.
_COMPRESSED = ("text/html", "text/css", "text/javascript", "image/svg+xml")


class CompressionMiddleware(GZipMiddleware):
    """Leaves out what may not be stored: a page that holds a quote link, a token or personal data.

    Its compressed length could give those away (BREACH). CSRF tokens are masked anew on each page.
    """

    def process_request(self, request: HttpRequest) -> None:
        # Compression weakens a file's ETag, and WhiteNoise knows only the strong one.
        if tag := request.META.get("HTTP_IF_NONE_MATCH"):
            request.META["HTTP_IF_NONE_MATCH"] = tag.removeprefix("W/")

    def process_response(
        self, request: HttpRequest, response: HttpResponseBase
    ) -> HttpResponseBase:
        if (
            "HTTP_ACCEPT_ENCODING" in request.META
            and response.get("Content-Type", "").startswith(_COMPRESSED)
            and "no-store" not in response.get("Cache-Control", "")
            and not response.has_header("Content-Range")
        ):
            return super().process_response(request, response)
        return response
