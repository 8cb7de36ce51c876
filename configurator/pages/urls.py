from django.urls import include, path, re_path

from configurator.pages import brand_files
from configurator.pages.basket.again import order_again
from configurator.pages.basket.views import add_to_basket
from configurator.pages.guide.views import configure
from configurator.pages.home import home
from configurator.pages.installation import installation_page
from configurator.pages.pdfs import machines
from configurator.pages.pdfs.views import (
    axis_installation_pdf,
    axis_report_pdf,
    life_installation_pdf,
    life_report_pdf,
)
from configurator.pages.projects.keeping import machine_file, save_machine, saved_machine
from configurator.pages.projects.views import machine
from configurator.pages.reports.views import life_report_page
from configurator.pages.sizing.moves_view import read_moves_page
from configurator.pages.sizing.report_view import axis_report_page
from configurator.pages.sizing.views import size
from configurator.pages.spares.loads import spare_loads
from configurator.pages.spares.views import spare
from configurator.web.reader import set_preferences

urlpatterns = [
    path("", home, name="home"),
    path("preferences/", set_preferences, name="preferences"),
    re_path(r"^site/logo-(?P<digest>[0-9a-f]{64})\.png$", brand_files.logo, name="logo"),
    re_path(r"^site/accent-(?P<digits>[0-9a-f]{6})\.css$", brand_files.accent, name="accent"),
    path("configure/", configure, name="configure"),
    path("size/", size, name="size"),
    path("size/moves/", read_moves_page, name="read-moves"),
    path("size/report/", axis_report_page, name="axis-report"),
    path("machine/", machine, name="machine"),
    path("machine/save/", save_machine, name="machine-save"),
    path("machine.json", machine_file, name="machine-json"),
    path("m/<str:key>/", saved_machine, name="machine-saved"),
    path("spare/", spare, name="spare"),
    path("spare/loads/", spare_loads, name="spare-loads"),
    path("catalogue/", include("configurator.pages.browse.urls")),
    path("basket/add/", add_to_basket, name="basket-add"),
    path("quote/<slug:secret>/<int:number>/again/", order_again, name="quote-again"),
    path("", include("configurator.quotes.customer.urls")),
    path("report/", life_report_page, name="report"),
    path("installation/", installation_page, name="installation"),
    path("report.pdf", life_report_pdf, name="report-pdf"),
    path("axis-report.pdf", axis_report_pdf, name="axis-report-pdf"),
    path("report.zip", life_report_pdf, {"with_files": True}, name="report-zip"),
    path("axis-report.zip", axis_report_pdf, {"with_files": True}, name="axis-report-zip"),
    path("report-installation.pdf", life_installation_pdf, name="report-installation"),
    path("axis-report-installation.pdf", axis_installation_pdf, name="axis-report-installation"),
    path("machine.pdf", machines.machine_report, name="machine-pdf"),
    path("machine.step", machines.machine_model, name="machine-step"),
    path("machine.xlsx", machines.machine_xlsx, name="machine-parts"),
    path("machine.csv", machines.machine_csv, name="machine-csv"),
    path("machine.zip", machines.machine_zip, name="machine-zip"),
]
