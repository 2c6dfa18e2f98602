"""Random problems with solutions that are known from mathematics, and that their case files do not give away."""
from random import Random
from typing import Callable

from . import cole_hopf, conduction, plane, riemann, transport, travelling_waves
from .problem import Problem
from .units import in_random_units

# Each family with its share. A new entry changes the problem of every seed.
FAMILIES: list[tuple[Callable[[Random], Problem], int]] = [
    (cole_hopf.periodic, 10),
    (cole_hopf.between_walls, 7),
    (cole_hopf.inviscid, 5),
    (travelling_waves.burgers_front, 6),
    (travelling_waves.reaction_front, 6),
    (travelling_waves.coupled_front, 2),
    (travelling_waves.soliton, 2),
    (transport.ogata_banks, 12),
    (transport.carried_profile, 7),
    (transport.signal, 3),
    (transport.acoustics, 3),
    (conduction.layered_wall, 12),
    (conduction.decay_chain, 4),
    (conduction.quenched_sphere, 2),
    (riemann.scalar_law, 7),
    (riemann.shallow_water, 4),
    (riemann.gas, 4),
    (plane.heated_plate, 2),
    (plane.drifting_modes, 1),
    (plane.oblique_front, 1),
]


def generate(seed: int) -> Problem:
    random = Random(seed)
    family = random.choices([family for family, _ in FAMILIES], [share for _, share in FAMILIES])[0]
    problem = family(random)
    problem.family = family.__name__
    return in_random_units(problem, random) if len(problem.domain) == 1 and random.random() < 0.25 else problem
