"""The names by which deployments and automations on a user's Prefect server reach wearout."""

import json
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest
from release.python_surface import parameters
from release.surface import breaks
from support import TEN, lifetimes


def released_flow(config=None, classes=None, as_of=None, force=False):
    pass


@pytest.fixture
def events():
    """The events that reach a stand-in for the Prefect server."""
    from prefect.settings import PREFECT_API_URL, temporary_settings

    received = []

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            self.send_error(404)  # as from a server that issues no CSRF tokens

        def do_POST(self):
            received.extend(json.loads(self.rfile.read(int(self.headers["Content-Length"]))))
            self.send_response(204)
            self.end_headers()

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        with temporary_settings({PREFECT_API_URL: f"http://127.0.0.1:{server.server_port}/api"}):
            yield received
        server.shutdown()


def test_the_entry_point_loads_the_flow_with_its_name_and_parameters():
    from prefect.flows import load_flow_from_entrypoint

    flow = load_flow_from_entrypoint("wearout.flows.prefect_flow.run_flow")
    assert flow.name == "wearout"
    assert set(flow.parameters.properties) >= {"config", "classes", "as_of", "force"}
    assert breaks(set(parameters("flow", released_flow)), set(parameters("flow", flow.fn))) == []


def test_an_import_of_failures_emits_the_released_event(plant, events):
    plant.load(lifetimes(seal=TEN))
    (event,) = [event for event in events if event["event"] == "wearout.failures.imported"]
    assert event["resource"]["prefect.resource.id"].startswith("wearout.database.")
    assert event["payload"]["failures"] == 7
