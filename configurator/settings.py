"""Django settings. docs/operations.md lists the environment variables that they read."""

from datetime import timedelta
from pathlib import Path

from configurator import VERSION, environment, mail_settings, webhook_settings

_PACKAGE = Path(__file__).resolve().parent
# A wheel carries these folders inside the package; a checkout has them beside it.
RESOURCES = _PACKAGE if (_PACKAGE / "fixtures").is_dir() else _PACKAGE.parent
CATALOG_FIXTURES = RESOURCES / "fixtures"

DATA_DIR = environment.data_dir()
DEBUG = environment.switch("RAILWRIGHT_DEBUG", default=False)
SECRET_KEY = environment.secret_key(DATA_DIR)
DATABASES = {"default": environment.database(DATA_DIR)}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

# Loopback names are always allowed, so that local health probes need no setting.
ALLOWED_HOSTS = [*environment.LOOPBACK_HOSTS, *environment.names("RAILWRIGHT_ALLOWED_HOSTS")]

_https_proxy = environment.switch("RAILWRIGHT_HTTPS_PROXY", default=False)
if _https_proxy:
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    CSRF_COOKIE_SECURE = SESSION_COOKIE_SECURE = True
    SECURE_SSL_REDIRECT = True
    SECURE_REDIRECT_EXEMPT = [r"^(livez|readyz)$"]  # Probes do not come through the proxy.
    SECURE_HSTS_SECONDS = 365 * 24 * 3600
    SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = True

TRUSTED_PROXIES = environment.whole(
    "RAILWRIGHT_TRUSTED_PROXIES", default=int(_https_proxy), low=0, high=10
)
RATE_LIMITS = environment.switch("RAILWRIGHT_RATE_LIMITS", default=True)
RATE_LIMIT_PERCENT = environment.whole(
    "RAILWRIGHT_RATE_LIMIT_PERCENT", default=100, low=1, high=1_000_000
)
RATE_LIMIT_EXEMPT_TOKENS = "configurator.quotes.access.valid_tokens"
RATE_LIMIT_EXEMPT_USER = "configurator.quotes.access.is_sales"

DATA_UPLOAD_MAX_MEMORY_SIZE = 3_000_000
UPLOAD_MAX_BYTES = 10_000_000  # Twice the largest list, so that a near miss is refused in its form.
# A large body is in a temporary file already. Django would copy its files into further ones.
FILE_UPLOAD_MAX_MEMORY_SIZE = UPLOAD_MAX_BYTES
JSON_MAX_DEPTH = 20

CONTENT_SECURITY_POLICY = {
    "DIRECTIVES": {
        "default-src": ["'none'"],
        "script-src": ["'self'"],
        "style-src": ["'self'"],
        "img-src": ["'self'", "data:", "blob:"],  # The schema browser's icons and answers.
        "font-src": ["'self'"],
        "connect-src": ["'self'"],
        "form-action": ["'self'"],
        "base-uri": ["'none'"],
        "frame-ancestors": ["'none'"],
    }
}

AUTHENTICATION_BACKENDS = [
    "configurator.security.lockout.LockoutBackend",
    "django.contrib.auth.backends.ModelBackend",
]
AXES_FAILURE_LIMIT = 5
AXES_COOLOFF_TIME = timedelta(minutes=15)
# Both together, so that a stranger cannot lock a user out, nor one user a whole office.
AXES_LOCKOUT_PARAMETERS = [["username", "ip_address"]]
AXES_RESET_ON_SUCCESS = AXES_DISABLE_ACCESS_LOG = True
AXES_RESET_COOL_OFF_ON_FAILURE_DURING_LOCKOUT = False
AXES_CLIENT_IP_CALLABLE = "configurator.security.clients.client_of"
AXES_LOCKOUT_CALLABLE = "configurator.security.lockout.locked_out"
AXES_SENSITIVE_PARAMETERS = ["username", "ip_address", "csrfmiddlewaretoken", "next"]

INSTALLED_APPS = [
    "configurator",
    "configurator.projects",
    "configurator.quotes",
    "configurator.security",
    "catalog",
    "django.contrib.admin",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.messages",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
    "axes",
    "csp",
    "django_htmx",  # For its copy of htmx.
    "rest_framework",
    "drf_spectacular",
    "drf_spectacular_sidecar",
]

MIDDLEWARE = [
    "configurator.security.limiting.WorkMiddleware",
    "django.middleware.security.SecurityMiddleware",
    "configurator.security.policy.PolicyMiddleware",
    "configurator.web.compression.CompressionMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "configurator.web.reader.speak_to_reader",
    "configurator.security.bodies.BodyLimitMiddleware",
    "configurator.web.slashes.ClosingSlashMiddleware",
    "configurator.web.unsent.show_switched_forms",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "configurator.security.limiting.RateLimitMiddleware",
    "axes.middleware.AxesMiddleware",
]

WARM_UP = environment.switch("RAILWRIGHT_WARM_UP", default=True)
# One page of each kind that is slow the first time.
WARM_UP_PAGES = [
    "/?code=TLC-04560/2/NSW29-4B-2Z-N",  # A mistake, for the suggestions.
    "/catalogue/?q=NSW28",
    "/spare/?text=HGH20CA+500mm",
    "/catalogue/NSW28-3/",
    "/configure/?line=sefra-br&step=order",
    "/report/?code=TLC-01200/1/NSW28-3-2Z&radial_n=400&stroke_mm=1000",
    "/catalogue/compare/?models=NSW28-3,BR25HA",
    "/catalogue/equivalents/?code=NSW28-3",
    (
        "/size/report/?code=TLC-02640/2/NSW43-3-2Z&second_code=ULC-02640/2/NSW43-3-2Z&mass1_kg=100"
        "&stroke_mm=1000&speed_m_s=1&acceleration_m_s2=2&rail_spacing_mm=500&slider_spacing_mm=300"
    ),
    "/basket/",
    "/sales/login/",
]
# These are read in every language, which loads its translations.
WARM_UP_FORMS = ["/size/", "/configure/"]

ROOT_URLCONF = "configurator.urls"
CSRF_FAILURE_VIEW = "configurator.web.stale_form.stale_form"
DATA_UPLOAD_MAX_NUMBER_FIELDS = 6000  # The editor of a 500-line quote sends eleven a line.

TEMPLATES = [
    {
        "BACKEND": "django.template.backends.jinja2.Jinja2",
        "DIRS": [RESOURCES / "templates"],
        "OPTIONS": {"environment": "configurator.templating.environment"},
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

# The pages read links, and quotes stand on the floor below them.
BASKET_ITEMS_OF_LINK = "configurator.pages.basket.sources.items_from"
LINK_WITHOUT_NAMES = "configurator.pages.sizing.project_link.without_names"
BASE_URL = environment.text("RAILWRIGHT_BASE_URL").rstrip("/")
SELLER = environment.text("RAILWRIGHT_SELLER").replace("|", "\n")
SALES_EMAIL = mail_settings.address("RAILWRIGHT_SALES_EMAIL")
DEFAULT_CURRENCY = environment.currency("RAILWRIGHT_CURRENCY", default="EUR")
QUOTE_VALID_DAYS = environment.whole("RAILWRIGHT_QUOTE_DAYS", default=30, low=1, high=3650)
WEBHOOK_URL, WEBHOOK_SECRET = webhook_settings.receiver()

_smtp = mail_settings.smtp()
EMAIL_BACKEND = "configurator.serving.mail.backend.EmailBackend"
EMAIL_HOST, EMAIL_PORT = _smtp.host, _smtp.port
EMAIL_HOST_USER, EMAIL_HOST_PASSWORD = _smtp.user, _smtp.password
EMAIL_USE_TLS, EMAIL_USE_SSL = _smtp.scheme == "smtp+starttls", _smtp.scheme == "smtps"
EMAIL_TIMEOUT = 20
DEFAULT_FROM_EMAIL = mail_settings.address("RAILWRIGHT_MAIL_FROM") or mail_settings.UNSET_SENDER

LANGUAGE_CODE = "en"
LANGUAGES = [
    ("en", "English"),
    ("it", "Italiano"),
    ("fr", "Français"),
    ("de", "Deutsch"),
    ("ru", "Русский"),
]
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
        "RowKindEnum": ["product", "other-maker", "foreign"],
        "DirectionEnum": ["+x", "-x", "+y", "-y", "+z", "-z"],
        "OpeningEnum": ["minus-y", "plus-y", "plus-z"],
        "CodeKindEnum": ["assembly", "rail", "slider", "accessory"],
    },
    "POSTPROCESSING_HOOKS": [
        "drf_spectacular.hooks.postprocess_schema_enums",
        "configurator.security.schema.add_refusals",
        "configurator.api.schema.declare_bytes",
    ],
    "SWAGGER_UI_DIST": "SIDECAR",
    "SWAGGER_UI_FAVICON_HREF": "SIDECAR",
    "REDOC_DIST": "SIDECAR",
}

# Django's default would mail errors to the admins and print nothing with debug off.
LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"plain": {"format": "%(asctime)s %(levelname)s %(name)s: %(message)s"}},
    "filters": {
        "outage": {"()": "configurator.serving.outage.Quiet"},
        "secrets": {"()": "configurator.security.logs.HideSecrets"},
    },
    "handlers": {
        "stderr": {
            "class": "logging.StreamHandler",
            "formatter": "plain",
            "filters": ["outage", "secrets"],
        }
    },
    "root": {"handlers": ["stderr"], "level": "WARNING"},
    "loggers": {
        "django": {"handlers": [], "level": "WARNING"},
        "configurator.quotes.delivery.outbox": {"level": "INFO"},  # Mail, when no server is set.
        "psycopg.pool": {"level": "ERROR"},  # An outage is reported once, not per connection.
        "django.request": {"level": "ERROR"},  # A client's mistake is not the server's.
    },
}
