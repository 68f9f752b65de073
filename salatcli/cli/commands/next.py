"""`salat next`."""

import json
from typing import Any

from salatcli.cli.flags import LANGUAGE, METHOD, POINT, TIMES, salat_command
from salatcli.cli.invocation import Request
from salatcli.cli.output import output_format, output_path, send, send_line
from salatcli.prayer.settings import PRAYERS
from salatcli.prayer.upcoming import next_event
from salatcli.reports.schedule.next_line import next_data, next_line


@salat_command(
    "next",
    ["template", *POINT, *METHOD, *TIMES, "format", "output", *LANGUAGE],
    example="salat next --city bekasi --template '{prayer} -{left}'",
)
def command(**flags: Any) -> None:
    """The next prayer in one line, for status bars and scripts.

    The template's fields are {prayer}, {time}, {left}, {minutes_left}, {seconds_left}, {date} and
    {place}.
    """
    request = Request(flags)
    place, get = request.place, request.choices.get
    names, method = get("columns", PRAYERS), request.method_for(place)
    event = next_event(place, method, names, request.now, get("seconds", False))
    path = output_path(request)
    if output_format(request, ("table", "json")) == "json":
        send(path, [json.dumps(next_data(place, event, request.now)), "\n"])
        return
    line = next_line(request.lang, place, event, request.now, get("template"))
    if path:
        send(path, [line, "\n"])
    else:
        send_line(line)
