from django.urls import path

from configurator.quotes.customer import quote_views
from configurator.quotes.customer.basket import views as basket_views
from configurator.quotes.customer.basket.preview import list_preview

urlpatterns = [
    path("basket/", basket_views.basket_page, name="basket"),
    path("basket/lists/<uuid:upload_id>/", list_preview, name="basket-list"),
    path("basket/basket.csv", basket_views.basket_file, {"ending": "csv"}, name="basket-csv"),
    path("basket/basket.xlsx", basket_views.basket_file, {"ending": "xlsx"}, name="basket-xlsx"),
    path("quote/<slug:secret>/", quote_views.latest_page, name="quote"),
    path("quote/<slug:secret>/<int:number>/", quote_views.revision_page, name="quote-revision"),
    path("quote/<slug:secret>/<int:number>/quote.pdf", quote_views.revision_pdf, name="quote-pdf"),
]
