from django.apps import AppConfig


class ProjectsConfig(AppConfig):
    name = "configurator.projects"
    label = "projects"
