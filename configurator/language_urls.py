"""The routes of a request whose address names a language. `urls.py` has the plain ones."""

from django.conf.urls.i18n import i18n_patterns

from configurator import urls

urlpatterns = [*urls.IN_ONE_PLACE, *i18n_patterns(*urls.IN_EACH_LANGUAGE)]

handler400, handler403 = urls.handler400, urls.handler403
handler404, handler500 = urls.handler404, urls.handler500
