"""Files, figures and saved results."""

from .files import read, write
from .formats import ARRAYS, IMAGES, TABLES, VOLUMES, extension, optional
from .images import read_pixels, scaled, seems_dark_on_light, write_pages
from .saved import load, save

__all__ = [
    "ARRAYS",
    "IMAGES",
    "TABLES",
    "VOLUMES",
    "extension",
    "load",
    "optional",
    "read",
    "read_pixels",
    "save",
    "scaled",
    "seems_dark_on_light",
    "write",
    "write_pages",
]
