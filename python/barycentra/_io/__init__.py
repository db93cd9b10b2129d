"""Files and figures."""

from .files import read, readings, write
from .formats import FORMATS, IMAGES, MESHES, TABLES, extension, optional
from .images import read_photo, write_pages
from .pixels import scaled, seems_dark_on_light
from .reading import Reading, Request, options_for

__all__ = [
    "FORMATS",
    "IMAGES",
    "MESHES",
    "TABLES",
    "Reading",
    "Request",
    "extension",
    "optional",
    "options_for",
    "read",
    "read_photo",
    "readings",
    "scaled",
    "seems_dark_on_light",
    "write",
    "write_pages",
]
