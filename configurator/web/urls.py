from django.urls import include, path

from configurator.guide.views import configure
from configurator.reports.views import life_report_page
from configurator.web.home import home

urlpatterns = [
    path("", home, name="home"),
    path("configure/", configure, name="configure"),
    path("catalogue/", include("configurator.browse.urls")),
    path("report/", life_report_page, name="report"),
]
