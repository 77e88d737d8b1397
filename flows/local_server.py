"""A Prefect server on loopback that ends with the process that started it, however that ends.

Run as `python -m wearout.flows.local_server temporary|lasting PORT WAIT`. It prints its port.
"""

import os
import socket
import sys
import threading
import time


def listen(port: int, wait: float) -> socket.socket:
    """`create_server` takes a port whose last connections are still closing."""
    end = time.monotonic() + wait
    while True:
        try:
            return socket.create_server(("127.0.0.1", port))
        except OSError:
            if time.monotonic() >= end:
                return socket.create_server(("127.0.0.1", 0))
            time.sleep(0.2)


def main(temporary: bool, port: int, wait: float) -> None:
    import uvicorn
    from filelock import FileLock

    listener = listen(port, wait)
    port = listener.getsockname()[1]
    os.environ["PREFECT_API_URL"] = f"http://127.0.0.1:{port}/api"
    if temporary:
        os.environ["PREFECT_UI_ENABLED"] = "0"
    closed = threading.Event()

    def wait_for_parent() -> None:
        sys.stdin.read()
        closed.set()
        time.sleep(10)
        os._exit(0)

    threading.Thread(target=wait_for_parent, daemon=True).start()
    from prefect.server.api.server import create_app
    from prefect.settings import get_current_settings

    home = get_current_settings().home
    home.mkdir(parents=True, exist_ok=True)
    # Two first runs at once would both try to create Prefect's tables.
    starting = FileLock(home / "wearout-server.lock", thread_local=False)
    starting.acquire()
    server = uvicorn.Server(
        uvicorn.Config(create_app(ephemeral=temporary, final=True), log_level="error")
    )

    def announce() -> None:
        while not server.started:
            time.sleep(0.02)
        starting.release()
        print(port, flush=True)
        os.dup2(2, 1)  # nobody reads the pipe from here on
        closed.wait()
        server.should_exit = True

    threading.Thread(target=announce, daemon=True).start()
    server.run([listener])
    os._exit(0)


if __name__ == "__main__":
    main(sys.argv[1] == "temporary", int(sys.argv[2]), float(sys.argv[3]))
