"""Advice for a fleet to a forecast of its jobs, failures, spares and spend."""

__all__: list[str] = []
