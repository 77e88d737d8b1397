"""Starting a run, and following it."""

from fastapi import APIRouter, Request, Response

from ..forms import Form
from ..site import Here

router = APIRouter()


@router.post("/run")
def start(site: Here, _: Form) -> Response:
    site.runner.start()
    return site.done("/run")


@router.get("/run")
def progress(site: Here, request: Request) -> Response:
    """Once a run has ended with nothing to tell, this leads on to its results."""
    state = site.runner.state
    if state.status in ("idle", "finished") and not (state.failed or state.message):
        return site.done("/")
    return site.show(request, "run", "Run", {"state": state})
