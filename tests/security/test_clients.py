from ipaddress import ip_address

import pytest

from configurator.security.clients import client_of


@pytest.fixture
def who(rf, settings):
    def who(peer, forwarded="", proxies=0):
        settings.TRUSTED_PROXIES = proxies
        return client_of(rf.get("/", REMOTE_ADDR=peer, HTTP_X_FORWARDED_FOR=forwarded))

    return who


@pytest.mark.parametrize(
    ("forwarded", "proxies", "client"),
    [
        ("192.0.2.1", 0, "127.0.0.1"),
        ("192.0.2.1", 1, "192.0.2.1"),
        ("192.0.2.66, 192.0.2.1", 1, "192.0.2.1"),
        ("192.0.2.66, 192.0.2.1,192.0.2.200", 2, "192.0.2.1"),
        ("192.0.2.1", 2, "127.0.0.1"),
        ("192.0.2.1:50123", 1, "192.0.2.1"),
        ("[2001:db8::1]:443", 1, "2001:db8::1"),
        ("::ffff:192.0.2.1", 1, "192.0.2.1"),
        ("2001:db8:0:1:ffff::9", 1, "2001:db8:0:1::1"),
        ("unknown", 1, "127.0.0.1"),
        ("", 1, "127.0.0.1"),
    ],
)
def test_only_trusted_proxies_name_the_client(who, forwarded, proxies, client):
    assert who("127.0.0.1", forwarded, proxies) == who(client)


def test_each_network_has_a_pseudonym_of_its_own(who):
    addresses = ["192.0.2.1", "192.0.2.2", "2001:db8:0:1::1", "2001:db8:0:2::1", ""]
    pseudonyms = {who(address) for address in addresses}
    assert len(pseudonyms) == len(addresses)
    assert all(ip_address(pseudonym).packed[0] == 0xFD for pseudonym in pseudonyms)
