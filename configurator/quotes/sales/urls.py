from django.urls import path, re_path

from configurator.quotes.sales import (
    accounts,
    colleagues,
    customers,
    downloads,
    machines,
    mail,
    price_items,
    prices,
    quote_views,
    records,
    tokens,
    webhooks,
)
from configurator.quotes.sales.price_upload import price_preview
from configurator.quotes.sales.site import site_page
from configurator.quotes.sales.withdrawing import withdrawing
from configurator.quotes.sales.work_export import export
from configurator.quotes.sales.work_list import work_list

urlpatterns = [
    path("", work_list, name="sales"),
    path("quotes.csv", export, name="sales-export"),
    path("customers/", records.record_list, name="sales-records"),
    path("customers/new/", records.record_page, name="sales-new-record"),
    path("customers/<int:record_id>/", records.record_page, name="sales-record"),
    path("customers/<int:record_id>/erase/", records.erase_record, name="sales-erase-record"),
    path("logins/", colleagues.login_list, name="sales-logins"),
    path("logins/<int:user_id>/", colleagues.login_page, name="sales-colleague"),
    path("login/", accounts.login, name="sales-login"),
    path("logout/", accounts.logout, name="sales-logout"),
    path("password/", accounts.change_password, name="sales-password"),
    path("mail/retry/", mail.retry_held, name="sales-mail-retry"),
    path("webhooks/retry/", webhooks.retry_all, name="sales-webhook-retry"),
    path("webhooks/resume/", webhooks.resume, name="sales-webhook-resume"),
    path("site/", site_page, name="sales-site"),
    path("tokens/discount/", tokens.discount, name="sales-discount"),
    path("tokens/", tokens.tokens, name="sales-tokens"),
    path("tokens/<int:token_id>/revoke/", tokens.revoke, name="sales-token-revoke"),
    path("new-quote/", customers.new_quote, name="sales-new-quote"),
    path("quotes/<str:number>/", quote_views.quote_page, name="sales-quote"),
    path("quotes/<str:number>/assign/", quote_views.assign, name="sales-assign"),
    path("quotes/<str:number>/notes/", quote_views.add_note, name="sales-note"),
    path("quotes/<str:number>/mail/", mail.resend_or_dismiss, name="sales-mail"),
    path("quotes/<str:number>/erase/", quote_views.erase, name="sales-erase"),
    path("quotes/<str:number>/customer/", customers.correct_customer, name="sales-customer"),
    path("quotes/<str:number>/webhooks/", webhooks.retry_or_skip, name="sales-webhook"),
    path("quotes/<str:number>/<int:revision>/withdraw/", withdrawing, name="sales-withdraw"),
    re_path(
        r"^quotes/(?P<number>[^/]+)/(?P<revision>[0-9]{1,6})\.(?P<kind>pdf|csv|xlsx)$",
        downloads.download,
        name="sales-download",
    ),
    path("machines/", machines.saved_machines, name="sales-machines"),
    path("machines/<int:number>/erase/", machines.erase, name="sales-machine-erase"),
    path("prices/", prices.price_lists, name="sales-prices"),
    path("prices/items/", price_items.items_page, name="sales-price-items"),
    path("prices/template.<slug:kind>", price_items.template, name="sales-price-template"),
    path("prices/reading/<uuid:upload_id>/", price_preview, name="sales-price-preview"),
    path("prices/<int:number>/", prices.price_list, name="sales-price-list"),
    path("prices/<int:number>/export.<slug:kind>", prices.export, name="sales-price-export"),
]
