from django.contrib.auth.views import LogoutView
from django.urls import path
from django.views.generic import TemplateView

from configurator.quotes.sales.guard import sales_required

_frame = sales_required(TemplateView.as_view(template_name="sales/base.html"))

urlpatterns = [
    path("", _frame, name="sales"),
    path("login/", TemplateView.as_view(template_name="base.html"), name="sales-login"),
    path("logout/", LogoutView.as_view(next_page="sales-login"), name="sales-logout"),
    path("password/", _frame, name="sales-password"),
    path("tokens/", _frame, name="sales-tokens"),
    path("quotes/<str:number>/", _frame, name="sales-quote"),
    path("prices/", _frame, name="sales-prices"),
]
