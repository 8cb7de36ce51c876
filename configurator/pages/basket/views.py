"""The "Add to basket" button."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect
from django.views.decorators.http import require_http_methods

from calculations.text import Text
from catalog import store
from configurator.pages.basket.sources import items_from
from configurator.quotes.customer.basket.form import Outcome
from configurator.quotes.customer.basket.origins import put_for_its_row
from configurator.quotes.customer.basket.session import open_basket
from configurator.quotes.customer.basket.views import show_basket
from configurator.quotes.customer.private import private
from configurator.quotes.records import Refused
from configurator.web.basket_count import counts_basket
from configurator.web.turns import in_turn
from configurator.web.unsent import posted_from
from configurator.web.voice import say


@posted_from("basket")
@private
@require_http_methods(["GET", "HEAD", "POST"])
@in_turn
@counts_basket
def add_to_basket(request: HttpRequest) -> HttpResponse:
    if request.method != "POST":
        return redirect("basket")
    basket = open_basket(request.session)
    link = request.POST.get("link", "")
    try:
        (item,) = items_from(store.current(), link)
        is_changed = basket.put(item, QueryDict(link.partition("?")[2]).get("item", ""))
        is_changed = is_changed or put_for_its_row(basket, item)
        if not is_changed:
            basket.add([item])
    except Refused as refused:
        return show_basket(request, basket, Outcome(faults={"basket": refused.message}))
    basket.save(request.session)
    done = (
        Text("Changed to {codes}.", codes=item.code)
        if is_changed
        else Text("Added {codes}.", codes=item.code)
    )
    messages.success(request, say(done))
    return redirect("basket")
