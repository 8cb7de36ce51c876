from django.apps import AppConfig


class QuotesConfig(AppConfig):
    name = "configurator.quotes"
    label = "quotes"
