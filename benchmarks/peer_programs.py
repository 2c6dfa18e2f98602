"""The programs that Viscid is measured against, with the settings at which each is fastest within its error target."""
import os
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

SOURCES = Path(__file__).resolve().parent / "peers"
CHECK_POINTS = SOURCES / "workloads.csv"
PYTHON = "/usr/bin/python3"  # the one that Debian's packages belong to


@dataclass(frozen=True)
class Peer:
    name: str
    source: str
    settings: str


TUNED = {
    "front": [Peer("CVODE", "cvode_fd.c", "method=bdf order=12 cells=35 centre=1 width=0.04 tol=5e-7"),
              Peer("SciPy", "scipy_mol.py", "method=LSODA degree=23 centre=1 width=0.02 tol=1.5e-6")],
    "layer": [Peer("CVODE", "cvode_fd.c", "method=bdf order=6 cells=114 centre=1 width=8e-4 tol=1.5e-6"),
              Peer("SciPy", "scipy_mol.py", "method=LSODA degree=29 centre=1 width=5e-4 tol=5e-6")],
    "coupled": [Peer("CVODE", "cvode_fd.c", "method=bdf order=16 cells=85 centre=7 width=6 tol=7e-10"),
                Peer("SciPy", "scipy_mol.py", "method=LSODA degree=80 centre=6 width=3 tol=3e-9")],
    "plane": [Peer("FEniCSx", "fenicsx_plane.py",
                   "cell=triangle degree=4 cells=8 quadrature=8 steps=54 newton=1 refresh=54 lu=petsc")],
    "plane-large": [Peer("FEniCSx", "fenicsx_plane.py",
                         "cell=triangle degree=3 cells=64 quadrature=7 steps=54 newton=1 refresh=54 lu=petsc")],
    "throughput": [Peer("C Thomas", "throughput.c", "sweep=thomas"),
                   Peer("C two-ended", "throughput.c", "sweep=twisted")],
    "shock": [Peer("C", "shock.c", "")],
    "grid": [Peer("C", "grid.c", "")],
}
PACKAGES = {
    "cvode_fd.c": ["gcc", "libc6-dev", "libsundials-dev"],
    "grid.c": ["gcc", "libc6-dev"],
    "shock.c": ["gcc", "libc6-dev"],
    "throughput.c": ["gcc", "libc6-dev"],
    "scipy_mol.py": ["python3-scipy", "libopenblas0"],
    "fenicsx_plane.py": ["gcc", "python3-dev", "python3-dolfinx", "libopenblas0"],
}


def install(packages: list[str]) -> None:
    """Installs those of these Debian packages that are missing."""
    missing = [package for package in packages if subprocess.run(
        ["dpkg-query", "-W", "-f", "${db:Status-Status}", package], capture_output=True).stdout != b"installed"]
    if missing:
        environment = {**os.environ, "DEBIAN_FRONTEND": "noninteractive"}
        for arguments in (["update"], ["install", "-y", "--no-install-recommends", *missing]):
            subprocess.run(["apt-get", *arguments], env=environment, stdout=sys.stderr, check=True)


def run(peer: Peer, workload: str, build: Path, *more: str) -> tuple[float, float]:
    """Returns a peer's least time in seconds, and its largest error at the check points."""
    source = SOURCES / peer.source
    program = [PYTHON, str(source)]
    if source.suffix == ".c":
        program = [str(build / source.stem)]
        libraries = ["-lsundials_cvode", "-lm"] if "cvode" in source.stem else ["-lm"]
        subprocess.run(["gcc", "-O3", "-march=native", "-fopenmp-simd", "-o", program[0], str(source), *libraries],
                       check=True)
    # One process on one thread, with no MPI daemon; OpenBLAS picks its own kernels.
    environment = {name: value for name, value in os.environ.items() if not name.startswith("OPENBLAS")}
    environment.update(OMP_NUM_THREADS="1", OPENBLAS_NUM_THREADS="1", PYTHONDONTWRITEBYTECODE="1",
                       XDG_CACHE_HOME=str(build), TMPDIR=str(build), OMPI_MCA_ess_singleton_isolated="1",
                       OMPI_MCA_pml="ob1", OMPI_MCA_btl="self")
    reply = subprocess.run([*program, str(CHECK_POINTS), workload, *peer.settings.split(), *more], cwd=build,
                           env=environment, stdout=subprocess.PIPE, text=True, check=True).stdout
    seconds, error = map(float, reply.split(","))
    return seconds, error
