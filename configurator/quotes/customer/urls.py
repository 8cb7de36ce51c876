from django.urls import path

from configurator.quotes.customer import quote_views

urlpatterns = [
    path("quote/<slug:secret>/", quote_views.latest_page, name="quote"),
    path("quote/<slug:secret>/<int:number>/", quote_views.revision_page, name="quote-revision"),
    path("quote/<slug:secret>/<int:number>/quote.pdf", quote_views.revision_pdf, name="quote-pdf"),
]
