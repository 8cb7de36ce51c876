from django.contrib import admin
from django.urls import include, path

from configurator import health
from configurator.api.machines.opening import open_machine_file

urlpatterns = [
    path("livez", health.livez, name="livez"),
    path("readyz", health.readyz, name="readyz"),
    path("api/v1/", include("configurator.api.urls")),
    path("files/", include("configurator.api.page_files")),
    path("machine/open/", open_machine_file, name="machine-open"),
    path("admin/", admin.site.urls),
    path("sales/", include("configurator.quotes.sales.urls")),
    path("", include("configurator.pages.urls")),
]

handler400 = "configurator.web.errors.bad_request"
handler403 = "configurator.web.errors.forbidden"
handler404 = "configurator.web.errors.not_found"
handler500 = "configurator.web.errors.server_error"
