"""Django's SMTP backend, with logins in UTF-8 (RFC 4616). smtplib can send only ASCII."""

import smtplib
from base64 import b64encode

from django.core.mail.backends import smtp

_GO_ON, _LOGGED_IN = 334, 235


class _Plain(smtplib.SMTP):
    def login(
        self, user: str, password: str, *, initial_response_ok: bool = True
    ) -> tuple[int, bytes]:
        if (user + password).isascii():
            return super().login(user, password, initial_response_ok=initial_response_ok)
        self.ehlo_or_helo_if_needed()
        ways = {"PLAIN": [f"\0{user}\0{password}"], "LOGIN": [user, password]}
        offered = self.esmtp_features.get("auth", "").upper().split()
        if not (way := next((way for way in ways if way in offered), None)):
            raise smtplib.SMTPNotSupportedError("The server offers no PLAIN or LOGIN login.")
        code, reply = self.docmd("AUTH", way)
        for answer in ways[way]:
            if code == _GO_ON:
                code, reply = self.docmd(b64encode(answer.encode(errors="replace")).decode())
        if code != _LOGGED_IN:
            raise smtplib.SMTPAuthenticationError(code, reply)
        return code, reply


class _Secure(_Plain, smtplib.SMTP_SSL):
    pass


class EmailBackend(smtp.EmailBackend):
    @property
    def connection_class(self) -> type[smtplib.SMTP]:
        return _Secure if self.use_ssl else _Plain
