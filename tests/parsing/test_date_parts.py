import subprocess
import sys
from datetime import datetime

import pytest
from dateutil.parser import parse

from salatcli.parsing.date_parts import date_parts
from tests.support import ROOT

FORMS = ("{} Jan", "Jan {}", "{}-Jan-27", "Jan {}th, 05", "2027 January {}", "{} Jan 1999")


@pytest.mark.parametrize("form", FORMS)
def test_the_day_beside_a_named_month_is_the_one_that_dateutil_takes(form):
    for text in map(form.format, range(1, 32)):
        assert date_parts(text)[:2] == (parse(text, default=datetime(2000, 1, 1)).day, 1)


def test_a_named_month_does_not_import_dateutil():
    code = (
        "import sys; from salatcli.parsing.date_parts import date_parts;"
        "date_parts('21 March 2027'); sys.exit('dateutil' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", code], cwd=ROOT).returncode == 0
