"""Files and figures."""

from .._runtime.files import optional
from .files import read, read_graph, readings, write
from .formats import (
    ARRAYS,
    FIELDS,
    FORMATS,
    FREESURFER,
    GIFTI,
    IMAGES,
    MESHES,
    PLAIN_FORMATS,
    TABLES,
    TIFFS,
    VIDEOS,
    VOLUMES,
    extension,
)
from .images import read_photo, write_pages
from .pixels import scaled, seems_dark_on_light
from .reading import Reading, Request, options_for
from .written_tables import write_labels

__all__ = [
    "ARRAYS",
    "FIELDS",
    "FORMATS",
    "FREESURFER",
    "GIFTI",
    "IMAGES",
    "MESHES",
    "PLAIN_FORMATS",
    "TABLES",
    "TIFFS",
    "VIDEOS",
    "VOLUMES",
    "Reading",
    "Request",
    "extension",
    "optional",
    "options_for",
    "read",
    "read_graph",
    "read_photo",
    "readings",
    "scaled",
    "seems_dark_on_light",
    "write",
    "write_labels",
    "write_pages",
]
