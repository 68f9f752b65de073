"""Pages that must each print on so many A4 sheets, in a browser and as PDF."""

A4_POINTS = (595, 842)
ALL_COLUMNS = "imsak,fajr,sunrise,dhuha,dhuhr,asr,maghrib,isha,midnight,last_third"
MOSQUE = (
    *(f"--iqamah={prayer}=+10" for prayer in ("fajr", "dhuhr", "asr", "maghrib", "isha")),
    *("--jumuah", "12:30", "--jumuah", "13:30"),
)
CROWDED = (
    *("month", "2017-05", "--city", "tromso", "--method", "umm-al-qura", "--lang", "id"),
    *("--columns", ALL_COLUMNS, "--seconds", "--clock", "12", "--title", "Masjid Raya " * 16),
)
PAGES = [
    # January 2027 has 31 days and five Fridays.
    (("month", "2027-01", "--city", "bekasi", "--title", "Masjid Al-Barkah", *MOSQUE), 1),
    (("ramadan", "--city", "bekasi", "--lang", "id"), 1),
    (("ramadan", "1448", "--city", "rabat", "--lang", "ar", "--title", "مسجد النور", *MOSQUE), 1),
    ((*CROWDED, *MOSQUE), 1),
    (("year", "2027", "--city", "london"), 12),
]
