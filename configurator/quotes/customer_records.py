"""Customers' records: what they may hold, and how they are found and saved."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from typing import Any

from django.contrib.auth.models import User
from django.db import IntegrityError, transaction
from django.db.models import QuerySet
from django.utils import timezone

from calculations.text import Text
from configurator.quotes.contact import CONTACT_RULES, Broken, TextRule
from configurator.quotes.models import Account, CustomerMailbox, CustomerRecord
from configurator.quotes.refusals import Refused
from configurator.quotes.searching import search_text
from configurator.serving.mail.addresses import mailbox

MOST_EMAILS = 100
UNKNOWN_NUMBER = Text("No customer has this number. Check it, or add the customer first.")


def _number_fault(words: str) -> Broken | None:
    """It is a part of the record's address in the API."""
    if "/" in words or not words.strip("."):
        return "number-malformed", Text("Use letters or digits, and no slash.")
    return None


NUMBER_RULE = TextRule(Text("Customer number"), 50, check=_number_fault)
RECORD_RULES = {
    "number": replace(NUMBER_RULE, required=True),
    **{name: CONTACT_RULES[name] for name in ("name", "address", "country", "vat_id")},
}


def mailbox_key(email: str) -> str:
    """The same for every spelling that reaches one mailbox."""
    try:
        return mailbox(email).addr_spec.lower()
    except ValueError:
        return email.lower()


def records_with(email: str) -> list[CustomerRecord]:
    return list(CustomerRecord.objects.filter(mailboxes__key=mailbox_key(email)).order_by("pk"))


def record_numbered(number: str) -> CustomerRecord | None:
    return CustomerRecord.objects.filter(number=number).first() if number else None


def record_of_user(user_id: int | None) -> CustomerRecord | None:
    return CustomerRecord.objects.filter(accounts=user_id).first() if user_id else None


def token_holders() -> QuerySet[User]:
    return User.objects.filter(api_tokens__isnull=False).distinct().order_by("username")


def completed(contact: Mapping[str, str], record: CustomerRecord) -> dict[str, str]:
    """What `contact` leaves empty comes from the record, but no other country's details."""
    known = {"name": record.name, "email": next(iter(record.emails), "")}
    if contact.get("name") not in (None, "", record.name):
        known["company"] = record.name
    if not record.country or contact.get("country", "").upper() in ("", record.country):
        known |= {"address": record.address, "country": record.country, "vat_id": record.vat_id}
    return {**contact, **{name: words for name, words in known.items() if not contact.get(name)}}


def save_record(
    record: CustomerRecord, values: Mapping[str, Any], actor: str, seen_version: int | None = None
) -> CustomerRecord:
    """`values` have passed the rules; what they leave out stays. Raises Refused."""
    try:
        with transaction.atomic():
            record = _locked(record, seen_version) if record.pk else record
            for name in RECORD_RULES.keys() & values.keys():
                setattr(record, name, values[name])
            record.number, record.country = record.number or None, record.country.upper()
            if "discount_percent" in values:
                record.stored_discount = f"{values['discount_percent'].normalize():f}"
            emails = values.get("emails", record.emails if record.pk else [])
            words = (record.number or "", record.name, record.vat_id, *emails)
            record.search_text, record.version = search_text(words), record.version + 1
            record.changed_at, record.changed_by = timezone.now(), actor
            record.save()
            _set_emails(record, emails)
            if "api_users" in values:
                _set_api_users(record, values["api_users"])
    except IntegrityError:
        raise Refused("number-taken", Text("Another customer has this number.")) from None
    return record


def forget_email(email: str, actor: str) -> None:
    for record in records_with(email):
        others = [each for each in record.emails if mailbox_key(each) != mailbox_key(email)]
        save_record(record, {"emails": others}, actor)


def _locked(seen: CustomerRecord, seen_version: int | None) -> CustomerRecord:
    record = CustomerRecord.objects.select_for_update().filter(pk=seen.pk).first()
    if record is None:
        raise Refused("customer-erased", Text("This customer has been erased meanwhile."))
    if seen_version not in (None, record.version):
        message = Text(
            "{name} has changed this customer meanwhile, so nothing was saved. "
            "Saving again replaces those changes.",
            name=record.changed_by,
        )
        raise Refused("customer-changed", message)
    return record


def _set_emails(record: CustomerRecord, emails: Collection[str]) -> None:
    once: dict[str, str] = {}
    for email in emails:
        once.setdefault(mailbox_key(email), email)
    record.mailboxes.all().delete()
    CustomerMailbox.objects.bulk_create(
        CustomerMailbox(customer=record, email=email, key=key) for key, email in once.items()
    )


def _set_api_users(record: CustomerRecord, users: Collection[User]) -> None:
    record.accounts.exclude(user__in=users).delete()
    for user in users:
        Account.objects.update_or_create(user=user, defaults={"customer": record})
