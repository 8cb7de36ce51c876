"""A change that cannot be made."""

from calculations.text import Text


class Refused(Exception):
    """Nothing was changed."""

    def __init__(self, rule: str, message: Text) -> None:
        super().__init__(rule)
        self.rule, self.message = rule, message
