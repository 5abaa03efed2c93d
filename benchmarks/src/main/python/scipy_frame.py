"""The frame of `gusset generate frame`, analysed as a SciPy user would: eight cubic elements a member.

    scipy_frame.py BAYS buckling|vibration|second_order

Prints the buckling factors, the frequencies, or the sway of the top left node.
"""
import sys

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.linalg import LinearOperator, eigsh, splu

PIECES = 8
WIDTH, HEIGHT, LOAD, E, DENSITY = 6.0, 3.5, 20.0, 200e6, 7.85
# The axial forces of second order have settled when they change by this part of the largest.
SETTLED = 1e-7
# An eigenvalue's error is about the square of this residual, and so well below the mesh's.
RESIDUAL = 1e-6


def i_section(b, h, tf, tw):
    web = h - 2 * tf
    return b * h - (b - tw) * web, (b * h**3 - (b - tw) * web**3) / 12


bays, analysis = int(sys.argv[1]), sys.argv[2]
grid = np.arange((bays + 1) ** 2).reshape(bays + 1, bays + 1)
starts = np.concatenate([grid[:-1].ravel(), grid[1:, :-1].ravel()])
ends = np.concatenate([grid[1:].ravel(), grid[1:, 1:].ravel()])
inner = grid.size + np.arange(len(starts) * (PIECES - 1)).reshape(-1, PIECES - 1)
chains = np.column_stack([starts, inner, ends])
nodes = np.column_stack([chains[:, :-1].ravel(), chains[:, 1:].ravel()])
# Nodes of the lowest row are fixed, so their DOFs come out negative and are dropped.
dofs = (3 * (nodes - bays - 1)[:, :, None] + np.arange(3)).reshape(-1, 6).astype(np.int32)
size = dofs.max() + 1
kind = (np.arange(len(nodes)) >= PIECES * bays * (bays + 1)).astype(int)


def matrices(area, inertia, length, cos, sin):
    """One element's stiffness, geometric stiffness for a unit tension, mass, and axial force from its displacements."""
    turn = np.kron(np.eye(2), [[cos, sin, 0], [-sin, cos, 0], [0, 0, 1]])
    along, across = turn[[0, 3]], turn[[1, 2, 4, 5]] * np.array([1, length, 1, length])[:, None]
    bending = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]]) * E * inertia / length**3
    geometric = np.array([[36, 3, -36, 3], [3, 4, -3, -1], [-36, -3, 36, -3], [3, -1, -3, 4]]) / (30 * length)
    inertial = np.array([[156, 22, 54, -13], [22, 4, 13, -3], [54, 13, 156, -22], [-13, -3, -22, 4]]) / 420
    stretch = along[1] - along[0]
    return (
        np.outer(stretch, stretch) * E * area / length + across.T @ bending @ across,
        across.T @ geometric @ across,
        DENSITY * area * length * (along.T @ np.array([[2, 1], [1, 2]]) @ along / 6 + across.T @ inertial @ across),
        stretch * E * area / length,
    )


column = matrices(*i_section(0.3, 0.3, 0.019, 0.011), HEIGHT / PIECES, 0, 1)
beam = matrices(*i_section(0.18, 0.4, 0.014, 0.009), WIDTH / PIECES, 1, 0)
stiffness, geometric, mass, axial = (np.array(pair) for pair in zip(column, beam))


def assemble(blocks):
    rows, columns = np.repeat(dofs, 6, axis=1).ravel(), np.tile(dofs, 6).ravel()
    kept = (rows >= 0) & (columns >= 0) & (blocks.ravel() != 0)
    return coo_matrix((blocks.ravel()[kept], (rows[kept], columns[kept])), (size, size)).tocsc()


def factor(matrix):
    return splu(matrix, permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True})


def axial_forces(displacements):
    return (axial[kind] * np.where(dofs >= 0, displacements[dofs], 0)).sum(axis=1)


def geometric_stiffness(forces):
    return assemble(geometric[kind] * forces[:, None, None])


piece = WIDTH / PIECES
on_beam = -LOAD * piece * np.array([0, 1 / 2, piece / 12, 0, 1 / 2, -piece / 12])
loads = np.bincount(dofs[kind == 1].ravel(), np.tile(on_beam, kind.sum()), size)
left = 3 * (grid[1:, 0] - bays - 1)
loads[left] += LOAD

K = assemble(stiffness[kind])
lu = factor(K)
u = lu.solve(loads)
inverse = LinearOperator(K.shape, lu.solve, dtype=float)
if analysis == "buckling":
    found = 1 / eigsh(-geometric_stiffness(axial_forces(u)), 3, K, Minv=inverse, which="LA", tol=RESIDUAL)[0]
elif analysis == "vibration":
    found = np.sqrt(eigsh(K, 10, assemble(mass[kind]), sigma=0, OPinv=inverse, tol=RESIDUAL)[0]) / (2 * np.pi)
else:
    before, forces = 0, axial_forces(u)
    while np.abs(forces - before).max() > SETTLED * np.abs(forces).max():
        u = factor(K + geometric_stiffness(forces)).solve(loads)
        before, forces = forces, axial_forces(u)
    found = [u[left[-1]]]
print(*sorted(found))
