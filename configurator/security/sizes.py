"""How large a request's body may be."""

from django.conf import settings


def most_bytes(content_type: str) -> int:
    is_upload = content_type.lstrip().lower().startswith("multipart/form-data")
    return int(settings.UPLOAD_MAX_BYTES if is_upload else settings.DATA_UPLOAD_MAX_MEMORY_SIZE)
