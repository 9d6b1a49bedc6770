"""Checkpoints, shards, streams and MPI give the answer of a plain run."""

import json
import os
import resource
import shutil
import subprocess
import tempfile
import time
import unittest
from pathlib import Path

COMMAND = Path(os.environ["SUREPATH"])
DATA = Path(__file__).resolve().parents[1] / "data"
DENSE = "x^30 - 3*x*y^7 + y - 2; y^29 + 2*x^5*y - x + 1"
# These have a polyhedral start, paths to infinity, a double root, and a path that needs more than doubles.
SPARSE = "(x*y - z)^2 + x^3*y - 1; x*y*z - z^2 + x - 2; (x*y - z)*y^2 + y - 3"
DELICATE = "(x - 1)^2*(x - 3)*(x - 3.000000000001)*(x + 1e9); y^3 - x"


class Stages(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)
        self.use(DENSE)

    def use(self, text):
        (self.folder / "system").write_text(text)

    def run_command(self, command, *words, launcher=(COMMAND,), **options):
        words = [*launcher, command, "system", *words, "--json"]
        return subprocess.run(list(map(str, words)), cwd=self.folder, capture_output=True, text=True, **options)

    def assert_refused(self, done, cause):
        self.assertEqual((done.returncode, done.stdout), (2, ""))
        self.assertIn(cause, done.stderr)

    def test_a_checkpoint_cut_anywhere_resumes_to_the_same_answer(self):
        saved = self.folder / "saved"
        for text in (DENSE, SPARSE, DELICATE):
            self.use(text)
            for mode in ("roots", "paths")[: 1 + (text == DENSE)]:
                expected = self.run_command("solve", "--prove", mode).stdout
                saved.write_text("")
                self.assertEqual(self.run_command("solve", "--prove", mode, "--checkpoint", saved).stdout, expected)
                whole = saved.read_bytes()
                for length in ((whole.index(b"\n") + len(whole)) // 2, len(whole) - 1, len(whole)):
                    saved.write_bytes(whole[:length])
                    self.assertEqual(self.run_command("solve", "--prove", mode, "--checkpoint", saved).stdout, expected)
                self.assertEqual(saved.read_bytes(), whole)

    def test_a_killed_run_keeps_its_paths(self):
        self.use("x^90 - 3*x*y^7 + y - 2; y^90 + 2*x^5*y - x + 1")
        saved = self.folder / "saved"
        words = [COMMAND, "solve", "system", "--json", "--threads", "1", "--checkpoint", saved]
        with subprocess.Popen(words, cwd=self.folder, stdout=subprocess.PIPE) as process:
            while process.poll() is None and not (saved.exists() and saved.stat().st_size > 50_000):
                time.sleep(0.002)
            process.kill()
        kept = saved.read_bytes()
        self.assertEqual(self.run_command("solve", "--checkpoint", saved).stdout, self.run_command("solve").stdout)
        self.assertTrue(saved.read_bytes().startswith(kept))
        self.assertIn(saved.read_bytes().count(b"\n"), (8101, 8102))

    def test_a_full_disk_leaves_a_good_checkpoint(self):
        def cap():
            resource.setrlimit(resource.RLIMIT_FSIZE, (20_000, 20_000))

        done = self.run_command("solve", "--checkpoint", "saved", preexec_fn=cap)
        self.assertEqual((done.returncode, "cannot write saved" in done.stderr), (3, True))
        self.assertEqual(self.run_command("solve", "--checkpoint", "saved").stdout, self.run_command("solve").stdout)

    def test_another_jobs_file_is_refused_and_kept(self):
        self.run_command("solve", "--checkpoint", "saved")
        kept = (self.folder / "saved").read_bytes()
        self.assert_refused(
            self.run_command("solve", "--checkpoint", "saved", "--seed", 2), "seed = 1, and this job has 2"
        )
        self.assert_refused(self.run_command("solve", "--checkpoint", "saved", "--shard", "1/2"), "is of shard 1/1")
        self.assert_refused(self.run_command("solve", "--checkpoint", "system"), "system: this is not a checkpoint")
        self.assertEqual((self.folder / "system").read_text(), DENSE)
        self.use(DENSE + " + 1e-50")
        self.assert_refused(
            self.run_command("solve", "--checkpoint", "saved"), "saved: this checkpoint is of another system"
        )
        self.assertEqual((self.folder / "saved").read_bytes(), kept)

    def test_a_checkpoint_of_version_1_opens_whole(self):
        self.use("x^2 + 4*y^2 = 4; 2*y^2 = x")
        saved = Path(shutil.copy(DATA / "checkpoint-v1.txt", self.folder))
        result = json.loads(self.run_command("solve", "--prove", "paths", "--checkpoint", saved).stdout)
        self.assertEqual((result["complete"], result["paths"]["proved"]), (True, 4))
        self.assertEqual(saved.read_bytes(), (DATA / "checkpoint-v1.txt").read_bytes())

    def test_a_checkpoint_brings_its_own_start_system(self):
        self.use("x^2 + 4*y^2 = 4; 2*y^2 = x")
        header, record, *_ = (DATA / "checkpoint-v1.txt").read_text().splitlines(keepends=True)
        (self.folder / "begun").write_text(header + record)
        for _ in range(2):
            paths = json.loads(self.run_command("solve", "--prove", "paths", "--checkpoint", "begun").stdout)["paths"]
            self.assertEqual((paths["proved"], paths["failed"]), (4, 0))
        self.assertEqual(self.run_command("merge", "--prove", "paths", "begun").returncode, 0)
        for old, new in [("[2, 2]", "[2, 3]"), ('"-985337/1048576", "-72087/262144"', '"0", "0"')]:
            (self.folder / "forged").write_text(header.replace(old, new))
            done = self.run_command("solve", "--prove", "paths", "--checkpoint", "forged")
            self.assert_refused(done, "another start system")

    def test_shards_merge_to_the_same_answer(self):
        for text in (SPARSE, DELICATE, DENSE):
            self.use(text)
            for k in (1, 2, 3):
                (self.folder / f"s{k}").unlink(missing_ok=True)
                done = self.run_command("solve", "--shard", f"{k}/3", "--checkpoint", f"s{k}")
                self.assertEqual((done.returncode, json.loads(done.stdout)["complete"]), (1, False))
            self.assertEqual(self.run_command("merge", "s3", "s1", "s2").stdout, self.run_command("solve").stdout)
        self.assertEqual(self.run_command("merge", "s1", "s2", "s3", "--certificate", "proof").returncode, 0)
        self.assertEqual(subprocess.run([COMMAND, "verify", self.folder / "proof"], capture_output=True).returncode, 0)
        self.assert_refused(self.run_command("merge", "s1", "s3"), "shard 2/3 is missing")
        self.assert_refused(self.run_command("merge", "s1", "s1", "s3"), "this is shard 1/3, as is s1")
        (self.folder / "s2").write_bytes((self.folder / "s2").read_bytes()[:-9])
        self.assert_refused(self.run_command("merge", "s1", "s2", "s3"), "s2: shard 2/3 lacks 1 path")
        for wrong in ("0/3", "4/3", "1", "1/", "/3", "1/3x"):
            self.assert_refused(self.run_command("solve", "--shard", wrong, "--checkpoint", "s"), "I from 1 to N")

    def test_streamed_roots_come_before_the_answer(self):
        lines = self.run_command("solve", "--stream").stdout.splitlines()
        result = json.loads("".join(lines[870:]))
        streamed = [json.loads(line) for line in lines[:870]]
        self.assertEqual([root["path"] for root in streamed], list(range(870)))
        self.assertCountEqual(
            [str(root["center"]) for root in streamed], [str(root["center"]) for root in result["roots"]]
        )

    def test_mpi_gives_the_same_answer_and_shares_checkpoints(self):
        program = COMMAND.with_name("surepath-mpi")
        if not program.exists() and "CI" not in os.environ:
            self.skipTest("surepath-mpi is not built")
        launcher = ["mpirun", "--allow-run-as-root", "--oversubscribe", "--mca", "btl", "self,vader", "-n", 3, program]
        expected = self.run_command("solve", "--prove", "paths", "--checkpoint", "saved").stdout
        whole = (self.folder / "saved").read_bytes()
        (self.folder / "saved").write_bytes(whole[: len(whole) // 3])
        done = self.run_command("solve", "--prove", "paths", "--checkpoint", "saved", launcher=launcher, timeout=120)
        self.assertEqual((done.returncode, done.stdout), (0, expected), done.stderr)
        self.assertLessEqual(set(whole.splitlines()), set((self.folder / "saved").read_bytes().splitlines()))
        self.use("x^2 + 4*y^2 = 4; 2*y^2 = x")
        (self.folder / "old").write_text("".join((DATA / "checkpoint-v1.txt").read_text().splitlines(True)[:2]))
        done = self.run_command("solve", "--prove", "paths", "--checkpoint", "old", launcher=launcher, timeout=120)
        self.assertEqual((done.returncode, done.stderr), (0, ""))
        self.assertEqual(json.loads(done.stdout)["paths"]["proved"], 4)
        self.use("x^2 +")
        done = self.run_command("solve", launcher=launcher, timeout=120)
        self.assertEqual((done.returncode, done.stderr.count("surepath: system:1:")), (2, 1))


if __name__ == "__main__":
    unittest.main()
