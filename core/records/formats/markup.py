"""XML, read by its tags rather than parsed. No entity is ever expanded."""

from __future__ import annotations

import html
import re
from collections.abc import Iterator

from ...errors import RiverwellError
from ...progress import Progress
from ...translation import tr
from ..cells import tidy
from .describing import HEAD

PREFIX = r"(?:\w{1,20}:)?"  # of a namespace


def is_markup(head: str) -> bool:
    return bool(re.match(r"(?i)\s*<(\?xml|!|body_xle|html|[\w:]+\s+xmlns)", head))


def refuse_entities(text: str) -> None:
    if re.search("<!(?:ENTITY|DOCTYPE(?! html))", text):
        raise declares_entities()


def declares_entities() -> RiverwellError:
    return RiverwellError(
        tr("The XML declares entities or a document type, which is not allowed."),
        tr("Export it as CSV from the program that made it."),
    )


def without_comments(xml: str) -> str:
    if "<!--" not in xml:
        return xml
    before, *commented = xml.split("<!--")
    return before + "".join(part.partition("-->")[2] for part in commented)


def blocks(text: str, boundary: str, progress: Progress, start: int = 0) -> Iterator[str]:
    """Pieces that are cut only at this closing tag, which is left out there."""
    while start < len(text):
        progress.report(start / len(text))
        end = text.find(boundary, start + HEAD)
        end = len(text) if end < 0 else end
        yield text[start:end]
        start = end + len(boundary)


def pieces(xml: str, tag: str) -> list[str]:
    """What precedes the first such element; then, for each, all that lies before the next."""
    return re.split(rf"<{PREFIX}{tag}(?=[\s>])", xml)


def element(xml: str, tag: str) -> str:
    """The text of the first such element."""
    found = re.search(
        rf"(?i)<{PREFIX}{tag}(?:\s[^<>]*)?(?<!/)>(?:<!\[CDATA\[(.{{0,500}}?)\]\]>|([^<]*))", xml
    )
    return tidy(found[1] or html.unescape(found[2] or "")) if found else ""


def attribute(xml: str, tag: str, name: str) -> str:
    """An attribute of the first such element."""
    opening = re.search(rf"<{PREFIX}{tag}(\s[^<>]*)?>", xml)
    attributes = (opening[1] or "") if opening else ""
    found = re.search(rf"""[\s:]{name}\s?=\s?(?:"([^"]*)"|'([^']*)')""", attributes)
    return tidy(html.unescape(found[1] or found[2] or "")) if found else ""
