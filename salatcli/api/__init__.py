"""What a program can ask. The commands ask through it too."""


def __getattr__(name: str) -> object:
    # A `Day` that version 1.0 pickled names this module as its home.
    if name != "Day":
        raise AttributeError(f"module 'salatcli.api' has no attribute {name!r}")
    from salatcli.api.day import Day

    return Day
