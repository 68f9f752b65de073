"""What a schedule's times rest on: an authority's table, one nearby, or angles alone."""

from salatcli.language.translation import Language
from salatcli.prayer.schedule import Schedule
from salatcli.prayer.settings import PRAYERS
from salatcli.prayer.timetable import Timetable


def basis_notes(lang: Language, schedule: Schedule, table: Timetable) -> list[str]:
    notes = []
    if schedule.load_official and not schedule.own_table:
        notes.append(_official_note(lang, schedule, schedule.load_official(), table))
    elif schedule.basis == "angles" and not (schedule.own_table or _is_users_own(schedule)):
        notes.append(
            lang.say(
                "Local mosques may differ by some minutes. To match yours, use --timetable or "
                "`salat calibrate`."
            )
        )
    return notes


def _official_note(lang: Language, schedule: Schedule, official: Schedule, table: Timetable) -> str:
    theirs = official.days(table.span).times
    minutes = [
        round((their_s - their_offset_s - our_s + our_offset_s) / 60)
        for name in PRAYERS
        for their_s, their_offset_s, our_s, our_offset_s in zip(
            theirs.clock_s[name],
            theirs.offsets_s[name],
            table.clock_s[name],
            table.offsets_s[name],
            strict=True,
        )
    ]
    earlier, later = max(-min(minutes), 0), max(max(minutes), 0)
    if earlier and later:
        difference = lang.say(
            "Its prayers are from {earlier} min earlier to {later} min later.",
            earlier=earlier,
            later=later,
        )
    elif later:
        difference = lang.say("Its prayers are up to {minutes} min later.", minutes=later)
    elif earlier:
        difference = lang.say("Its prayers are up to {minutes} min earlier.", minutes=earlier)
    else:
        difference = lang.say("Its prayers fall on the same minutes.")
    whose = lang.say(
        "Computed at this point, with the settings of the table for {place} (--city {id}).",
        place=official.place.name,
        id=official.place.id,
    )
    return f"{whose} {difference}"


def _is_users_own(schedule: Schedule) -> bool:
    """Someone who follows a method file of their own has already matched their mosque."""
    from salatcli.catalog.methods import built_in_names

    return schedule.method.id not in built_in_names()
