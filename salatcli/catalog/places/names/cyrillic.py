"""A name typed in Cyrillic, as the gazetteer may have it in Latin letters."""

COUNTRIES = frozenset("AZ BA BG BY KG KZ ME MK MN RS RU TJ TM UA UZ".split())  # noqa: SIM905

_LETTERS = "абвгдежзиклмнопрстуфхцчшщъыьэюяқғҳңәөүұіһҷ"
# As English maps write Russian, and as Uzbek is written today.
_ROMANISATIONS = (
    "a,b,v,g,d,e,zh,z,i,k,l,m,n,o,p,r,s,t,u,f,kh,ts,ch,sh,shch,,y,,e,yu,ya,k,gh,h,ng,a,o,u,u,i,h,j",
    "a,b,v,g,d,e,j,z,i,k,l,m,n,o,p,r,s,t,u,f,x,ts,ch,sh,sh,,i,,e,yu,ya,q,g,h,ng,a,o,u,u,i,h,j",
)
# Folding would take the accent off these, so they come first.
_ACCENTED = str.maketrans({"й": "y", "ё": "yo", "ў": "o"})


def romanised(text: str) -> list[str]:
    """Its spellings in Latin letters, or none if it is not Cyrillic."""
    if not any(letter in _LETTERS for letter in text.lower()):
        return []
    tables = (dict(zip(_LETTERS, each.split(","), strict=True)) for each in _ROMANISATIONS)
    plain = text.lower().translate(_ACCENTED)
    return [plain.translate(str.maketrans(table)) for table in tables]
