"""Users in `/admin/`, where the same holds as on the page of logins."""

from typing import Any

from django.contrib import admin
from django.contrib.auth.admin import UserAdmin
from django.contrib.auth.models import User
from django.http import HttpRequest

from configurator.quotes.sales.logins import shut_out

admin.site.unregister(User)


@admin.register(User)
class LoginAdmin(UserAdmin):  # type: ignore[type-arg]
    """Nobody can take their own rights away, so the last administrator stays."""

    def get_readonly_fields(self, request: HttpRequest, obj: Any = None) -> tuple[str, ...]:
        return ("is_active", "is_staff", "is_superuser") if obj == request.user else ()

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return obj != request.user and super().has_delete_permission(request, obj)

    def save_model(self, request: HttpRequest, obj: Any, form: Any, change: bool) -> None:
        super().save_model(request, obj, form, change)
        if not obj.is_active:
            shut_out(obj)
