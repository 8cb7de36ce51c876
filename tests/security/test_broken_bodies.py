"""Bodies that break off, or for which there is no room."""

import errno
import io
import socket
import tempfile
from http.client import HTTPResponse

import pytest
from django.core.handlers.wsgi import WSGIHandler
from django.test import RequestFactory

from benchmarks.server import HOST, running_server
from configurator.serving.receiving import receive_bodies

UPLOAD = (
    b'--x\r\nContent-Disposition: form-data; name="file"; filename="a.csv"\r\n\r\n'
    b"code,quantity\nNSW28-4B-2Z,100\r\n"
    b'--x\r\nContent-Disposition: form-data; name="per"\r\n\r\n100\r\n--x--\r\n'
)
MULTIPART, LISTS = "multipart/form-data; boundary=x", "/api/v1/boms/check/"


@pytest.fixture(scope="module")
def server():
    with running_server() as server:
        yield server


def chunked(server, path, content_type, body, ending=b""):
    head = f"POST {path} HTTP/1.1\r\nHost: localhost\r\nContent-Type: {content_type}\r\n"
    chunk = b"%x\r\n%s\r\n" % (len(body), body) if body else b""
    with socket.create_connection((HOST, server.port), 30) as link:
        # What is no chunk's size breaks the body off, and leaves the answer to be read.
        link.sendall(f"{head}Transfer-Encoding: chunked\r\n\r\n".encode() + chunk + ending)
        with HTTPResponse(link) as response:
            response.begin()
            return response.status, response.read().decode()


@pytest.mark.parametrize("lost", [b"0\r\n--x--\r\n", b"-\r\n", UPLOAD[UPLOAD.index(b"100") + 2 :]])
def test_an_upload_that_breaks_off_is_not_acted_on(server, lost):
    status, text = chunked(server, LISTS, MULTIPART, UPLOAD.removesuffix(lost), b"?\r\n")
    assert (status, "request-incomplete" in text) == (400, True)


def test_a_whole_chunked_upload_is_read(server):
    status, text = chunked(server, LISTS, MULTIPART, UPLOAD, b"0\r\n\r\n")
    assert (status, "NSW28-4B-2Z" in text) == (200, True)


def test_json_that_breaks_off_at_its_start_is_not_taken_for_no_fields(server):
    status, text = chunked(server, "/api/v1/life/", "application/json", b"", b"?\r\n")
    assert (status, "request-incomplete" in text) == (400, True)


def test_a_chunked_form_needs_a_length(server):
    form = "application/x-www-form-urlencoded"
    status, text = chunked(server, "/basket/", form, b"new_quantity=10", b"?\r\n")
    assert (status, "Send it with a Content-Length" in text) == (411, True)


class _Full(io.RawIOBase):
    def writable(self):
        return True

    def seekable(self):
        return True

    def seek(self, *place):
        return 0

    def write(self, data):
        raise OSError(errno.ENOSPC, "No space left on device")


def _no_folder(*args, **kwargs):
    raise FileNotFoundError(errno.ENOENT, "No usable temporary directory found in ['/tmp']")


@pytest.mark.parametrize("opened", [lambda **_: io.BufferedWriter(_Full()), _no_folder])
@pytest.mark.parametrize("path", [LISTS, "/basket/"])
def test_a_full_temporary_folder_gives_503(db, monkeypatch, caplog, opened, path):
    monkeypatch.setattr(tempfile, "TemporaryFile", opened)
    environ = RequestFactory().generic("POST", path, b"x" * 400_000, MULTIPART).environ
    stream = environ["wsgi.input"] = io.BytesIO(b"x" * 400_000)
    said = []
    body = b"".join(receive_bodies(WSGIHandler())(environ, lambda *start: said.extend(start)))
    assert (said[0][:3], dict(said[1])["Retry-After"]) == ("503", "60")
    assert b"no room for this request" in body
    assert stream.read() == b""
    assert "Cannot write a temporary file" in caplog.text


def test_so_does_a_workbook_that_cannot_be_written(client, monkeypatch):
    def full(*args, **kwargs):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr("openpyxl.worksheet._writer.NamedTemporaryFile", full)
    client.raise_request_exception = False
    refusal = client.get("/api/v1/parts.xlsx?code=NSW28-4B-2Z")
    assert (refusal.status_code, refusal.json()["errors"][0]["rule"]) == (503, "storage-full")
