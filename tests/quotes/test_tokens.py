import pytest
from django.contrib.auth.models import User
from django.core.exceptions import ValidationError

from configurator.quotes.access import create_token, find_token
from configurator.quotes.models import ApiToken

pytestmark = pytest.mark.django_db


def test_a_user_may_have_several_tokens_and_none_is_stored():
    tokens = [create_token("ada", "customer"), create_token("ada", "sales")]
    assert [find_token(token).role for token in tokens] == ["customer", "sales"]
    assert not User.objects.get().has_usable_password()
    assert not any(token[3:] in str(list(ApiToken.objects.values())) for token in tokens)


@pytest.mark.parametrize("name", ["", "a b", "a\0b", "\ud800", "x" * 151, "gone"])
def test_a_name_that_cannot_hold_a_token_is_refused(name):
    User.objects.create(username="gone", is_active=False)
    with pytest.raises(ValidationError):
        create_token(name, "customer")
    assert not ApiToken.objects.exists()
