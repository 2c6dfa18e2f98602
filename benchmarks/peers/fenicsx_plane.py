"""plane: continuous Lagrange elements in FEniCSx, Crank-Nicolson, Newton with a lagged sparse LU.

Settings: cell=triangle|quadrilateral degree cells (per side) quadrature (degree) steps
newton (iterations a step, from a quadratic extrapolation) refresh (steps between factorisations)
lu (PETSc solver package). The first two steps have less history and iterate twice more.
"""
import logging

import numpy as np
import ufl
from dolfinx import fem, geometry, jit, mesh
from mpi4py import MPI
from petsc4py import PETSc

from bench import Array, Value, report, untimed

RE = 100.0
JIT = {"cffi_extra_compile_args": ["-O3", "-march=native", "-ffast-math", "-g0"]}
jit.ffcx_jit = untimed(jit.ffcx_jit)  # leaves out even the look-up of cached kernels
logging.disable(logging.INFO)


def exact(x: Array, t: float) -> Array:
    bump = 0.25 / (1 + np.exp(RE * (4 * x[:, 1] - 4 * x[:, 0] - t) / 32))
    return np.column_stack([0.75 - bump, 0.75 + bump]).ravel()


def solve(workload: str, cell: str, lu: str, **counts: str) -> Value:
    degree, cells, quadrature, steps, newton, refresh = (
        int(counts[name]) for name in ("degree", "cells", "quadrature", "steps", "newton", "refresh"))
    square = mesh.create_unit_square(MPI.COMM_SELF, cells, cells, getattr(mesh.CellType, cell))
    space = fem.VectorFunctionSpace(square, ("Lagrange", degree))
    points = space.tabulate_dof_coordinates()
    wall = np.flatnonzero(np.abs(points[:, :2] - 0.5).max(axis=1) > 0.5 - 1e-12).astype(np.int32)
    wall_points, wall_dofs = points[wall], np.column_stack([2 * wall, 2 * wall + 1]).ravel()
    fixed = [fem.dirichletbc(np.zeros(2), wall, space)]

    new, old, test = fem.Function(space), fem.Function(space), ufl.TestFunction(space)
    dt = fem.Constant(square, 1 / steps)
    transport = (ufl.grad(new) * new + ufl.grad(old) * old) / 2
    weak = (ufl.inner((new - old) / dt + transport, test)
            + ufl.inner(ufl.grad(new + old), ufl.grad(test)) / (2 * RE)) * ufl.dx(degree=quadrature)
    residual = fem.form(weak, jit_params=JIT)
    jacobian = fem.form(ufl.derivative(weak, new), jit_params=JIT)

    matrix = fem.petsc.create_matrix(jacobian)
    correction, load = matrix.createVecs()
    factors = PETSc.PC().create(MPI.COMM_SELF)
    factors.setType("lu")
    factors.setFactorSolverType(lu)
    factors.setOperators(matrix)

    u = new.x.array
    u[:] = exact(points, 0)
    history: list[Array] = []
    for step in range(steps):
        old.x.array[:] = u
        history = [u.copy()] + history[:2]
        if step > 1:
            u[:] = 3 * (history[0] - history[1]) + history[2]
        u[wall_dofs] = exact(wall_points, (step + 1) / steps)
        if step % refresh == 0:
            matrix.zeroEntries()
            fem.petsc.assemble_matrix(matrix, jacobian, bcs=fixed)
            matrix.assemble()
            factors.setUp()
        for _ in range(newton + 2 * (step < 2)):
            load.set(0)
            fem.assemble_vector(load.array, residual)
            load.array[wall_dofs] = 0
            factors.apply(load, correction)
            u -= correction.array_r

    def value(field: int, x: float, y: float) -> float:
        point = np.array([[x, y, 0]])
        near = geometry.compute_collisions(geometry.BoundingBoxTree(square, 2, padding=1e-9), point)
        return float(new.eval(point, geometry.compute_colliding_cells(square, near, point).links(0)[:1])[field])

    return value


if __name__ == "__main__":
    report(solve)
