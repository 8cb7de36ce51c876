from django.contrib import admin
from django.urls import URLPattern, URLResolver, include, path

from configurator import health
from configurator.api.machines.opening import open_machine_file
from configurator.pages import crawling

IN_ONE_PLACE = [
    path("livez", health.livez, name="livez"),
    path("readyz", health.readyz, name="readyz"),
    path("api/v1/", include("configurator.api.urls")),
    path("admin/", admin.site.urls),
    path("deliveryz", health.deliveryz, name="deliveryz"),
    path("robots.txt", crawling.robots_txt, name="robots"),
    path("sitemap.xml", crawling.sitemap_xml, name="sitemap"),
]
IN_EACH_LANGUAGE: list[URLPattern | URLResolver] = [
    path("files/", include("configurator.api.page_files")),
    path("machine/open/", open_machine_file, name="machine-open"),
    path("sales/", include("configurator.quotes.sales.urls")),
    path("", include("configurator.pages.urls")),
]
urlpatterns = [*IN_ONE_PLACE, *IN_EACH_LANGUAGE]

handler400 = "configurator.web.errors.bad_request"
handler403 = "configurator.web.errors.forbidden"
handler404 = "configurator.web.errors.not_found"
handler500 = "configurator.web.errors.server_error"
