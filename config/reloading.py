"""Settings for a server, which follow their file as it is edited."""

from .errors import InputError
from .load import FILE_NAME, load_settings
from .models import Settings


class LiveSettings:
    """The database stays the one that was opened. `fault` says why the file cannot be read now."""

    def __init__(self, settings: Settings) -> None:
        self._settings, self._path = settings, settings.path or settings.folder / FILE_NAME
        self._stamp = self._stamp_now()
        self.fault: str | None = None

    def _stamp_now(self) -> bytes | None:
        try:
            return self._path.read_bytes()
        except OSError:
            return None

    def latest(self) -> Settings:
        """The last that could be read."""
        if (stamp := self._stamp_now()) != self._stamp:
            try:
                read = load_settings(self._path, database := self._settings.database)
                self._settings, self.fault = read.model_copy(update={"database": database}), None
            except InputError as error:
                self.fault = str(error)
            self._stamp = stamp
        return self._settings

    def sound(self) -> Settings:
        """For work that stores results, which must not rest on an outdated file."""
        settings = self.latest()
        if self.fault:
            raise InputError(self.fault)
        return settings
