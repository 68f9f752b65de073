"""The names of the congregations, beside those of the times."""

from salatcli.prayer.settings import PRAYERS

FRIDAY = 4
JUMUAH = "jumuah"
# The prayer that each name stands for.
IQAMAH_PRAYERS = {f"{prayer}_iqamah": prayer for prayer in PRAYERS}
CONGREGATION_PRAYERS = {**IQAMAH_PRAYERS, JUMUAH: "dhuhr"}
