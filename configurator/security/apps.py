from django.apps import AppConfig


class SecurityConfig(AppConfig):
    name = "configurator.security"
    label = "security"
