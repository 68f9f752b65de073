"""A file is written whole or not at all."""

import os
import signal
import subprocess
import time

import pytest

from tests.support import COMMAND, assert_refused, salat, salat_process

MONTH = ("month", "--city", "bekasi")
LONG_RUN = (*COMMAND, "range", "2027-01-01", "2040-12-31", "--country", "ID", "-o", "out.csv")
posix = pytest.mark.skipif(os.name != "posix", reason="needs POSIX files and signals")


@pytest.fixture
def old(tmp_path):
    path = tmp_path / "out.csv"
    path.write_text("old")
    return path


def drafts(folder):
    return list(folder.glob(".salat-*"))


def test_fields_give_a_file_for_each(tmp_path):
    args = ("range", "2026-12-31", "2027-01-02", "--city", "bekasi", "--city", "solo")
    assert salat(*args, "-o", "j/{place}/{year}-{month}.csv") == (0, "", "")
    rows = {
        path.relative_to(tmp_path).as_posix(): len(path.read_text().splitlines()) - 1
        for path in tmp_path.glob("j/*/*")
    }
    assert rows == {
        f"j/{place}/{month}.csv": count
        for place in ("kota-bekasi", "kota-surakarta")
        for month, count in (("2026-12", 1), ("2027-01", 2))
    }


def test_places_that_share_a_file_name_share_the_file(tmp_path):
    salat("year", "2027", "--city", "bekasi", "--city", "solo", "-o", "{month}.csv")
    assert len((tmp_path / "02.csv").read_text().splitlines()) == 1 + 2 * 28


@pytest.mark.parametrize(
    ("name", "start"),
    [
        ("a.JSON", "{"),
        ("a.ics", "BEGIN"),
        ("a.html", "<!DOC"),
        ("a.txt", "Kota"),
        ("a.tsv", "date\t"),
    ],
)
def test_the_extension_decides(tmp_path, name, start):
    salat(*MONTH, "-o", name)
    assert (tmp_path / name).read_text("utf-8").startswith(start)


def test_bad_input_leaves_the_old_file(old):
    assert_refused(salat("month", "--city", "nowhereville", "-o", old))
    assert old.read_text() == "old"


def test_unwritable_paths(old, tmp_path):
    assert_refused(salat(*MONTH, "-o", old / "x.csv"), "out.csv", code=1)
    assert_refused(salat(*MONTH, "--format", "csv", "-o", tmp_path), str(tmp_path), code=1)
    assert old.read_text() == "old"


@posix
def test_permissions_and_symlinks_are_kept(old, tmp_path):
    old.chmod(0o640)
    (tmp_path / "link.csv").symlink_to(old)
    assert salat(*MONTH, "-o", "link.csv").code == 0
    assert (tmp_path / "link.csv").is_symlink()
    assert old.read_text().startswith("date,")
    assert old.stat().st_mode & 0o777 == 0o640


@posix
def test_dev_stdout_as_a_pipe_and_as_an_appended_file(old):
    args = (*MONTH, "--format", "csv", "-o", "/dev/stdout")
    assert len(salat_process(*args).rows) == 30
    with old.open("ab") as log:
        subprocess.run([*COMMAND, *args], stdout=log, check=True)
    assert old.read_text().startswith("olddate,")


@posix
def test_a_full_disk(old, tmp_path):
    import resource

    def limit_file_size():
        resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000))

    assert_refused(salat_process(*MONTH, "-o", old, preexec_fn=limit_file_size), "out.csv", code=1)
    assert old.read_text() == "old"
    assert not drafts(tmp_path)


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs /dev/full")
def test_a_full_stdout():
    with open("/dev/full", "wb") as full:
        done = subprocess.run([*COMMAND, *MONTH], stdout=full, stderr=subprocess.PIPE, text=True)
    assert (done.returncode, done.stderr.count("\n")) == (1, 1)
    assert "No space left" in done.stderr


@posix
@pytest.mark.parametrize("name", ["SIGKILL", "SIGTERM", "SIGINT", "SIGHUP"])
def test_a_kill_in_mid_write(old, tmp_path, name):
    def hear_interrupts():
        signal.signal(signal.SIGINT, signal.SIG_DFL)
        signal.signal(signal.SIGHUP, signal.SIG_DFL)

    with subprocess.Popen(LONG_RUN, stderr=subprocess.PIPE, preexec_fn=hear_interrupts) as process:
        while process.poll() is None and not any(d.stat().st_size for d in drafts(tmp_path)):
            time.sleep(0.01)
        process.send_signal(getattr(signal, name))
        assert b"Traceback" not in process.stderr.read()
    assert process.returncode
    assert old.read_text() == "old"
    assert name == "SIGKILL" or not drafts(tmp_path)


def test_two_jobs_writing_one_path(old):
    commands = [
        ("year", year, "--province", "bali", "--format", "csv") for year in ("2027", "2028")
    ]
    processes = [subprocess.Popen([*COMMAND, *args, "-o", old]) for args in commands]
    assert [process.wait() for process in processes] == [0, 0]
    assert old.read_bytes().decode() in [salat(*args).out for args in commands]


@pytest.mark.parametrize("chosen", ["csv", "table"])
def test_a_closed_pipe_is_no_error(chosen):
    args = [*COMMAND, "year", "--province", "jawa barat", "--format", chosen]
    with subprocess.Popen(args, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.readline()
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 0)
