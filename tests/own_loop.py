"""One short training loop for each module of saddlekit.torch. As a script it is one rank of two."""

import sys

import torch
from torch import distributed as dist
from torch import nn

import saddlekit.torch as st


def _limited(limits, losses, logits, labels, groups):
    values = {
        "size": logits.square().mean(0),
        "odds": st.equalized_odds(logits, labels, groups, 3),
        "false": st.false_discovery_rate(logits, labels),
    }
    return limits(losses.mean(), values)


def _robust(uncertainty, **setting):
    return lambda: st.RobustLoss(uncertainty, **setting), lambda own, losses, *_: own(losses)


# Each builds a module, and says how to call it.
CASES = {
    "groups": (
        lambda **options: st.WorstGroupLoss(3, **options),
        lambda own, losses, *rest: own(losses, rest[-1]),
    ),
    "limits": (
        lambda **options: st.Limits({"odds": 0.05, "false": 0.2}, equal={"size": 0.1}, **options),
        _limited,
    ),
    "cvar": _robust("cvar", tail=0.2),
    "chi2 radius": _robust("chi2"),
    "kl radius": _robust("kl"),
    "chi2 penalty": _robust("chi2", penalty=0.5),
    "kl penalty": _robust("kl", penalty=0.5),
}


class Model(nn.Module):
    def __init__(self, case, **options):
        super().__init__()
        torch.manual_seed(0)
        self.network, self.own, self.call = (
            nn.Linear(4, 2),
            CASES[case][0](**options),
            CASES[case][1],
        )

    def forward(self, inputs, labels, groups):
        logits = self.network(inputs)
        losses = nn.functional.cross_entropy(logits, labels, reduction="none")
        return self.call(self.own, losses, logits, labels, groups)


def batch(step, dtype=torch.float32):
    """Group 2 is rare, and only ever in the last rows."""
    inputs = torch.randn(24, 4, generator=torch.Generator().manual_seed(step), dtype=dtype)
    groups = (inputs[:, 0] > 0).long()
    groups[-1] = 2 if step % 3 == 2 else 0
    return inputs, (inputs[:, :2].sum(1) > 0).long(), groups


def train(model, steps, rows=slice(None), dtype=torch.float32):
    losses = []
    for step in steps:
        model.zero_grad()
        losses.append(model(*(part[rows] for part in batch(step, dtype))))
        losses[-1].backward()
        for weights in model.parameters():
            weights.data -= 0.1 * weights.grad
    return torch.stack(losses).detach()


if __name__ == "__main__":
    rank, folder = int(sys.argv[1]), sys.argv[2]
    dist.init_process_group("gloo", f"file://{folder}/meeting", rank=rank, world_size=2)
    found = {}
    for case in CASES:
        model = Model(case).double()
        if rank:  # Only the first rank's state counts, as when it alone has loaded a checkpoint.
            getattr(model.own, "state", torch.zeros(1)).add_(0.25)
        cut = 12 if case == "limits" else 9  # a mean that the user takes needs equal shares
        rows = slice(cut, None) if rank else slice(cut)
        losses = train(nn.parallel.DistributedDataParallel(model), range(12), rows, torch.float64)
        if not rank:
            model.eval()(*batch(0, torch.float64))  # one rank may validate alone
        found[case] = model.state_dict(), losses
    torch.save(found, f"{folder}/{rank}.pt")
    dist.destroy_process_group()
