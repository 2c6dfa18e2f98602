"""The package against a real server, which the variable VISCID names. Expected values are closed forms."""
import multiprocessing
import os
import signal
import subprocess
import tempfile
import threading
import unittest
import warnings
from pathlib import Path

import numpy as np
import viscid
from viscid import _server

HEAT = {
    "problem": {"domain": [0, 1], "end": 0.5},
    "parameters": {"nu": 0.1},
    "field": {"u": {"diffusion": "nu", "exact": "exp(-nu*pi^2*t)*sin(pi*x)"}},
    "mesh": {"use": "uniform", "cells": 16},
    "space": {"use": "hybrid-fd"},
    "time": {"use": "bdf", "tolerance": 1e-9},
    "output": {"times": [0.25, 0.5], "points": np.linspace(0, 1, 5), "quantities": {"heat": "integral(u)"}},
}


def middle(nu):
    return viscid.run(HEAT, {"parameters.nu": nu})["u"][-1, 2]


def semi_discrete(nu, t, cells=16):
    """Three-point differences damp a sine at this rate."""
    return np.exp(-nu * t * (2 * cells * np.sin(np.pi / (2 * cells))) ** 2)


def server():
    return _server._server.process


class Commands(unittest.TestCase):
    def test_run_gives_arrays_by_time_and_point(self):
        result = viscid.run(HEAT, {"parameters.nu": np.float32(0.25), "output.fields": ["u", "u_exact", "u_error"]},
                            errors=True)
        np.testing.assert_array_equal(result.t, [0.25, 0.5])
        shape = np.sin(np.pi * result.x)
        np.testing.assert_allclose(result["u"], np.outer(semi_discrete(0.25, result.t), shape), atol=1e-7)
        np.testing.assert_allclose(result["u_exact"], np.outer(np.exp(-np.pi ** 2 * result.t / 4), shape), atol=1e-14)
        np.testing.assert_array_equal(result["u_error"], result["u"] - result["u_exact"])
        np.testing.assert_allclose(result.quantities["heat"], 2 / np.pi * result["u"][:, 2], rtol=4e-3)
        self.assertAlmostEqual(result.summary["errors"][-1]["nodal"], result["u_error"][-1, 2])

    def test_a_file_is_found_from_the_present_folder(self):
        middle(0.1)
        before = os.getcwd()
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "case.toml").write_text("[problem]\nuse = 'burgers-sine'\n[output]\ntimes = [0, 1]\n")
            os.chdir(folder)
            try:
                result = viscid.run(Path("case.toml"))
                self.assertIn("is valid", viscid.check("case.toml"))
                self.assertEqual(os.listdir(), ["case.toml"])
            finally:
                os.chdir(before)
        np.testing.assert_allclose(result["u"][0], np.sin(np.pi * result.x), atol=1e-6)

    def test_studies_give_their_columns(self):
        study = viscid.converge(HEAT, cells=np.array([8, 12, 20]), norm="nodal")
        errors = [semi_discrete(0.1, 0.5, cells) - np.exp(-0.05 * np.pi ** 2) for cells in (8, 12, 20)]
        np.testing.assert_allclose(study["nodal"], errors, rtol=1e-3)
        np.testing.assert_allclose(study["order"][1:], 2, atol=0.01)
        np.testing.assert_array_equal(study.errors["t"], [0.25, 0.5] * 3)
        swept = viscid.sweep({**HEAT, "sweep": {"parameters.nu": [0.1, 0.2]}})
        np.testing.assert_allclose(swept["max"], semi_discrete(swept["parameters.nu"], 0.5), atol=1e-7)
        methods = [{"name": "2"}, {"name": "4", "space": {"use": "central-fd"}}]
        with tempfile.TemporaryDirectory() as folder, warnings.catch_warnings():
            warnings.simplefilter("ignore", viscid.ViscidWarning)
            compared = viscid.compare({**HEAT, "method": methods}, levels=1, warm_up=0, out=folder)
            self.assertTrue(Path(folder, "report.html").exists())
        self.assertEqual(list(compared.values["method"]), ["2"] * 10 + ["4"] * 10)

    def test_bad_input_has_viscids_message(self):
        for call, message in [(lambda: viscid.run(HEAT, {"mesh.cels": 4}), "did you mean 'cells'"),
                              (lambda: viscid.run("missing.toml"), "cannot read the case file"),
                              (lambda: viscid.run(HEAT, {"parameters.nu": None}), "None"),
                              (lambda: viscid.run(HEAT, {"parameters.nu": np.nan}), "parameters.nu"),
                              (lambda: viscid.run(HEAT, {"field.u.initial": np.sin}), "formula as a string"),
                              (lambda: viscid.converge(HEAT, cell=3), "--cell")]:
            with self.assertRaisesRegex(viscid.InputError, message):
                call()

    def test_a_flag_that_a_call_cannot_take_is_refused(self):
        with self.assertRaisesRegex(viscid.InputError, "VISCID_PLUGINS"):
            viscid.converge(HEAT, plugins="Scheme.java")
        with self.assertRaisesRegex(viscid.InputError, "overrides"):
            viscid.converge(HEAT, set="mesh.cells=8")

    def test_a_failure_keeps_what_was_reached(self):
        blow_up = {"problem": {"domain": [0, 1], "end": 2, "periodic": True}, "output": {"times": [0.5, 2]},
                   "field": {"u": {"diffusion": 1, "source": "u^2", "initial": 1}},
                   **{table: HEAT[table] for table in ("mesh", "space", "time")}}
        with self.assertRaisesRegex(viscid.SolveError, "the run failed") as caught:
            viscid.run(blow_up)
        np.testing.assert_allclose(caught.exception.result["u"], np.full((1, 17), 2), rtol=1e-6)

    def test_a_warning_points_at_the_call(self):
        with self.assertWarnsRegex(viscid.ViscidWarning, "contradict") as caught:
            viscid.run(HEAT, {"field.u": {"diffusion": "nu", "initial": 1, "boundary": {"all": {"value": 0}}}})
        self.assertEqual(caught.filename, __file__)


class Server(unittest.TestCase):
    def test_one_that_died_is_started_again(self):
        middle(0.1)
        server().kill()
        self.assertAlmostEqual(middle(0.2), semi_discrete(0.2, 0.5), 6)

    def test_ctrl_c_stops_a_run(self):
        middle(0.1)
        first = server()
        # A process that was started in the background ignores the signal.
        signal.signal(signal.SIGINT, signal.default_int_handler)
        threading.Timer(0.5, os.kill, [os.getpid(), signal.SIGINT]).start()
        with self.assertRaises(KeyboardInterrupt):
            viscid.run(HEAT, {"time": {"use": "crank-nicolson", "dt": 1e-8}})
        self.assertIsNotNone(first.poll())
        self.assertAlmostEqual(middle(0.2), semi_discrete(0.2, 0.5), 6)

    def test_forked_workers_have_their_own(self):
        middle(0.1)
        with multiprocessing.get_context("fork").Pool(2) as pool:
            np.testing.assert_allclose(pool.map(middle, [0.2, 0.3]), semi_discrete(np.array([0.2, 0.3]), 0.5), 1e-6)
        self.assertAlmostEqual(middle(0.1), semi_discrete(0.1, 0.5), 6)

    def test_its_memory_does_not_grow(self):
        def resident_after(first, last):
            for call in range(first, last):
                viscid.run(HEAT, {"parameters.nu": 0.1 + 1e-6 * call, "time.tolerance": 1e-3})
            return int(subprocess.check_output(["ps", "-o", "rss=", "-p", str(server().pid)]))

        # Until then the compiler's memory still grows.
        warm = resident_after(0, 3000)
        self.assertLess(resident_after(3000, 13000), 1.25 * warm)
