"""Pages, charts and exports of stored results."""

__all__: list[str] = []
