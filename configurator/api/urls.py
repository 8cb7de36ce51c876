from django.urls import path
from drf_spectacular.views import SpectacularSwaggerSplitView

from configurator.api.accessories import AccessoryList
from configurator.api.axis.check import CheckAxis
from configurator.api.axis.cycles import ReadCycle
from configurator.api.axis.select import SelectForAxis
from configurator.api.boms import CheckPartsList
from configurator.api.building import BuildCode
from configurator.api.cad import AxisDxf, AxisSvg, ModelStep
from configurator.api.codes import CheckCode
from configurator.api.equivalents import EquivalentList
from configurator.api.files import DrawingDxf, DrawingSvg, PartsCsv, PartsXlsx
from configurator.api.identify import Identify
from configurator.api.installation import InstallationPdf
from configurator.api.life import Life
from configurator.api.lines import LineList
from configurator.api.machines.report import MachinePdf
from configurator.api.machines.size import SizeMachine
from configurator.api.openapi import Schema
from configurator.api.quotes.views import (
    AcceptQuote,
    DeclineQuote,
    QuoteDetail,
    QuoteList,
    QuotePdf,
)
from configurator.api.report_pdfs import AxisPdf, LifePdf
from configurator.api.sales.accounts import AccountDetail
from configurator.api.sales.customers import CustomerDetail, CustomerList
from configurator.api.sales.offers import ReviseQuote, WithdrawQuote
from configurator.api.sales.prices import LoadPrices, PriceItems
from configurator.api.sales.site import SiteDetail
from configurator.api.sales.webhooks import ResumeWebhooks, WebhookState
from configurator.api.sliders import SliderDetail, SliderList

_schema_browser = SpectacularSwaggerSplitView.as_view(
    url_name="schema", template_name="security/schema_browser.html"
)

urlpatterns = [
    path("codes/check/", CheckCode.as_view()),
    path("codes/build/", BuildCode.as_view()),
    path("codes/identify/", Identify.as_view()),
    path("cycles/read/", ReadCycle.as_view()),
    path("boms/check/", CheckPartsList.as_view()),
    path("life/", Life.as_view()),
    path("life/report.pdf", LifePdf.as_view()),
    path("axis/report.pdf", AxisPdf.as_view()),
    path("axis/check/", CheckAxis.as_view()),
    path("axis/select/", SelectForAxis.as_view()),
    path("machines/size/", SizeMachine.as_view()),
    path("lines/", LineList.as_view()),
    path("machines/report.pdf", MachinePdf.as_view()),
    path("sliders/", SliderList.as_view()),
    path("sliders/<str:model>/", SliderDetail.as_view()),
    path("sliders/<str:model>/equivalents/", EquivalentList.as_view()),
    path("accessories/", AccessoryList.as_view()),
    path("drawing.svg", DrawingSvg.as_view(), name="drawing-svg"),
    path("drawing.dxf", DrawingDxf.as_view(), name="drawing-dxf"),
    path("axis.svg", AxisSvg.as_view(), name="axis-svg"),
    path("axis.dxf", AxisDxf.as_view(), name="axis-dxf"),
    path("model.step", ModelStep.as_view(), name="model-step"),
    path("installation.pdf", InstallationPdf.as_view(), name="installation-pdf"),
    path("parts.csv", PartsCsv.as_view(), name="parts-csv"),
    path("parts.xlsx", PartsXlsx.as_view(), name="parts-xlsx"),
    path("quotes/", QuoteList.as_view()),
    path("quotes/<uuid:id>/", QuoteDetail.as_view(), name="api-quote"),
    path("quotes/<uuid:id>/quote.pdf", QuotePdf.as_view()),
    path("quotes/<uuid:id>/accept/", AcceptQuote.as_view()),
    path("quotes/<uuid:id>/decline/", DeclineQuote.as_view()),
    path("quotes/<uuid:id>/revise/", ReviseQuote.as_view()),
    path("quotes/<uuid:id>/withdraw/", WithdrawQuote.as_view()),
    path("prices/", LoadPrices.as_view()),
    path("prices/items/", PriceItems.as_view()),
    path("accounts/<str:username>/", AccountDetail.as_view()),
    path("customers/", CustomerList.as_view()),
    path("customers/<path:number>/", CustomerDetail.as_view()),
    path("site/", SiteDetail.as_view()),
    path("webhooks/", WebhookState.as_view()),
    path("webhooks/resume/", ResumeWebhooks.as_view()),
    path("schema/", Schema.as_view(), name="schema"),
    path("docs/", _schema_browser, name="api-docs"),
]
