"""The command as people and scripts use it."""

import json
import os
import pty
import select
import signal
import subprocess
import tempfile
import unittest
from pathlib import Path
from xml.etree import ElementTree

COMMAND = os.environ["SUREPATH"]
CIRCLE = "x^2 + 4*y^2 = 4\n2*y^2 = x\n"
CUSP = "parameters t\ny^2 - t^3"
ENDLESS = "x^300 - y - 1\ny^300 - z*x + 2\nz^300 - x - 3\n"


def run(*words, text="", **options):
    return subprocess.run([COMMAND, *map(str, words)], input=text, capture_output=True, text=True, **options)


class Command(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def file(self, name, text):
        (self.folder / name).write_text(text)
        return self.folder / name

    def test_json_has_the_promised_fields(self):
        done = run("solve", "-", "--json", "--prove", "paths", "--start", "total-degree", text=CIRCLE)
        result = json.loads(done.stdout)
        self.assertEqual((done.returncode, done.stderr), (0, ""))
        self.assertEqual((result["format"], result["version"], result["variables"]), ("surepath-result", 1, ["x", "y"]))
        self.assertEqual((result["complete"], result["completeness"], result["unproved"]), (True, "bezout", []))
        self.assertEqual([root["real"] for root in result["roots"]], ["yes", "yes", "no", "no"])
        self.assertAlmostEqual(float(result["roots"][0]["center"][0][0]), 5**0.5 - 1, 13)
        self.assertEqual((result["paths"]["total"], result["paths"]["failed"], result["paths"]["proved"]), (4, 0, 4))

    def test_the_table_is_aligned_and_the_summary_plain(self):
        lines = run("solve", "-", text=CIRCLE).stdout.splitlines()
        self.assertEqual(len({line.index(".") for line in lines[1:6]}), 1)
        self.assertIn("Proved: there is no other solution, since the Bezout number is 4.", lines)
        self.assertEqual(len(run("solve", "-", "--quiet", text=CIRCLE).stdout.splitlines()), 3)

    def test_a_partial_answer_says_so(self):
        done = run("solve", "-", text="(x + y)^2 - x; x + y - 2")
        self.assertEqual(done.returncode, 1)
        self.assertIn("Not proved: that there is no other solution.", done.stdout)
        self.assertIn("1 path appeared to go to infinity", done.stdout)

    def test_exact_roots_and_signs(self):
        words = ["solve", "-", "--exact", "--univariate", "--sign", "x - 2*y^2", "--sign=-y"]
        result = json.loads(run(*words, "--json", text=CIRCLE).stdout)
        self.assertEqual(result["kronecker"]["minimal"], ["-1", "0", "1", "0", "1"])
        self.assertEqual(result["exact"]["univariate"], [["0", "0", "2"], ["0", "1"]])
        self.assertEqual(result["signs"]["values"], [["zero"] * 4, ["positive", "negative", "not zero", "not zero"]])
        table = run(*words, text=CIRCLE).stdout
        self.assertIn("with u = y a root of Q:\n  Q: u^4 + u^2 - 1\n  x: 2*u^2\n", table)
        self.assertIn("Proved: -y is positive at 1; negative at 2; not zero at 3, 4.", table)
        for name, line in [
            ("singular", "poly minimal = (1)*u^4 + (1)*u^2 + (-1)*u^0;"),
            ("gp", "minimal = Polrev([-1, 0, 1, 0, 1], 'u);"),
            ("sage", "minimal = R([-1, 0, 1, 0, 1])"),
        ]:
            self.assertIn(line, run("solve", "-", "--exact", "--algebra", name, text=CIRCLE).stdout.splitlines())
        for flags, cause in [(["--sign", "x"], "--exact"), (["--exact", "--sign", "z"], "'z' is not a variable")]:
            done = run("solve", "-", *flags, text=CIRCLE)
            self.assertEqual(done.returncode, 2)
            self.assertIn(cause, done.stderr)

    def test_systems_that_are_not_square(self):
        self.assertIn("solve with --exact to decide", run("solve", "-", text="x^2 - 1; x^3 - 1").stdout)
        self.assertEqual(run("solve", "-", "--exact", text="x^2 - 1; x^3 - 1").returncode, 0)
        done = run("solve", "-", "--exact", text="x*y - 1")
        self.assertEqual(done.returncode, 2)
        self.assertIn("1 equation and 2 variables (x, y), so no root is isolated", done.stderr)

    def test_the_start_system_can_be_chosen(self):
        for start, paths in [("auto", 2), ("polyhedral", 2), ("total-degree", 4)]:
            result = json.loads(run("solve", "-", "--json", "--start", start, text="x*y - 1; x*y + x - 3*y").stdout)
            self.assertEqual((result["paths"]["total"], result["completeness"]), (paths, "mixed volume"))

    def test_a_multiple_root_comes_with_its_herds(self):
        done = run("solve", "-", text="x^2; y^2")
        self.assertEqual(done.returncode, 0)
        self.assertIn("root 1: 2 herds of 2 paths with the Puiseux exponents 1/2, 1/2", done.stdout)
        (root,) = json.loads(run("solve", "-", "--json", text="(3*x - 1)^3").stdout)["roots"]
        self.assertEqual(root["numerical"]["herds"], [{"size": 3, "exponents": ["1/3"]}])
        self.assertTrue(root["numerical"]["center"][0][0].startswith("0." + "3" * 100))

    def test_parameters_take_values(self):
        family = "parameters a, b\nx^2 - a*x + b"
        self.assertEqual(
            json.loads(run("solve", "-", "--at", "0,1/4", "--json", text=family).stdout)["counts"]["real"], 0
        )
        self.assertIn("--at", run("solve", "-", text=family).stderr)

    def test_bad_input_and_usage_exit_2(self):
        bad = self.file("bad.txt", "x + 1\ny + * 2\n")
        self.assertIn(f"{bad}:2:5: expected a number", run("solve", bad).stderr)
        good = self.file("good.txt", CIRCLE)
        for words in (
            ["solve", bad],
            ["solve", self.folder / "missing"],
            ["solve", self.folder],
            ["solve", good, "--format", "msolve"],
            ["solve", good, "--format", "bertini"],
            ["solve", good, "--solutions", self.folder / "roots.txt"],
            ["solve", good, "--solutions", "-", "--json"],
            ["solve", good, "--layout", "csv"],
            ["solve", good, "--threads", "-1"],
            ["solve", good, "--digits", "0"],
            ["solve", good, "--digits", "999999999"],
            ["solve", good, "--prove", "all"],
            ["solve", self.file("huge.txt", "x^9999; y^9999; z^9999")],
            ["verify", good],
            ["frobnicate"],
            [],
        ):
            done = run(*words)
            self.assertEqual((done.returncode, done.stdout), (2, ""), words)
            self.assertTrue(done.stderr.startswith("surepath: "), words)

    def test_help_and_version(self):
        self.assertIn("--prove", run("solve", "--help").stdout)
        self.assertRegex(run("--version").stdout, r"^surepath \d+\.\d+\.\d+\n$")

    def test_certify_names_duplicates(self):
        done = run("certify", "-", self.file("points.csv", "1.41\n-1.41\n1.4142\n"), text="x^2 - 2")
        self.assertEqual(done.returncode, 0)
        self.assertIn("Point 3 is a duplicate of root 1.", done.stdout)

    def test_each_list_of_solutions_reads_back(self):
        system = self.file("input", "variable_group x, y; function f, g; f = x^2 + 4*y^2 - 4; g = 2*y^2 - x;")
        for name, start in (("a.csv", "re(x),"), ("a.phc", "THE SOLUTIONS :\n4 2\n"), ("finite_solutions", "4\n\n")):
            done = run("solve", system, "--format", "bertini", "--solutions", self.folder / name, check=True)
            self.assertIn("Proved: 4 simple roots", done.stdout)
            self.assertTrue((self.folder / name).read_text().startswith(start), name)
            run("certify", system, self.folder / name, check=True)

    def test_a_list_of_solutions_has_the_standard_output_to_itself(self):
        done = run("solve", "-", "--solutions", "-", "--layout", "bertini", text="2*x - 1", check=True)
        self.assertEqual(done.stdout, "1\n\n0.5 0\n\n")
        self.assertIn("Proved: there is no other solution", done.stderr)
        self.assertEqual(run("solve", "-", "--solutions", "-", "--quiet", text="x").stderr, "")

    def test_a_certificate_is_written_and_checked(self):
        path = self.file("proof.json", "old")
        run("solve", "-", "--prove", "paths", "--certificate", path, text=CIRCLE, check=True)
        self.assertEqual(list(self.folder.iterdir()), [path])
        self.assertIn("every path to these roots is proved", run("verify", path, check=True).stdout)
        certificate = json.loads(path.read_text())
        del certificate["paths"][2]["tubes"][1]
        done = run("verify", "-", "--json", text=json.dumps(certificate))
        self.assertEqual((done.returncode, json.loads(done.stdout)["holds"]), (1, False))

    def test_a_loop_gives_its_permutation_braid_and_picture(self):
        picture = self.folder / "braid.svg"
        done = run("track", "-", "--along", "1,I,-1,-I,1", "--json", "--plot", picture, text=CUSP, check=True)
        result = json.loads(done.stdout)
        self.assertEqual((result["permutation"], result["braid"]), ([1, 0], [1, 1, 1]))
        self.assertEqual([root["center"][0][0] for root in result["start"] + result["roots"]], ["-1", "1", "1", "-1"])
        self.assertEqual(len(ElementTree.parse(picture).getroot().findall("{*}g")), 3)
        self.assertIn("Proved: the braid is [1, 1, 1].", run("track", "-", "--circle", "2,1/2", text=CUSP).stdout)

    def test_the_fibres_of_a_track_must_be_those_along_its_route(self):
        path = self.folder / "proof.json"
        run("track", "-", "--circle", "1,0", "--certificate", path, text="parameters t; y^3 - t", check=True)
        honest = json.loads(path.read_text())
        fibres, legs = honest["fibres"], honest["legs"]
        standing = {"roots": honest["start"], "permutation": [0, 1, 2], "braid": []}
        # Legs 0 and 1 still meet at each root, but the paths pass fibre 1 in reverse order.
        reordered = {
            "fibres": [fibres[0], {**fibres[1], "roots": fibres[1]["roots"][::-1]}, *fibres[2:]],
            "legs": [
                {**legs[0], "ends": [2, 1, 0]},
                {**legs[1], "ends": [2, 1, 0], "paths": legs[1]["paths"][::-1]},
                *legs[2:],
            ],
        }
        for change, report in (
            ({}, "holds"),
            ({"fibres": [*fibres[:4], {**fibres[4], "roots": fibres[4]["roots"][::-1]}]}, "closes the loop"),
            ({"fibres": [*fibres[:4], fibres[2]]}, "closes the loop"),
            ({"fibres": [*fibres, fibres[1]]}, "a fibre for each vertex"),
            ({**standing, "routes": [[]]}, "each leg once"),
            ({**standing, "routes": [[0, 1, -2, -1]]}, "in order"),
            (reordered, "the same index"),
        ):
            done = run("verify", "-", text=json.dumps({**honest, **change}))
            self.assertIn(report, done.stdout)
            self.assertEqual(done.returncode, 1 if change else 0)

    def test_a_certificate_leaves_out_the_legs_of_a_lost_loop(self):
        path = self.folder / "proof.json"
        job = ["monodromy", "-", "--at", "1", "--loops", "1", "--max-precision", "106", "--json", "--certificate", path]
        # The loops depend on the seed alone, so a branch point can be put at the end of the first one's second leg.
        re, im = json.loads(run(*job, text=CUSP).stdout)["loops"][0][2][0]
        result = json.loads(run(*job, text=f"parameters t; y^2 - t + {re} + {im}*I").stdout)
        self.assertEqual(result["paths"]["failed"], 2)
        certificate = json.loads(path.read_text())
        loops = len(result["loops"])
        self.assertEqual(certificate["routes"], [[3 * k, 3 * k + 1, 3 * k + 2] for k in range(loops)])
        self.assertEqual((len(certificate["legs"]), len(certificate["fibres"])), (3 * loops, 1 + 2 * loops))
        self.assertIn("The certificate holds: 3 loops", run("verify", path, check=True).stdout)

    def test_monodromy_claims_no_more_than_its_roots_allow(self):
        family = "parameters t; t*y - 1"
        done = run("monodromy", "-", "--at", "0", text="parameters t; (t*y - 1)*(y - 2)")
        self.assertIn("a subgroup if these roots are all of a general fibre", done.stdout)
        done = run("monodromy", "-", "--at", "0", text=family)
        self.assertEqual(done.stdout, "No root was found at the base t = 0, so there is nothing to permute.\n")
        self.assertEqual(done.returncode, 1)

    def test_a_path_into_a_branch_point_says_how_far_it_is_proved(self):
        done = run("track", "-", "--along", "1,-2", "--max-precision", "256", text=CUSP)
        self.assertEqual(done.returncode, 1)
        self.assertRegex(done.stdout, r"A path stopped, and is proved as far as t = about [\d.]+e-\d\d")

    def test_monodromy_prints_a_group_for_gap(self):
        self.assertIn("G := Group((1,2));", run("monodromy", "-", text=CUSP, check=True).stdout)

    def test_a_sweep_reads_its_values_by_name(self):
        values = self.file("values.csv", "b,a\n-4,0\n1,0\n")
        result = json.loads(
            run("sweep", "-", values, "--json", text="parameters a, b\nx^2 + a*x + b", check=True).stdout
        )
        self.assertEqual(
            [[root["real"] for root in fibre["roots"]] for fibre in result["fibres"]], [["yes"] * 2, ["no"] * 2]
        )

    def test_bad_routes_exit_2(self):
        for flags in ([], ["--along", "1"], ["--along", "1,x"], ["--circle", "1"], ["--along", "1,2", "--braid", "z"]):
            self.assertEqual(run("track", "-", *flags, text=CUSP).returncode, 2, flags)
        self.assertIn("no parameter", run("monodromy", "-", text=CIRCLE).stderr)

    def test_a_failed_write_keeps_the_old_file_and_the_result(self):
        path = self.file("proof.json", "old")
        limited = [
            "sh",
            "-c",
            'ulimit -f 1; exec "$@"',
            "sh",
            COMMAND,
            "solve",
            "-",
            "--prove",
            "paths",
            "--certificate",
            path,
        ]
        done = subprocess.run(limited, input=CIRCLE, capture_output=True, text=True)
        self.assertEqual((done.returncode, path.read_text(), list(self.folder.iterdir())), (3, "old", [path]))
        self.assertIn("Proved: 4 simple roots", done.stdout)

    def test_a_terminal_shows_progress_and_ctrl_c_works(self):
        screen, terminal = pty.openpty()
        with subprocess.Popen(
            [COMMAND, "solve", self.file("big.txt", ENDLESS), "--sample", "200000", "--prove", "paths"],
            stdout=subprocess.PIPE,
            stderr=terminal,
        ) as job:
            shown = b""
            while b"/200000" not in shown and select.select([screen], [], [], 60)[0]:
                shown += os.read(screen, 1000)
            job.send_signal(signal.SIGINT)
            self.assertEqual((job.wait(60), job.stdout.read()), (130, b""))
        self.assertRegex(shown, rb"\r\[#* *\] \d+/200000")
        os.close(screen)
        os.close(terminal)


if __name__ == "__main__":
    unittest.main()
