"""Muon (Jordan et al. 2024): momentum whose steps are made nearly orthogonal.

PyTorch has one, but it works in bfloat16, which is very slow on processors that lack it.
"""

from collections.abc import Iterable

import torch
from torch import Tensor

MOMENTUM = 0.95
QUINTIC = (3.4445, -4.775, 2.0315)
"""Applied a few times, this odd polynomial takes every singular value to about one."""


def orthogonal(matrix: Tensor) -> Tensor:
    """By the Newton-Schulz iteration. The matrix is at least as tall as it is wide."""
    first, third, fifth = QUINTIC
    x = matrix / (matrix.norm() + 1e-7)
    for _ in range(5):
        gram = x.T @ x
        x = x.addmm(x, gram.addmm(gram, gram, beta=third, alpha=fifth), beta=first)
    return x


class Muon(torch.optim.Optimizer):
    """Its steps are about as large as AdamW's at the same rate (Liu et al. 2025)."""

    def __init__(self, matrices: Iterable[Tensor], lr: float, weight_decay: float) -> None:
        super().__init__(matrices, {"lr": lr, "weight_decay": weight_decay})

    @torch.no_grad()
    def step(self) -> None:
        for group in self.param_groups:
            for matrix in group["params"]:
                mean = self.state[matrix].setdefault("mean", torch.zeros_like(matrix))
                mean.lerp_(matrix.grad, 1 - MOMENTUM)
                direction = orthogonal(matrix.grad.lerp(mean, MOMENTUM))
                matrix.mul_(1 - group["lr"] * group["weight_decay"])
                matrix.sub_(direction, alpha=0.2 * group["lr"] * len(matrix) ** 0.5)
