"""The "Add to basket" button."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect
from django.views.decorators.http import require_http_methods

from calculations.text import Text
from catalog import store
from configurator.engine.line_request import InMachine
from configurator.pages.basket.sources import items_from, kits_of, machine_around
from configurator.pages.projects.keeping import to_the_machine
from configurator.pages.sizing.project_link import unpacked
from configurator.quotes.customer.basket.form import Outcome
from configurator.quotes.customer.basket.machines import with_shared_tools
from configurator.quotes.customer.basket.origins import put_for_its_row
from configurator.quotes.customer.basket.session import Basket, open_basket
from configurator.quotes.customer.basket.views import show_basket
from configurator.quotes.customer.private import private
from configurator.quotes.machines import machines_in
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
        return to_the_machine(request) if "project" in request.GET else redirect("basket")
    basket, link = open_basket(request.session), request.POST.get("link", "")
    try:
        done = _take(request, basket, link)
    except Refused as refused:
        return show_basket(request, basket, Outcome(faults={"basket": refused.message}))
    basket.save(request.session)
    messages.success(request, say(done))
    return redirect("basket")


def _take(request: HttpRequest, basket: Basket, link: str) -> Text:
    catalog, item_id = store.current(), QueryDict(link.partition("?")[2]).get("item", "")
    items = items_from(catalog, link)
    old = next((item for item in basket.items if item.id == item_id), None)
    if old and old.machine and (project := machine_around(catalog, link)):
        items = kits_of(catalog, project)  # What one axis carries loads the others.
    machine, codes = items[0].machine, [item.code for item in items]
    if machine and old and old.machine:
        basket.put_machine(items, old, _kits_in(old.machine), _kits_in(machine))
        return Text("Updated the kits of “{name}”, and rated each again.", name=machine.name)
    if machine is None and (basket.put(items[0], item_id) or put_for_its_row(basket, items[0])):
        return Text("Changed to {codes}.", codes=codes)
    if machine is None:
        basket.add(items)
        return Text("Added {codes}.", codes=codes)
    has_a_namesake = any(each.name == machine.name for each in machines_in(basket.items))
    basket.add(with_shared_tools(items))
    if has_a_namesake:
        twice = Text(
            "The basket had a machine of this name already. Remove any that is not wanted."
        )
        messages.warning(request, say(twice))
    return Text(
        "Added the kits for {count} × “{name}”.", count=int(items[0].quantity), name=machine.name
    )


def _kits_in(machine: InMachine) -> dict[str, str]:
    """Each kit's name by that of its axis. It is empty where there is none."""
    project = unpacked(QueryDict(machine.path.partition("?")[2]).get("project", ""))
    members = project.members if project else ()
    return {member.name: member.outcome.kit if member.outcome else "" for member in members}
