"""The shared options, declared once. Flags, config keys, help and the manual follow from here."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any, Generic, Self, TypeVar, overload

from salatcli.astronomy.sun import SUN_MODELS
from salatcli.catalog import mosque_readers, sheet_readers
from salatcli.catalog import option_readers as read
from salatcli.catalog.option_readers import Reader
from salatcli.errors import InputError, in_file
from salatcli.prayer.place import RANGES, Place
from salatcli.prayer.rule import HIGH_LATITUDE_RULES, NIGHT_ENDS, NIGHT_STARTS, TWILIGHT_ANGLES

FORMATS = (
    "table",
    "csv",
    "json",
    "ics",
    "html",
    "xlsx",
    "pdf",
    "png",
    "screen",
    "mawaqit",
    "wordpress",
)
ASR_RULES = ("standard", "hanafi", "midpoint")
SHAFAQS = ("general", "ahmar", "abyad")
# A point's details go with the place: given in the config, they describe the config's place.
PLACE_KEYS = ("city", "province", "country", "lat", "lon")
PLACE_DETAIL_KEYS = ("elevation", "pressure", "temperature", "tz")
# These describe one mosque, so those of the config hold only at the config's place.
MOSQUE_KEYS = (
    "timetable",
    "date-order",
    "table-place",
    "table-columns",
    "iqamah",
    "iqamah-step",
    "jumuah",
    "title",
    "subtitle",
    "footer",
    "logo",
)

Value = TypeVar("Value")
Default = TypeVar("Default")

_MINUTES = read.whole(0, 1440)


class Option(Generic[Value, Default]):
    """`--fajr-angle`, the config's `fajr-angle` and `options.fajr_angle` are one of these.

    A switch has no `metavar`. An option that `repeats` keeps every value; any other keeps its last,
    which is how an alias gets overridden. Texts that it `joins` are read as one list.
    """

    def __init__(
        self,
        reader: Reader[Value],
        default: Default,
        metavar: str,
        help_text: str,
        *,
        repeats: bool = False,
        joins: bool = False,
        is_config_key: bool = True,
    ) -> None:
        self.read, self.default = reader, default
        self.metavar, self.help = metavar, help_text
        self.repeats, self.joins, self.is_config_key = repeats, joins, is_config_key

    def __set_name__(self, owner: type, name: str) -> None:
        self.name, self.key = name, name.replace("_", "-")

    def check(self, key: str, texts: Sequence[str]) -> None:
        """`key` is the option's name where these texts were given."""
        for text in [",".join(texts)] if self.joins else texts:
            self.read(key, text)

    @overload
    def __get__(self, options: None, owner: type) -> Self: ...
    @overload
    def __get__(self, options: Options, owner: type) -> Value | Default: ...
    def __get__(self, options: Options | None, owner: type) -> Self | Value | Default:
        if options is None:
            return self
        texts = options.texts(self)
        text = ",".join(texts if self.joins else texts[-1:])
        value = self.read(f"--{self.key}", text) if texts else self.default
        options.__dict__[self.name] = value
        return value


class Options:
    """Each option's checked value. `origins` names the file or variable that a text came from."""

    city = Option(
        read.text,
        None,
        "NAME",
        "A place, such as bekasi, 'kab. bogor' or 'london, ca'.",
        repeats=True,
    )
    province = Option(
        read.text, None, "NAME", "Every place in a province that has an official table."
    )
    country = Option(
        read.text, None, "CODE", "Every place in a country that has an official table."
    )
    lat = Option(read.text, None, "DEGREES", "Latitude: -6.24 or '6 14 29 LS'.")
    lon = Option(read.text, None, "DEGREES", "Longitude: 107 or '107 BT'.")
    elevation = Option(
        read.number(*RANGES["elevation_m"]), None, "METRES", "Height, for the dip of the horizon."
    )
    pressure = Option(
        read.number(*RANGES["pressure_hpa"]), None, "HPA", "Air pressure, for refraction."
    )
    temperature = Option(
        read.number(*RANGES["temperature_c"]), None, "CELSIUS", "Air temperature, for refraction."
    )
    tz = Option(
        read.zone, None, "ZONE", "An IANA zone, WIB, WITA, WIT or +07:00. Default: looked up."
    )

    method = Option(
        read.text,
        None,
        "NAME",
        "A method or a .toml preset. Default: the place's own.",
        repeats=True,
    )
    asr = Option(read.choice(ASR_RULES), None, "RULE", "standard, hanafi or midpoint.")
    fajr_angle = Option(read.number(*TWILIGHT_ANGLES), None, "DEGREES", "The sun's depth at fajr.")
    isha_angle = Option(read.number(*TWILIGHT_ANGLES), None, "DEGREES", "The sun's depth at isha.")
    shafaq = Option(
        read.choice(SHAFAQS, ahmer="ahmar", red="ahmar", white="abyad"),
        None,
        "RULE",
        "general, ahmar (red) or abyad (white): the twilight of moonsighting's isha.",
    )
    adjust = Option(
        read.adjustments,
        None,
        "TIME=MINUTES",
        "Move a time, as in fajr=+2 or all=+2. Repeatable.",
        repeats=True,
        joins=True,
    )
    high_latitude = Option(
        read.choice(HIGH_LATITUDE_RULES),
        None,
        "RULE",
        "nearest-latitude, nearest-day, middle-of-night, third-of-night, seventh-of-night, "
        "twilight-angle or fixed-interval.",
    )
    sun = Option(
        read.choice(SUN_MODELS),
        None,
        "MODEL",
        "The sun's model: vsop87, usno, jpl and others.",
        repeats=True,
    )
    seconds = Option(read.switch, False, "", "Show seconds, not rounded to the minute.")
    calendar = Option(
        read.text,
        None,
        "NAME",
        "mabims, diyanet, sighting, khgt (muhammadiyah) or umm-al-qura. Default: the country's.",
    )
    hijri_offset = Option(read.whole(-3, 3), 0, "DAYS", "Days to add to the Hijri date.")
    fasts = Option(read.switch, False, "", "With `hijri --year`, add the voluntary fasts.")
    columns = Option(
        read.columns,
        None,
        "A,B,C",
        "Which times; also ishraq, zawal, asr_hanafi, sunset, midnight and others.",
        joins=True,
    )
    midnight = Option(
        read.choice(NIGHT_ENDS),
        None,
        "END",
        "fajr or sunrise: where the night ends, for its half and thirds.",
    )
    windows = Option(
        read.switch, False, "", "Each prayer's start and end, and when prayer is forbidden."
    )
    night_start = Option(
        read.choice(NIGHT_STARTS), None, "START", "maghrib or sunset: where that night starts."
    )

    timetable = Option(
        read.text,
        None,
        "FILE",
        "Take the times from this table, or folder of tables, such as your mosque's.",
    )
    date_order = Option(
        read.choice(("dmy", "mdy", "ymd")),
        None,
        "ORDER",
        "dmy, mdy or ymd, for a table of dates like 03/04/27.",
    )
    table_place = Option(
        read.text, None, "NAME", "Whose rows to read, in a table of several places."
    )
    table_columns = Option(
        read.text,
        None,
        "A,B,C",
        "What each column of the table holds, as in date,-,fajr.",
        joins=True,
    )
    iqamah = Option(
        mosque_readers.iqamahs,
        None,
        "PRAYER=WHEN",
        "An iqamah, as in fajr=+20 or isha=20:00. Repeatable.",
        repeats=True,
        joins=True,
    )
    iqamah_step = Option(
        read.whole(1, 60), 1, "MINUTES", "Round each iqamah up to a multiple of this."
    )
    jumuah = Option(
        mosque_readers.jumuahs_s,
        None,
        "HH:MM",
        "Friday's congregation. Repeat it for a second one.",
        repeats=True,
        joins=True,
    )

    format = Option(
        read.choice(FORMATS),
        "table",
        "FORMAT",
        "table, csv, json, html or pdf. Schedules also: ics, xlsx, png, screen, mawaqit, "
        "wordpress.",
    )
    output = Option(
        read.text, None, "FILE", "Write here; the extension sets the format.", is_config_key=False
    )
    excel = Option(read.switch, False, "", "Start a CSV with a byte-order mark.")
    delimiter = Option(read.delimiter, None, "CHARACTER", "Between CSV cells: , ; | or tab.")
    title = Option(read.title, None, "TEXT", "A heading, such as the mosque's name.")
    subtitle = Option(
        sheet_readers.line, None, "TEXT", "A line under the title. Repeatable.", repeats=True
    )
    footer = Option(
        sheet_readers.line, None, "TEXT", "A line under the table. Repeatable.", repeats=True
    )
    logo = Option(
        read.text, None, "FILE", "A PNG, JPEG or SVG of at most 2 MB, for the top of a sheet."
    )
    label = Option(
        sheet_readers.labels,
        None,
        "TIME=TEXT",
        "Your own heading, as in imsak=Sehri. Repeatable.",
        repeats=True,
    )
    paper = Option(sheet_readers.paper, None, "SIZE", "a4 or letter. Default: the country's.")
    lang = Option(read.text, "", "CODE", "en, id, ms, tr, ar or fr. Default: the locale's.")
    clock = Option(read.clock_hours, 24, "HOURS", "24 or 12.")

    alarm = Option(
        read.each(_MINUTES),
        (),
        "MINUTES",
        "In a calendar, remind this long before each time. Repeatable.",
        repeats=True,
        joins=True,
    )
    sahur = Option(
        _MINUTES, None, "MINUTES", "In a calendar, remind of sahur this long before imsak."
    )
    duration = Option(
        read.durations,
        None,
        "[TIME=]MINUTES",
        "The length of calendar events, or of one as in fajr=30. Default: 15.",
        repeats=True,
        joins=True,
    )
    busy = Option(read.switch, False, "", "Let calendar events block time.")
    template = Option(
        read.text, None, "TEXT", "The line, with {prayer}, {time}, {left} and others."
    )
    before = Option(_MINUTES, 0, "MINUTES", "Ring this long before each time.")
    command = Option(
        read.text, "", "COMMAND", "Run this at each alarm, with SALAT_PRAYER and SALAT_TIME set."
    )

    def __init__(
        self, texts: Mapping[str, Sequence[str]], origins: Mapping[str, str] | None = None
    ) -> None:
        self._texts, self._origins = texts, origins or {}

    @property
    def events(self) -> tuple[str, ...] | None:
        """`--columns` with the names of its congregations kept, for `next` and `watch`."""
        texts = self.texts(Options.columns)
        return read.events("--columns", ",".join(texts)) if texts else None

    def check(self, keys: Iterable[str]) -> None:
        """Refuse a bad value even where there would be no use for it."""
        for key in keys:
            getattr(self, OPTIONS[key].name)

    def without(self, keys: Collection[str]) -> Options:
        texts = {key: given for key, given in self._texts.items() if key not in keys}
        return Options(texts, self._origins)

    def over_those_of(self, place: Place) -> Options:
        """These options, and for the rest those that the place's file holds."""
        if not place.options:
            return self
        for key, texts in place.options.items():
            try:
                OPTIONS[key].check(key, texts)
            except InputError as error:
                raise InputError(
                    "In the place {id}: {problem}", id=place.id, problem=error
                ) from None
        return Options({**place.options, **self._texts}, self._origins)

    def texts(self, option: AnyOption) -> Sequence[str]:
        """An option as it was typed, once for each time that it was given."""
        return self._texts.get(option.key, ())

    def every(self, option: Option[Value, Any]) -> list[Value]:
        """The different values of an option that repeats."""
        values = (option.read(f"--{option.key}", text) for text in self.texts(option))
        return list(dict.fromkeys(values))

    @contextmanager
    def blaming(self, option: AnyOption) -> Iterator[None]:
        """Lead an error with the file or variable that gave the value: the user did not type it."""
        try:
            yield
        except InputError as error:
            if (origin := self._origins.get(option.key)) and "path" not in error.values:
                raise in_file(origin, error) from None
            raise


AnyOption = Option[Any, Any]

OPTIONS: dict[str, AnyOption] = {
    option.key: option for option in vars(Options).values() if isinstance(option, Option)
}
CONFIG_KEYS = tuple(key for key, option in OPTIONS.items() if option.is_config_key)
