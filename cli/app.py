"""The `wearout` command. Each command imports what it needs, so that `--help` is quick."""

import atexit
import gc
import os
import sys
from collections.abc import Sequence
from importlib.metadata import version
from typing import Annotated

import typer

from . import (
    record_command,
    records_commands,
    result_commands,
    review_commands,
    run_commands,
    terminal,
)

app = typer.Typer(
    help='Turns maintenance records into replacement decisions. Start with "wearout demo".',
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
)

for command in (
    run_commands.demo,
    records_commands.init,
    records_commands.import_,
    records_commands.rules,
    records_commands.lives,
    records_commands.forget,
    run_commands.run,
    result_commands.show,
    result_commands.explain,
    result_commands.what_if,
    review_commands.review,
    review_commands.decide,
    record_command.record,
    review_commands.plan,
    review_commands.report,
    review_commands.export,
    run_commands.backtest,
    result_commands.diff,
    run_commands.serve,
    run_commands.check,
    run_commands.prune,
):
    name = command.__name__.rstrip("_").replace("_", "-")
    app.command(name, short_help=command.__doc__)(command)


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"wearout {version('wearout')}")
        raise typer.Exit


@app.callback()
def _options(
    _: Annotated[
        bool, typer.Option("--version", callback=_print_version, help="Print the version.")
    ] = False,
) -> None:
    pass


def main(arguments: Sequence[str] | None = None) -> None:
    """Exit status: 0 done, 2 bad input or usage, 1 anything else."""
    # The arrays are small and the cores go to worker processes, so BLAS needs no threads.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Imports and records make millions of objects that all stay, so collecting often finds nothing.
    gc.set_threshold(200_000, 20, 20)
    for stream in (sys.stdout, sys.stderr):
        if reconfigure := getattr(stream, "reconfigure", None):
            reconfigure(errors="replace")  # a name that the terminal cannot show is no error
    atexit.register(gc.freeze)  # the last collection would only delay the exit
    try:
        app(arguments, prog_name="wearout")
    except Exception as error:
        from ..config.errors import InputError, WearoutError

        if isinstance(error, WearoutError):
            terminal.warn("\n".join([str(error), *getattr(error, "__notes__", ())]))
        elif os.environ.get("WEAROUT_DEBUG"):
            raise
        else:
            terminal.warn(
                f"wearout stopped on {type(error).__name__}: {error}\nWEAROUT_DEBUG=1 shows where."
            )
        sys.exit(2 if isinstance(error, InputError) else 1)
