from dataclasses import replace

from playwright.sync_api import expect


def test_a_new_superuser_can_log_in(server, page):
    with_password = server.env | {"DJANGO_SUPERUSER_PASSWORD": "only for this test"}
    replace(server.installation, env=with_password).run(
        "createsuperuser", "--no-input", "--username=operator", "--email=operator@example.com"
    )
    page.goto("/admin/")
    page.get_by_label("Username").fill("operator")
    page.get_by_label("Password").fill("only for this test")
    page.get_by_role("button", name="Log in").click()
    expect(page.get_by_role("button", name="Log out")).to_be_visible()
