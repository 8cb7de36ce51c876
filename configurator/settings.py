"""Django settings. docs/operations.md lists the environment variables that they read."""

from pathlib import Path

from configurator import VERSION, environment, mail_settings

_PACKAGE = Path(__file__).resolve().parent
# A wheel carries these folders inside the package; a checkout has them beside it.
RESOURCES = _PACKAGE if (_PACKAGE / "fixtures").is_dir() else _PACKAGE.parent
CATALOG_FIXTURES = RESOURCES / "fixtures"

DATA_DIR = environment.data_dir()
DEBUG = environment.switch("RAILWRIGHT_DEBUG", default=False)
RATE_LIMITS = environment.switch("RAILWRIGHT_RATE_LIMITS", default=True)
SECRET_KEY = environment.secret_key(DATA_DIR)
DATABASES = {"default": environment.database(DATA_DIR)}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

# Loopback names are always allowed, so that local health probes need no setting.
ALLOWED_HOSTS = [*environment.LOOPBACK_HOSTS, *environment.names("RAILWRIGHT_ALLOWED_HOSTS")]

if environment.switch("RAILWRIGHT_HTTPS_PROXY", default=False):
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    CSRF_COOKIE_SECURE = SESSION_COOKIE_SECURE = True

INSTALLED_APPS = [
    "configurator",
    "configurator.quotes",
    "catalog",
    "django.contrib.admin",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.messages",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
    "django_htmx",
    "rest_framework",
    "drf_spectacular",
    "drf_spectacular_sidecar",
]

MIDDLEWARE = [
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "configurator.web.reader.speak_to_reader",
    "configurator.web.slashes.ClosingSlashMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "django_htmx.middleware.HtmxMiddleware",
]

ROOT_URLCONF = "configurator.urls"
DATA_UPLOAD_MAX_NUMBER_FIELDS = 5000  # The editor of a 500-line quote sends nine a line.

TEMPLATES = [
    {
        "BACKEND": "django.template.backends.jinja2.Jinja2",
        "DIRS": [RESOURCES / "templates"],
        "OPTIONS": {"environment": "configurator.web.jinja.environment"},
    },
    {
        # For the admin and the schema browser.
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ],
        },
    },
]

AUTH_PASSWORD_VALIDATORS = [
    {"NAME": "django.contrib.auth.password_validation.MinimumLengthValidator"},
    {"NAME": "django.contrib.auth.password_validation.CommonPasswordValidator"},
]

BASE_URL = environment.text("RAILWRIGHT_BASE_URL").rstrip("/")
SELLER = environment.text("RAILWRIGHT_SELLER").replace("|", "\n")
SALES_EMAIL = environment.text("RAILWRIGHT_SALES_EMAIL")
DEFAULT_CURRENCY = environment.currency("RAILWRIGHT_CURRENCY", default="EUR")
QUOTE_VALID_DAYS = environment.whole("RAILWRIGHT_QUOTE_DAYS", default=30, low=1, high=3650)

_smtp = mail_settings.smtp()
EMAIL_HOST, EMAIL_PORT = _smtp.host, _smtp.port
EMAIL_HOST_USER, EMAIL_HOST_PASSWORD = _smtp.user, _smtp.password
EMAIL_USE_TLS, EMAIL_USE_SSL = _smtp.scheme == "smtp+starttls", _smtp.scheme == "smtps"
EMAIL_TIMEOUT = 20
DEFAULT_FROM_EMAIL = environment.text("RAILWRIGHT_MAIL_FROM") or "railwright@localhost"

LANGUAGE_CODE = "en"
LANGUAGES = [("en", "English"), ("it", "Italiano"), ("fr", "Français"), ("ru", "Русский")]
LANGUAGE_COOKIE_NAME = "language"
TIME_ZONE = "UTC"

STATIC_URL = "/static/"
STATICFILES_DIRS = [RESOURCES / "static"]
WHITENOISE_USE_FINDERS = True  # No collectstatic step.

REST_FRAMEWORK = {
    "DEFAULT_AUTHENTICATION_CLASSES": [],
    "DEFAULT_PERMISSION_CLASSES": [],
    "DEFAULT_PARSER_CLASSES": ["configurator.api.parsing.JsonParser"],
    "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
    "DEFAULT_SCHEMA_CLASS": "drf_spectacular.openapi.AutoSchema",
    "EXCEPTION_HANDLER": "configurator.api.problems.handle",
    "UNAUTHENTICATED_USER": None,
}

SPECTACULAR_SETTINGS = {
    "TITLE": "Railwright",
    "DESCRIPTION": "Order codes, ratings and life calculations for linear guide rails.",
    "VERSION": VERSION,
    "SCHEMA_PATH_PREFIX": "/api/v1/",
    "SERVE_INCLUDE_SCHEMA": False,
    "ENUM_NAME_OVERRIDES": {
        "GuideKindEnum": ["roller", "ball"],
        "CodeKindEnum": ["assembly", "rail", "slider", "accessory"],
    },
    "SWAGGER_UI_DIST": "SIDECAR",
    "SWAGGER_UI_FAVICON_HREF": "SIDECAR",
    "REDOC_DIST": "SIDECAR",
}

# Django's default would mail errors to the admins and print nothing with debug off.
LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"plain": {"format": "%(asctime)s %(levelname)s %(name)s: %(message)s"}},
    "handlers": {"stderr": {"class": "logging.StreamHandler", "formatter": "plain"}},
    "root": {"handlers": ["stderr"], "level": "WARNING"},
    "loggers": {
        "django": {"handlers": [], "level": "WARNING"},
        "configurator.quotes.outbox": {"level": "INFO"},  # Mail, when no server is set.
        "django.request": {"level": "ERROR"},  # A client's mistake is not the server's.
    },
}
