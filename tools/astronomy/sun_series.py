"""Write the truncated VSOP87D and nutation series that the default sun sums.

The coefficients are published figures (Bretagnon and Francou 1988; IAU 1980), read here from the
PyMeeus package. Run `python -m tools.astronomy.sun_series`; the tests check it against ERFA.
"""

from collections.abc import Sequence

from pymeeus import Coordinates, Earth

from tools import ROOT

# A term is kept if it can reach this size between 1900 and 2100.
ANGLE_FLOOR = 10.0  # in 1e-8 radians: 0.02 arcseconds
DISTANCE_FLOOR = 25.0  # in 1e-8 au
NUTATION_FLOOR = 100.0  # in 0.0001 arcseconds
LARGEST_MILLENNIA = 0.101

HEADER = '''"""The Earth's orbit and nutation. Written by `python -m tools.astronomy.sun_series`.

LONGITUDE, LATITUDE, DISTANCE: VSOP87D (Bretagnon and Francou 1988). For each power of time in
millennia, terms of (amplitude in 1e-8 radians or au, phase in radians, radians a millennium).
NUTATION: IAU 1980. Multiples of D, M, M', F and Omega, then the amplitude and its change a
century in longitude and in obliquity, in 0.0001 arcseconds.
"""

Series = tuple[tuple[tuple[float, float, float], ...], ...]
'''


def series_source(name: str, powers: Sequence[Sequence[Sequence[float]]], floor: float) -> str:
    lines = [f"{name}: Series = ("]
    for power, terms in enumerate(powers):
        kept = [tuple(term) for term in terms if term[0] * LARGEST_MILLENNIA**power >= floor]
        if len(kept) == 1:
            lines.append(f"    ({kept[0]},),")
        elif kept:
            lines += ["    (", *(f"        {term}," for term in kept), "    ),"]
    return "\n".join([*lines, ")"])


def nutation_source() -> str:
    rows = zip(
        Coordinates.NUTATION_ARG_TABLE,
        Coordinates.NUTATION_SINE_COEF_TABLE,
        Coordinates.NUTATION_COSINE_COEF_TABLE,
        strict=False,
    )
    kept = [(*multiples, *sine, *cosine) for multiples, sine, cosine in rows]
    lines = [f"    {row}," for row in kept if abs(row[5]) >= NUTATION_FLOOR]
    return "\n".join(["NUTATION: tuple[tuple[float, ...], ...] = (", *lines, ")"])


def main() -> None:
    parts = [
        HEADER,
        series_source("LONGITUDE", Earth.VSOP87_L, ANGLE_FLOOR),
        series_source("LATITUDE", Earth.VSOP87_B, ANGLE_FLOOR),
        series_source("DISTANCE", Earth.VSOP87_R, DISTANCE_FLOOR),
        nutation_source(),
    ]
    path = ROOT / "salatcli/astronomy/vsop87_terms.py"
    path.write_text("\n".join(parts) + "\n", encoding="utf-8", newline="\n")


if __name__ == "__main__":
    main()
