"""Input past a limit, under caps on memory and time; and output that cannot be written."""

import csv
import ctypes
import json
import os
import resource
import signal
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path
from xml.etree import ElementTree

COMMAND = os.environ["SUREPATH"]
LIBRARY = os.environ["SUREPATH_LIBRARY"]
DATA = Path(__file__).resolve().parent.parent / "data"
MANY_ROOTS = "x^200 - 2"


def run(*words, text="", stdout=subprocess.PIPE, file_bytes=resource.RLIM_INFINITY):
    def cap():
        resource.setrlimit(resource.RLIMIT_AS, (1 << 30, 1 << 30))
        resource.setrlimit(resource.RLIMIT_CPU, (20, 20))
        resource.setrlimit(resource.RLIMIT_FSIZE, (file_bytes, file_bytes))

    command = [COMMAND, *map(str, words), "--threads", "1"]
    return subprocess.run(command, input=text, stdout=stdout, stderr=subprocess.PIPE, encoding="utf-8", preexec_fn=cap)


class InFolder(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def file(self, name, text):
        (self.folder / name).write_text(text, encoding="utf-8")
        return self.folder / name


class Limits(InFolder):
    def assert_refused(self, cause, *words, text=""):
        with self.subTest(cause=cause, text=text[:40]):
            done = run(*words, text=text)
            self.assertEqual((done.returncode, done.stdout), (2, ""), done.stderr)
            self.assertIn(cause, done.stderr)

    def test_systems(self):
        for cause, text in [
            ("nested more than 100000", "(" * 10**6),
            ("nested more than 100000", "x^(" * 10**6),
            ("nested more than 100000", "1\n" + "(" * 10**6 + ";"),
            ("nested more than 100000", "x\n0\n" + "(" * 10**6),
            ("nested more than 100000", "variable_group x; function f; f = " + "(" * 10**6 + ";"),
            ("expected a number", "[" * 10**6),
            ("degree is above", "x^99999999999"),
            ("degree is above", "x" + "⁹" * 11),
            ("degree is above", "((x + 1)^9999 + 1)^9999"),
            ("exponent is too large", "x^" + "9" * 30),
            ("4194304 bits", "x - 9^9999999999"),
            ("4194304 bits", "x - " + "7" * 2 * 10**6),
            ("more bits in all", " + ".join(f"1e999999*x^{k}" for k in range(10**4))),
            ("more bits in all", "a := 10^999999\n" + " + ".join(f"a*x^{k}" for k in range(10**4))),
            ("more bits in all", "1 + 1e999999*(" + " + ".join(f"x^{k}" for k in range(10**4)) + ")"),
            ("more than 1000 variables", " + ".join(f"x{k}" for k in range(10**5))),
            ("name is longer", "x" * 10**6),
            ("paths, and the limit is", "x^9999 - 1; y^9999 - 1; z^9999 - 1"),
        ]:
            self.assert_refused(cause, "solve", "-", text=text)

    def test_options(self):
        self.assert_refused("to 100000", "solve", "-", "--digits", 100001, text="x")
        self.assert_refused("to 1048576", "solve", "-", "--max-precision", 2**20 + 1, text="x")
        self.assert_refused("4194304 bits", "solve", "-", "--at", "9^9999999999", text="parameters t; x - t")

    def test_a_large_file_is_not_even_read(self):
        path = self.file("large", "")
        os.truncate(path, 2**31 + 1)
        self.assert_refused("limit of 256 MiB", "solve", path)
        self.assert_refused("limit of 2048 MiB", "certify", "-", path, text="x")
        self.assert_refused("limit of 2048 MiB", "verify", path)

    def test_points(self):
        system = self.file("system", "x - 1")
        for cause, text in [
            ("nested more than 100000", "(" * 10**6),
            ("expected a number", "[" * 10**6),
            ("nested more than 64", '{"a":' * 10**6),
            ("4194304 bits", "9^9999999999"),
            ("more bits in all", "1e999999\n" * 10**4),
            ("more bits in all", json.dumps({"roots": [{"center": [["1e999999", "0"]]}] * 10**4})),
        ]:
            self.assert_refused(cause, "certify", system, "-", text=text)

    def test_certificates(self):
        honest = json.loads((DATA / "certificate-v1.json").read_text())
        exact = json.loads((DATA / "exact-v1.json").read_text())
        size = len(honest["variables"])
        root = honest["roots"][0]
        self.assert_refused("nested more than 64", "verify", "-", text="[" * 10**6)
        for cause, certificate in [
            ("nested more than 100000", {**honest, "system": "(" * 10**6}),
            ("degree is above", {**honest, "system": "x^99999999999"}),
            (
                "4194304 bits",
                {
                    **honest,
                    "roots": [{**root, "radius": ["1e-99999999999"] * size}],
                    "complete": False,
                    "completeness": "not proved",
                },
            ),
            ("more bits in all", {**honest, "roots": [{**root, "radius": ["1e-999999"] * size}] * 10**4}),
            ("more bits in all", {**exact, "kronecker": {**exact["kronecker"], "minimal": ["9^999999"] * 10**4}}),
        ]:
            self.assert_refused(cause, "verify", "-", text=json.dumps(certificate))

    def test_what_is_within_the_limits_is_solved(self):
        depth = 99_999
        chain = "s0 := x\n" + "".join(f"s{k + 1} := s{k} + 1\n" for k in range(50_000)) + "s50000"
        for text in ("(" * depth + "x - 1" + ")" * depth, "-" * 10**6 + "x", chain):
            self.assertEqual(run("solve", "-", "--quiet", text=text).returncode, 0, text[:40])


class Output(InFolder):
    def test_names_stay_text(self):
        table, picture = self.folder / "roots.csv", self.folder / "roots.svg"
        text = 'α₁ - 1 # <&"\\\nx[1,2] - 2'
        done = run("solve", "-", "--json", "--solutions", table, "--plot", picture, text=text)
        self.assertEqual(json.loads(done.stdout)["variables"], ["α₁", "x[1,2]"])
        self.assertEqual(next(csv.reader(table.read_text("utf-8").splitlines()))[:4:3], ["re(α₁)", "re(x[1,2])"])
        self.assertIn("x[1,2] at the roots", "".join(ElementTree.parse(picture).getroot().itertext()))
        for system, comment in (("singular", "//"), ("gp", "\\\\"), ("sage", "#")):
            lines = run("solve", "-", "--exact", "--algebra", system, text=text).stdout.splitlines()
            self.assertEqual([line.split()[0] for line in lines if "α₁" in line], [comment])

    def test_a_warning_goes_to_the_standard_error(self):
        done = run("solve", "-", "--json", text="s := x\nx - 1")
        self.assertEqual(done.stderr, "surepath: warning: <stdin>:1:1: 's' is defined, but never used\n")
        self.assertTrue(json.loads(done.stdout)["complete"])

    def test_a_full_disk_keeps_each_earlier_file(self):
        for flag in ("--certificate", "--solutions", "--plot"):
            path = self.file("earlier.csv", "old")
            done = run("solve", "-", flag, path, text=MANY_ROOTS, file_bytes=1000)
            self.assertEqual((done.returncode, path.read_text(), list(self.folder.iterdir())), (3, "old", [path]))
        self.assertIn("No space left", run("solve", "-", "--certificate", "/dev/full", text="x").stderr)

    def test_a_full_disk_takes_back_half_an_answer(self):
        path = self.file("log", "earlier\n")
        with path.open("a") as log:
            done = run("solve", "-", "--json", text=MANY_ROOTS, stdout=log, file_bytes=1000)
        self.assertEqual((done.returncode, path.read_text()), (3, "earlier\n"))

    def test_a_closed_pipe_does_not_lose_the_certificate(self):
        reader, writer = os.pipe()
        os.close(reader)
        done = run("solve", "-", "--certificate", self.folder / "proof", text="x^2 - 2", stdout=writer)
        os.close(writer)
        self.assertEqual((done.returncode, run("verify", self.folder / "proof").returncode), (3, 0))

    def test_a_closed_pipe_does_not_end_a_host(self):
        host = subprocess.run([sys.executable, __file__, "host"], capture_output=True, text=True)
        self.assertEqual((host.returncode, host.stdout), (0, "input or output failed\n"))

    def test_a_file_that_is_the_standard_output_is_not_replaced(self):
        path = self.file("log", "earlier\n")
        with path.open("a") as log:
            run("solve", "-", "--solutions", "/dev/stdout", "--layout", "bertini", text="2*x - 1", stdout=log)
        self.assertRegex(path.read_text(), r"(?s)^earlier\n.*Proved.*\n0\.5 0\n")

    def test_an_output_replaces_neither_the_system_nor_another_output(self):
        system, other = self.file("system", "x - 1"), self.folder / "other"
        for flags in (["--certificate", system], ["--certificate", other, "--plot", other]):
            self.assertEqual((run("solve", system, *flags).returncode, system.read_text()), (2, "x - 1"))

    def test_a_signal_during_a_write_waits_for_the_whole_file(self):
        system = self.file("system", "x^40 - 2")
        for number, status in ((signal.SIGINT, 130), (signal.SIGTERM, -signal.SIGTERM)):
            path = self.file("proof", "old")
            words = [COMMAND, "solve", system, "--prove", "paths", "--certificate", path]
            with subprocess.Popen(words, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as job:
                while job.poll() is None and len(os.listdir(self.folder)) == 2:
                    continue
                job.send_signal(number)
            # The job may have ended first.
            self.assertIn(job.returncode, (status, 0))
            self.assertEqual(sorted(os.listdir(self.folder)), ["proof", "system"])
            self.assertEqual(len(json.loads(path.read_text())["roots"]), 40)

    def test_ctrl_c_ends_a_write_that_blocks(self):
        os.mkfifo(self.folder / "pipe")
        words = [COMMAND, "solve", self.file("system", "x"), "--certificate", self.folder / "pipe"]
        with subprocess.Popen(words, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as job:
            job.stdout.readline()
            self.assertRaises(subprocess.TimeoutExpired, job.wait, 0.2)
            job.send_signal(signal.SIGINT)
            self.assertEqual(job.wait(60), 130)


def write_to_a_closed_pipe():
    """As a host in C, which leaves SIGPIPE deadly."""
    signal.signal(signal.SIGPIPE, signal.SIG_DFL)
    library, certificate = ctypes.CDLL(LIBRARY), ctypes.c_void_p()
    library.sure_status_name.restype = ctypes.c_char_p
    library.sure_certificate_read(bytes(DATA / "certificate-v1.json"), ctypes.byref(certificate), None)
    reader, writer = os.pipe()
    os.close(reader)
    os.dup2(writer, 2)
    print(library.sure_status_name(library.sure_certificate_write(certificate, b"/dev/stderr", None)).decode())


if __name__ == "__main__":
    write_to_a_closed_pipe() if sys.argv[1:] == ["host"] else unittest.main()
