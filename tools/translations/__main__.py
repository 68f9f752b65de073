"""`python -m tools.translations [NEW_CODE]`: bring the catalogues up to date with the source."""

import sys

from salatcli.language.catalogue import ENGLISH, language_codes
from salatcli.language.compiler import compile_po
from tools.translations import catalogues, cldr, coverage
from tools.translations.template import template


def main(new_codes: list[str]) -> None:
    codes = sorted({*language_codes(), *new_codes} - {ENGLISH})
    # Babel would rewrite an entry that it cannot read, and lose the translator's words.
    paths = [path for path in map(catalogues.po_path, codes) if path.exists()]
    if mistakes := [line for path in paths for line in compile_po(str(path))[1]]:
        raise SystemExit("\n".join(mistakes))
    english = template()
    english.header_comment = "# Every text of salat. Written by `python -m tools.translations`.\n#"
    catalogues.write(english, catalogues.TEMPLATE)
    for code in codes:
        catalog = catalogues.read(code)
        catalogues.update(catalog, english)
        catalogues.write(catalog, catalogues.po_path(code))
        done = sum(coverage.is_translated(message) for message in catalog if message.id)
        lacking = coverage.missing(code, catalog, english)
        print(f"{code}: {done} of {len(english)} translated, {len(lacking)} more needed")
        for message in lacking[:10]:
            print(f"  {message.id!r}")
    cldr.write()


if __name__ == "__main__":
    main(sys.argv[1:])
