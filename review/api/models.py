"""What the API takes and gives."""

import datetime as dt
from collections.abc import Mapping
from typing import Annotated, Any, Generic, Literal, TypeVar

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, WithJsonSchema, create_model

from ...config.models import PolicyName
from ...db.journal import LARGEST_ID
from ...records.entry_checks import LARGEST

Item = TypeVar("Item")
_NO_NUL = r"^[^\x00]*$"


def _day(value: object) -> object:
    """Pydantic would take a number as seconds since 1970."""
    if not (isinstance(value, str) and len(value) == 10 and value[4] == "-"):
        raise ValueError("it must be a date, such as 2024-03-31")
    return value


Text = Annotated[str, Field(min_length=1, max_length=2000, pattern=_NO_NUL)]
Person = Annotated[str, Field(min_length=1, max_length=200, pattern=_NO_NUL)]
Day = Annotated[dt.date, BeforeValidator(_day)]
# OpenAPI's own format for times needs an offset, which these do not have.
Moment = Annotated[
    dt.datetime, WithJsonSchema({"type": "string", "examples": ["2024-03-31T14:00:00"]})
]
Amount = Annotated[float, Field(ge=0, le=LARGEST, allow_inf_nan=False, strict=True)]


class Body(BaseModel):
    model_config = ConfigDict(extra="forbid")


class NewEvent(Body):
    asset_class: Text
    asset_id: Text
    event: Literal["failure", "preventive", "repair", "install", "retire"]
    by: Person
    date: Annotated[Day | None, Field(description="By default, today.")] = None
    meter: Amount | None = None
    cost: Amount | None = None


class Undoing(Body):
    by: Person


class NewDecision(Body):
    asset_class: Text
    asset_id: Annotated[Text | None, Field(description="Without it, the whole class.")] = None
    decision: Literal["accept", "override", "reject"]
    by: Person
    note: Annotated[str, Field(max_length=10_000, pattern=_NO_NUL)] = ""
    policy: PolicyName | None = None
    due_date: Day | None = None
    run_id: Annotated[
        Annotated[int, Field(ge=1, le=LARGEST_ID, strict=True)] | None,
        Field(description="The run whose result was seen. If a later one holds, it is refused."),
    ] = None


class Error(BaseModel):
    error: str


class Page(BaseModel, Generic[Item]):
    """`total` counts all that match. `warning` says when the results are out of date."""

    rows: list[Item]
    total: int
    warning: str | None


class Created(BaseModel):
    id: int


def row_model(name: str, columns: Mapping[str, type]) -> type[BaseModel]:
    """Any column may be null."""
    kinds: dict[str, Any] = {
        column: Moment if kind is dt.datetime else kind for column, kind in columns.items()
    }
    fields: dict[str, Any] = {column: (kind | None, ...) for column, kind in kinds.items()}
    return create_model(f"{name.capitalize()}Row", **fields)
