"""Logging in, and changing one's password."""

from typing import Any

from django.contrib import messages
from django.contrib.auth import update_session_auth_hash
from django.contrib.auth.base_user import AbstractBaseUser
from django.contrib.auth.forms import AuthenticationForm, PasswordChangeForm
from django.contrib.auth.views import LoginView, LogoutView
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_http_methods

from calculations.text import Text
from configurator.quotes.access import is_sales
from configurator.quotes.sales.guard import keep_edits, sales_required
from configurator.web.addresses import for_reader, language_in
from configurator.web.unsent import posted_from, unsent_entries
from configurator.web.voice import say


class SalesLoginForm(AuthenticationForm):
    def confirm_login_allowed(self, user: AbstractBaseUser) -> None:
        if not is_sales(user):
            raise self.get_invalid_login_error()


class _Login(LoginView):
    """It may carry the `edits` of a form that was sent after the login had lapsed."""

    template_name = "sales/login.html"
    authentication_form = SalesLoginForm
    next_page = "sales"

    def get_context_data(self, **more: Any) -> dict[str, Any]:
        typed = self.request.POST or unsent_entries(self.request)
        context = super().get_context_data(**more)
        # Django checks `next` once the form is sent.
        context["next"] = context["next"] or unsent_entries(self.request).get("next", "")
        return context | {name: typed.get(name, "") for name in ("username", "edits")}

    def get_success_url(self) -> str:
        """The language may have been switched since `next` was written."""
        address = super().get_success_url()
        return for_reader(address) if language_in(address) else address

    def form_valid(self, form: AuthenticationForm) -> HttpResponse:
        response = super().form_valid(form)
        if edits := self.request.POST.get("edits"):
            keep_edits(self.request, response["Location"], edits)
        return response


login = _Login.as_view()
logout = posted_from("sales")(LogoutView.as_view(next_page="sales-login"))


@sales_required
@require_http_methods(["GET", "HEAD", "POST"])
def change_password(request: HttpRequest) -> HttpResponse:
    assert request.user.is_authenticated
    form = PasswordChangeForm(request.user, request.POST if request.method == "POST" else None)
    if not form.is_valid():
        return render(
            request, "sales/password.html", {"form": form}, status=422 if form.errors else 200
        )
    update_session_auth_hash(request, form.save())
    messages.success(request, say(Text("Your password is changed.")))
    return redirect("sales")
