"""Keeps compiled templates where Python keeps compiled modules, and on the same terms."""

import hashlib
import sys
from contextlib import suppress
from importlib.util import cache_from_source
from pathlib import Path

import jinja2
from jinja2.bccache import Bucket, FileSystemBytecodeCache


class CompiledTemplates(FileSystemBytecodeCache):
    """Jinja notices a changed template, but no change to the `compilers` or to itself."""

    def __init__(self, *compilers: str) -> None:
        source = b"".join(Path(module).read_bytes() for module in compilers)
        stamp = hashlib.sha256(source + jinja2.__version__.encode())
        folder = Path(cache_from_source(compilers[0])).parent
        tag = sys.implementation.cache_tag
        super().__init__(str(folder), f"template-%s.{stamp.hexdigest()[:12]}.{tag}.jinja")

    def dump_bytecode(self, bucket: Bucket) -> None:
        if not sys.dont_write_bytecode:
            with suppress(OSError):  # An installation may be read-only.
                super().dump_bytecode(bucket)
