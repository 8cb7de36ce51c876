"""The shape of a quote in the schema."""

from rest_framework import serializers

from configurator.api.schema import NoticeShape, Shape, figure, list_of_words, words
from configurator.quotes.as_json import quote_json
from configurator.quotes.models import Status

__all__ = ["QuoteShape", "quote_json"]

_MONEY = "A decimal string, net of tax; null while it is unknown."


class QuoteCustomerShape(Shape):
    name = words()
    email = words()
    company = words()
    phone = words()
    address = words()
    country = words("ISO 3166, two letters.")
    vat_id = words()


class OrderDetailShape(Shape):
    name = words()
    value = words()


class LineCalculationShape(Shape):
    passes = serializers.BooleanField()
    headline = words()
    life_km = figure()
    static_safety = figure()
    warnings = list_of_words()
    assumptions = words("The figures that the customer did not give.", null=True)
    path = words("The report's page on this site.")


class LineKitShape(Shape):
    number = serializers.IntegerField()
    name = words()


class LineMachineShape(Shape):
    name = words()
    axis = words("Null once sales have changed the kit.", null=True)
    path = words("The machine's page on this site, with the kits that were asked for.")


class PriceItemShape(Shape):
    item = words("As the price list names it.")
    unit = words("m or each.")
    quantity = words("In one unit of the line; a decimal string like the next three.")
    total_quantity = words("In the whole line.")
    price = words("Of one metre or piece.")
    min_quantity = words("Of the break that applied; 0 if none did.")


class LinePartShape(Shape):
    item = words("As the price list names it.")
    article = words("Empty if the price list gave none.")
    unit = words("m or each.")
    quantity = words("In one unit of the line; a decimal string like the next.")
    total_quantity = words("In the whole line.")
    lead_days = serializers.IntegerField(allow_null=True)


class QuoteLineShape(Shape):
    code = words("Empty on a line of free text.")
    text = words("Empty on a product's line.")
    is_top_up = serializers.BooleanField(help_text="To the minimum order.")
    delivery_time = words()
    items = PriceItemShape(
        many=True, required=False, help_text="For a sales token. Empty if sales set the price."
    )
    parts = LinePartShape(
        many=True, required=False, help_text="For a sales token. Also where sales set the price."
    )
    missing_items = serializers.ListField(
        child=serializers.CharField(),
        required=False,
        help_text="For a sales token. What the price list lacked, while the line has no price.",
    )
    quantity = serializers.IntegerField()
    preload = words(null=True)
    unit_price = words(_MONEY, null=True)
    discount_percent = words("A decimal string.")
    total = words(_MONEY, null=True)
    description = words()
    arrangement = words(null=True)
    pieces_mm = serializers.ListField(child=serializers.IntegerField())
    hole_pattern = words(null=True)
    details = OrderDetailShape(many=True)
    on_request = serializers.BooleanField()
    notices = NoticeShape(many=True)
    calculation = LineCalculationShape(allow_null=True)
    note = words()
    kit = LineKitShape(allow_null=True, help_text="Shared by the lines of one basket item.")
    machine = LineMachineShape(allow_null=True, help_text="If the kit came with a whole machine.")


class QuoteShape(Shape):
    id = serializers.UUIDField(help_text="Of this revision.")
    number = words("Shared by all revisions.")
    revision = serializers.IntegerField()
    status = serializers.ChoiceField(Status.values)
    currency = words()
    total = words(_MONEY, null=True)
    tax_percent = words("A decimal string; null if the offer states no tax.", null=True)
    tax = words("total × tax_percent, rounded once.", null=True)
    gross_total = words("total + tax.", null=True)
    tax_note = words("Why the offer is free of tax; empty if it says nothing of that.")
    customer_number = words("The ERP's; empty if the quote has no customer's record.")
    reference = words("The customer's own.")
    order_number = words("The customer's, given on accepting or later.")
    decline_reason = words("The customer's, if they gave one.")
    answered_at = serializers.DateTimeField(allow_null=True)
    updated_at = serializers.DateTimeField(help_text="When anything here last changed.")
    valid_until = serializers.DateField(allow_null=True, help_text="The last day to accept.")
    lines = QuoteLineShape(many=True)
    customer = QuoteCustomerShape()
    message = words()
    terms = words()
    made_up_prices = serializers.BooleanField(help_text="True of a demonstration's prices.")
    latest_id = serializers.UUIDField(help_text="Of the latest revision.")
    url = words("The customer's page. Anyone who has it can read and answer the quote.")
    created_at = serializers.DateTimeField()
    issued_at = serializers.DateTimeField(allow_null=True)
