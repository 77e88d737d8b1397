"""Opens a Parquet file, through the optional pyarrow."""

from collections.abc import Hashable, Iterator

from ...config.errors import InputError
from .. import table
from ..table import Row
from .sheet import File, Sheet, damage

_WHAT = "Parquet"


def parquet_sheet(file: File) -> Sheet:
    try:
        from pyarrow import parquet
    except ImportError:
        raise InputError(
            f"{file.name} is a Parquet file. To read those, install wearout's `parquet` extra: "
            'pip install ".[parquet]"'
        ) from None

    def rows() -> Iterator[Row]:
        with damage(file.name, _WHAT), parquet.ParquetFile(file.path) as data:
            if data.metadata.num_rows > table.MAX_ROWS:
                raise table.too_many_rows(file.name)
            groups = map(data.metadata.row_group, range(data.metadata.num_row_groups))
            if sum(group.total_byte_size for group in groups) > table.MAX_WORKBOOK:
                raise table.too_large(file.name)
            yield (line := 0), data.schema_arrow.names
            for batch in data.iter_batches(5_000):
                for cells in zip(*(column.to_pylist() for column in batch), strict=True):
                    line += 1
                    yield line, [c if isinstance(c, Hashable) else str(c) for c in cells]

    return Sheet(rows)
