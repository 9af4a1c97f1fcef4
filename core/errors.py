"""The errors that core raises."""


class RiverwellError(Exception):
    """Input that cannot be used, with what is wrong and what to do about it."""

    def __init__(self, cause: str, remedy: str) -> None:
        super().__init__(f"{cause} {remedy}")
        self.cause = cause
        self.remedy = remedy


class Cancelled(Exception):
    """The user stopped the work."""
