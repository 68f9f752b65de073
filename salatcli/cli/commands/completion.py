"""`salat completion`."""

import click
from click.shell_completion import BashComplete, FishComplete, ZshComplete

from salatcli.cli.flags import plain_command
from salatcli.cli.listing import COMPLETION_VARIABLE
from salatcli.cli.output import send

_SHELLS = {"bash": BashComplete, "zsh": ZshComplete, "fish": FishComplete}


@plain_command("completion", example="salat completion bash")
@click.argument("shell", type=click.Choice(list(_SHELLS)))
def command(shell: str) -> None:
    """Print the script that completes commands, places and methods."""
    root = click.get_current_context().find_root().command
    send(None, [_SHELLS[shell](root, {}, "salat", COMPLETION_VARIABLE).source(), "\n"])
