"""The Python names and arguments that a program can use, as lines of a surface."""

import dataclasses
import importlib
import inspect

PACKAGES = ("cli", "config", "db", "fitting", "flows", "policies", "records", "review")


def parameters(subject, function, skip=0):
    """`skip` is 1 for a method, whose first parameter is not the caller's to give."""
    yield f"{subject}: callable"
    found = list(inspect.signature(function).parameters.values())[skip:]
    for position, parameter in enumerate(found, 1):
        if parameter.kind in (parameter.VAR_POSITIONAL, parameter.VAR_KEYWORD):
            yield f"{subject}: {parameter.kind.description}"
            continue
        if parameter.kind != parameter.KEYWORD_ONLY:
            yield f"{subject}: position {position} {parameter.name}"
        if parameter.kind != parameter.POSITIONAL_ONLY:
            yield f"{subject}: keyword {parameter.name}"
        if parameter.default is parameter.empty:
            yield f"{subject}: requires {parameter.name}"


def own_names(kind):
    """What a class defines or inherits from wearout, as opposed to from a library."""
    names = set(getattr(kind, "model_fields", ()))
    if dataclasses.is_dataclass(kind):
        names |= {field.name for field in dataclasses.fields(kind)}
    for base in kind.__mro__:
        if base.__module__.startswith("wearout."):
            names |= set(vars(base))
    return {name for name in names - {"model_config", "model_post_init"} if is_public(name)}


def is_public(name):
    return name == "__call__" or not name.startswith("_")


def members(subject, kind):
    fields = dataclasses.fields(kind) if dataclasses.is_dataclass(kind) else ()
    for name in own_names(kind):
        member = inspect.getattr_static(kind, name, None)
        if name in [field.name for field in fields]:
            yield f"{subject}: attribute {name}"
        elif isinstance(member, staticmethod | classmethod):
            yield from parameters(f"{subject}.{name}", getattr(kind, name))
        elif callable(member):
            yield from parameters(f"{subject}.{name}", member, skip=1)
        else:
            yield f"{subject}: attribute {name}"
    for position, name in enumerate(getattr(kind, "_fields", ()), 1):
        yield f"{subject}: item {position} {name}"


def exported(subject, thing):
    yield subject
    if not inspect.isclass(thing):
        if callable(thing):
            yield from parameters(subject, thing)
        return
    yield from members(subject, thing)
    if getattr(thing, "_is_protocol", False):
        # A program's own class that fits the protocol has to go on fitting it.
        yield from (f"{subject}: requires {name}" for name in own_names(thing))
    elif issubclass(thing, Exception):
        yield from (f"{subject}: caught as {base.__name__}" for base in thing.__mro__[1:-1])
        if inspect.isfunction(thing.__init__):
            yield from parameters(subject, thing)
    else:
        yield from parameters(subject, thing)


def returned(subject, instance):
    yield from members(subject, type(instance))
    attributes = getattr(instance, "__dict__", ())
    yield from (f"{subject}: attribute {name}" for name in attributes if is_public(name))


def results():
    """Objects that a program is handed, each named by the way to get it, and not by its class."""
    from wearout import config, db, fitting, flows, policies

    settings, life, age = config.load_settings(), fitting.Weibull(4, 1000), policies.Age(1, 4)
    imported = flows.import_file("lifetimes.csv", skip_bad=True, dry_run=True)
    return {
        "config.load_settings().defaults": settings.defaults,
        "db.Database()": db.Database(settings.database),
        "fitting.FitError()": fitting.FitError("no_lives", "There are no lives."),
        "flows.import_file()": imported,
        "flows.import_file().records": imported.records,
        "flows.import_file().records.rejected[]": imported.records.rejected[0],
        "flows.import_file().stored": imported.stored,
        "policies.Age.cycle()": age.cycle(life, 500.0),
        "policies.Age.rates()": age.rates(life, 500.0),
        "policies.Age.rule": age.rule,
        "policies.aged()": policies.aged(life, 100),
        "policies.expected_counts()": policies.expected_counts(age, life, 2000),
        "policies.simulate()": policies.simulate(age, life, 500, runs=2),
    }


def python_surface():
    """It needs the scenario's files and database in the working folder."""
    for name in PACKAGES:
        package = importlib.import_module(f"wearout.{name}")
        for item in package.__all__:
            yield from exported(f"python {name}.{item}", getattr(package, item))
    for subject, instance in results().items():
        yield from returned(f"python {subject}", instance)
