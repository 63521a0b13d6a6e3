"""The modules of saddlekit.torch on a fixed stream of batches, whose states tests/stored keeps."""

import copy

import torch

import saddlekit.torch as st


def modules():
    limits = st.Limits({"gap": 0.05, "sizes": [0.1, 0.2]}, equal={"mean": 0.5})
    best = st.BestFeasible(torch.nn.Linear(2, 1), limits)
    return {"worst group": st.WorstGroupLoss(3), "limits": limits, "best": best}


def step(parts, number):
    """Both losses on the batch with this number."""
    scores, groups = torch.sin(number + torch.arange(12.0)), torch.arange(12) % 3
    scores.requires_grad_()
    values = {
        "gap": st.demographic_parity(scores, groups, 3),
        "sizes": scores[:2].abs(),
        "mean": scores.mean(),
    }
    losses = scores.square()
    parts["best"].update(losses.mean(), values)
    found = parts["worst group"](losses, groups), parts["limits"](losses.mean(), values)
    return torch.stack(found).detach()


def trained():
    """Their states after 20 steps, and the losses of the 5 steps that follow."""
    parts = modules()
    for number in range(20):
        step(parts, number)
    states = copy.deepcopy({name: part.state_dict() for name, part in parts.items()})
    return {"states": states, "losses": torch.stack([step(parts, n) for n in range(20, 25)])}
