from django.urls import path

from configurator.pages.browse import views

urlpatterns = [
    path("", views.model_list, name="catalogue"),
    path("accessories/", views.accessories, name="accessories"),
    path("compare/", views.comparison, name="compare"),
    path("corrections/", views.corrections, name="corrections"),
    path("equivalents/", views.equivalents_of_code, name="equivalents"),
    path("<str:model>/", views.model_page, name="model"),
]
