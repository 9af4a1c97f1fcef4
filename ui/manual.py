"""The manual, read from the plugin's own folder so that it needs no network."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import QDesktopServices, QImage, QTextTable
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QDialog,
    QHBoxLayout,
    QPushButton,
    QTextBrowser,
    QVBoxLayout,
    QWidget,
)

from ..core.translation import tr

_ROOT = Path(__file__).resolve().parents[1]
_PICTURE_WIDTH = 900  # pixels


class Manual(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Riverwell help"))
        self.resize(_PICTURE_WIDTH + 90, 720)
        self.browser, self.pages, back = _Browser(), QComboBox(), QPushButton(tr("Back"))
        others = sorted((_ROOT / "docs").glob("*.md"), key=lambda p: (p.stem != "tutorial", p))
        for path in filter(lambda page: page.is_file(), [_ROOT / "README.md", *others]):
            heading = path.read_text(encoding="utf-8").partition("\n")[0].lstrip("# ")
            self.pages.addItem(heading, QUrl.fromLocalFile(str(path)).toString())
        back.setEnabled(False)
        back.clicked.connect(self.browser.backward)
        self.browser.backwardAvailable.connect(back.setEnabled)
        self.browser.sourceChanged.connect(self._name_page)
        self.pages.activated.connect(self.turn_to)
        row, layout = QHBoxLayout(), QVBoxLayout(self)
        row.addWidget(back)
        row.addWidget(self.pages, 1)
        layout.addLayout(row)
        layout.addWidget(self.browser)
        self.turn_to(min(1, self.pages.count() - 1))  # the README is for those yet to install it

    def turn_to(self, page: int) -> None:
        self.browser.setSource(QUrl(self.pages.itemData(page)))

    def _name_page(self, url: QUrl) -> None:
        self.pages.setCurrentIndex(self.pages.findData(url.toString().partition("#")[0]))


class _Browser(QTextBrowser):
    def __init__(self) -> None:
        super().__init__()
        self.setOpenLinks(False)
        self.anchorClicked.connect(self._follow)
        self.sourceChanged.connect(self._tidy)

    def _tidy(self) -> None:
        """Qt's tables are cramped, with doubled rules."""
        self.document().setDocumentMargin(16)
        for frame in self.document().rootFrame().childFrames():
            if isinstance(frame, QTextTable):
                look = frame.format()
                look.setBorderCollapse(True)
                look.setCellPadding(4)
                look.setTopMargin(8)
                look.setBottomMargin(8)
                frame.setFormat(look)

    def _follow(self, link: QUrl) -> None:
        url = self.source().resolved(link)
        if not url.isLocalFile():
            QDesktopServices.openUrl(url)
        elif url.path().endswith(".md") and Path(url.toLocalFile()).is_file():
            self.setSource(url)
            self._scroll_to(url.fragment())

    def _scroll_to(self, anchor: str) -> None:
        """Qt gives Markdown's headings no anchors."""
        block = self.document().begin()
        while anchor and block.isValid():
            slug = re.sub(r"[^\w -]", "", block.text().lower()).replace(" ", "-")
            if block.blockFormat().headingLevel() and slug == anchor:
                top = self.document().documentLayout().blockBoundingRect(block).top()
                self.verticalScrollBar().setValue(round(top))
                return
            block = block.next()

    def loadResource(self, kind: int, name: QUrl) -> Any:
        """Qt shows a picture at its full size, however wide."""
        found = super().loadResource(kind, name)
        if not found or not name.path().endswith(".png"):
            return found
        picture = QImage.fromData(found)
        width = min(picture.width(), _PICTURE_WIDTH)
        return picture.scaledToWidth(width, Qt.TransformationMode.SmoothTransformation)
