"""As PyTorch users work: their own loop, their own Dataset, dropout, and groups."""

import random
import signal
import subprocess
import sys
import tracemalloc

import numpy as np
import pytest
import torch
from numpy.testing import assert_allclose, assert_array_equal
from sklearn.datasets import load_digits
from torch import nn

import saddlekit as sk
import samples
from saddlekit.algorithms.oracle import Oracle

pytestmark = pytest.mark.filterwarnings("ignore::saddlekit.ConvergenceWarning")

INPUTS = torch.randn(90, 3, generator=torch.Generator().manual_seed(0))
LABELS = (INPUTS[:, 0] * INPUTS[:, 1] > 0).long()
GROUPS = np.array(["b"] * 80 + ["a"] * 10)


def losses(network, inputs, labels):
    return nn.functional.cross_entropy(network(inputs), labels, reduction="none")


def module(*layers):
    torch.manual_seed(0)
    return nn.Sequential(nn.Linear(3, 16), nn.Tanh(), *layers, nn.Linear(16, 2))


def posed(data=(INPUTS, LABELS), loss=losses, network=None, **options):
    return sk.WorstGroup(network or module(), loss, data, GROUPS, **options)


class Items(torch.utils.data.Dataset):
    def __init__(self, item, size=90):
        self.item, self.size, self.reads = item, size, 0

    def __len__(self):
        return self.size

    def __getitem__(self, at):
        self.reads += 1
        return self.item(at)


@pytest.mark.parametrize("algorithm", [sk.PVRSGDA(), samples.algorithm("vragda"), sk.Multipliers()])
def test_iterating_gives_the_rows_and_the_end_of_a_solve(algorithm):
    options = {"epochs": 40, "record_every": 4}
    points = list(sk.iterate(samples.logistic(), algorithm, **options))
    result = sk.solve(samples.logistic(), algorithm, **options)
    assert [point.status for point in points] == ["running"] * (len(points) - 1) + [result.status]
    assert [point.iteration for point in points] == result.history["iteration"].tolist()[1:]
    objectives = [samples.logistic().worst_case(point.x) for point in points]
    assert_allclose(objectives, result.history["objective"][1:])
    assert_array_equal(points[-1].x, result.x)


def test_the_users_loop_is_their_own_and_leaving_it_keeps_a_checkpoint(tmp_path):
    problem, algorithm = samples.logistic(), samples.algorithm("zerosarah")
    options = {"iterations": 50, "checkpoint": tmp_path / "c"}
    for point in sk.iterate(problem, algorithm, **options):
        assert signal.getsignal(signal.SIGINT) is signal.default_int_handler
        assert np.geterr()["over"] == "warn"
        point.x[:] = 0
        if point.iteration == 7:
            break
    resumed = list(sk.iterate(problem, algorithm, resume=True, **options))
    assert resumed[0].iteration == 8
    assert_array_equal(resumed[-1].x, sk.solve(problem, algorithm, iterations=50).x)
    with pytest.raises(ValueError, match="epochs must be"):
        sk.iterate(problem, epochs=-1)


def test_the_objective_is_the_worst_groups_loss():
    problem = posed(shared=lambda network: network[0].bias.square().sum())
    x, network = problem.start()[0], module()
    each, shared = losses(network, INPUTS, LABELS), network[0].bias.square().sum().item()
    means = [each[80:].mean().item() + shared, each[:80].mean().item() + shared]
    assert problem.groups.tolist() == ["a", "b"]
    assert_allclose([problem.loss(x, y, problem.all_samples) for y in np.eye(2)], means, 1e-6)
    assert problem.worst_case(x) == pytest.approx(max(means))
    assert sk.check_gradient(problem) < 1e-2


@pytest.mark.parametrize("name", ["pvr", "zerosarah"])
def test_a_dataset_gives_the_iterates_of_tensors(name):
    def by_key(network, batch):
        return losses(network, batch["inputs"], batch["labels"])

    def stacked(indices):
        return INPUTS[indices], LABELS[indices]

    problems = [
        posed(Items(lambda at: (INPUTS[at].double().numpy(), int(LABELS[at])))),
        posed(Items(lambda at: {"inputs": INPUTS[at], "labels": LABELS[at]}), by_key),
        posed(Items(int), collate_fn=stacked),
    ]
    expected = sk.solve(posed(), samples.algorithm(name), iterations=5).x
    for problem in problems:
        assert_allclose(sk.solve(problem, samples.algorithm(name), iterations=5).x, expected, 1e-6)


def test_a_full_gradient_holds_a_small_part_of_a_dataset():
    data = Items(lambda at: (np.full(2**18, at % 2, np.float32), at % 2), size=400)  # 420 MB

    def loss(network, inputs, labels):
        return losses(network, inputs[:, :3], labels)

    problem = sk.WorstGroup(module(), loss, data, np.arange(400) % 2)
    data.reads = 0
    tracemalloc.start()
    problem.gradient_at(sk.Pair(*problem.start()))
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert data.reads == 400 and peak < 50e6


NOISY = {
    "dropout": lambda: posed(network=module(nn.Dropout(0.3))),
    "torch": lambda: posed(Items(lambda at: (INPUTS[at] + torch.randn(3), LABELS[at]))),
    "numpy": lambda: posed(Items(lambda at: (INPUTS[at] + np.random.rand(), LABELS[at]))),  # noqa: NPY002
    "random": lambda: posed(Items(lambda at: (INPUTS[at] + random.random(), LABELS[at]))),
}


@pytest.mark.parametrize("kind", NOISY)
def test_noise_is_shared_by_a_difference_and_new_for_each_pass(kind):
    problem = NOISY[kind]()
    oracle, point = Oracle(problem, 0), sk.Pair(*problem.start())
    before = torch.get_rng_state()
    difference, first, second = (oracle.zeros() for _ in range(3))
    batch = oracle.sample(9)
    oracle.add_difference(point, point, batch, difference)
    assert_allclose(difference.x, 0, atol=1e-7)
    assert_array_equal(*(oracle.sample_gradients(point, batch) for _ in range(2)))
    oracle.full_gradient(point, first)
    oracle.full_gradient(point, second)
    assert not np.allclose(first.x, second.x)
    assert torch.equal(before, torch.get_rng_state())
    with pytest.raises(ValueError, match="needs a loss without noise"):
        sk.solve(problem, sk.Multipliers())


@pytest.mark.parametrize("algorithm", [sk.PVRSGDA(), sk.ZeroSarahSGDA()])
def test_a_run_with_dropout_resumes_exactly(algorithm, tmp_path):
    problem = NOISY["dropout"]()
    sk.solve(problem, algorithm, iterations=6, checkpoint=tmp_path / "c")
    resumed = sk.solve(problem, algorithm, iterations=12, checkpoint=tmp_path / "c", resume=True)
    assert_array_equal(resumed.x, sk.solve(NOISY["dropout"](), algorithm, iterations=12).x)


@pytest.mark.parametrize("algorithm", [sk.StocGDA, sk.VRAGDA, sk.SAPDPlus, sk.Catalyst, sk.SREDA])
def test_any_algorithm_takes_scaled_steps_in_any_units_of_the_loss(algorithm):
    first, second = (
        sk.solve(posed(loss=lambda *a, u=unit: u * losses(*a)), algorithm(), iterations=60)
        for unit in (1, 2.0**-20)
    )
    assert_allclose(first.x, second.x, atol=1e-5)
    assert first.history["objective"].iloc[-1] < first.history["objective"].iloc[0]


def test_a_convolutional_network_learns_its_worst_class_and_frozen_weights_stay():
    inputs, labels = map(torch.tensor, load_digits(return_X_y=True))
    inputs, labels = inputs[:600].float().view(-1, 1, 8, 8) / 16, labels[:600]
    torch.manual_seed(0)
    network = nn.Sequential(nn.Conv2d(1, 6, 3), nn.ReLU(), nn.Flatten(), nn.Linear(216, 10))
    network[0].bias.requires_grad_(False)
    problem = sk.WorstGroup(network, losses, (inputs, labels), labels)
    result = sk.solve(problem, epochs=60, record_every=60)
    trained = problem.module(result.x)
    right = (trained(inputs).argmax(1) == labels).float()
    assert (labels.bincount(right) / labels.bincount()).min() > 0.85
    assert isinstance(result.algorithm, sk.PVRSGDA) and "went back" not in result.message
    assert torch.equal(trained[0].bias, network[0].bias)


def test_a_multiplier_holds_a_network_with_dropout_to_its_constraint():
    def loss(network, y, inputs):
        outputs = network(inputs)[:, 0]
        return (outputs - 2) ** 2 + y[0] * (outputs - 1)

    network = module(nn.Dropout(0.05))
    problem = sk.TorchProblem(network, torch.zeros(1), loss, INPUTS, y_set=sk.sets.NonNegative())
    result = sk.solve(problem, iterations=1200, record_every=1e9)
    mean = problem.unpack(result.x, result.y)[0].eval()(INPUTS)[:, 0].mean().item()
    assert (mean, result.y[0]) == pytest.approx((1, 2), rel=0.15)


@pytest.mark.parametrize(
    ("pose", "message"),
    [
        (lambda: posed((INPUTS[1:], LABELS[1:])), "90 labels for 89 samples"),
        (lambda: sk.WorstGroup(module(), losses, INPUTS, [None] * 90), "none missing"),
        (lambda: posed(loss=lambda *a: losses(*a).mean()), "one value per sample"),
        (lambda: posed(torch.utils.data.DataLoader(INPUTS)), "pass its .dataset"),
        (lambda: posed(iter(INPUTS)), "map-style Dataset"),
        (lambda: posed(pace=0), "pace must be"),
        (lambda: posed(network=nn.PReLU(), pace=2), "a module with weight matrices"),
    ],
)
def test_mistakes_are_named(pose, message):
    with pytest.raises(ValueError, match=message):
        pose()


def test_adam_like_steps_go_on_from_an_earlier_result():
    problem, algorithm = posed(), sk.SmoothedGDA()
    later = sk.solve(problem, algorithm, epochs=10, start=sk.solve(problem, algorithm, epochs=30))
    assert_allclose(later.x, sk.solve(problem, algorithm, epochs=40).x, atol=1e-6)


def test_pace_multiplies_the_adam_like_rate():
    """Ten steps on the full gradient, beside the rule written out in PyTorch."""
    network = module().double()
    problem = sk.WorstGroup(network, losses, (INPUTS.double(), LABELS), np.zeros(90), pace=0.5)
    parts = list(network.parameters())
    means, squares = ([torch.zeros_like(part) for part in parts] for _ in range(2))
    for t in range(1, 11):
        slopes = torch.autograd.grad(losses(network, INPUTS.double(), LABELS).mean(), parts)
        for k, fan_in in enumerate([3, 3, 16, 16]):
            means[k] = 0.7 * means[k] + 0.3 * slopes[k]
            squares[k] += slopes[k] ** 2
            rate = 0.5 * 0.08 * (t / 20) / (1 + t / 200) ** 0.5 / (3 * fan_in) ** 0.5
            parts[k].data -= rate * (means[k] / (squares[k] / t).sqrt()).clamp(-1, 1)
    result = sk.solve(problem, sk.SmoothedGDA(), iterations=10)
    assert_allclose(result.x, nn.utils.parameters_to_vector(parts).detach(), atol=1e-4)


def test_wide_and_deep_networks_take_shorter_steps():
    def last_size(*widths):
        layers = [nn.Linear(a, b) for a, b in zip((3, *widths), (*widths, 2), strict=True)]
        return posed(network=nn.Sequential(*layers)).weight_sizes()[-1][1]

    assert last_size(1024) == pytest.approx(last_size(256) / 4)
    assert last_size(*[8] * 31) == pytest.approx(last_size(*[8] * 15) / 2)


@pytest.mark.parametrize("algorithm", [sk.PVRSGDA(), sk.ZeroSarahSGDA()])
def test_a_network_trains_in_its_own_precision_and_within_its_count(algorithm):
    data = Items(lambda at: (INPUTS[at], LABELS[at]))
    result = sk.solve(posed(data, network=module(nn.ReLU())), algorithm, epochs=150)
    assert result.x.dtype == np.float32
    assert result.history["objective"].iloc[-1] < 0.2
    if isinstance(algorithm, sk.ZeroSarahSGDA):
        last = result.history.iloc[-1]
        assert last["oracle_calls"] == last["iteration"] * result.algorithm.batch_size


class Tokens(nn.Module):
    def __init__(self):
        super().__init__()
        self.table = nn.Embedding(2, 3, sparse=True)

    def forward(self, inputs):
        return inputs + self.table((inputs[:, 2] > 0).long())


@pytest.mark.filterwarnings("error::saddlekit.ConvergenceWarning")
@pytest.mark.parametrize(
    "network",
    [
        lambda: module().bfloat16(),
        lambda: nn.Sequential(Tokens(), module(nn.ReLU())),
        lambda: module(nn.utils.parametrizations.spectral_norm(nn.Linear(16, 16)), nn.ReLU()),
    ],
    ids=["bfloat16", "sparse gradients", "spectral norm"],
)
def test_unusual_modules_train_without_a_false_alarm(network):
    torch.manual_seed(0)
    problem = posed(network=network())
    result = sk.solve(problem, epochs=100)
    trained = problem.module(result.x).eval()
    each = losses(trained, INPUTS.to(next(trained.parameters())), LABELS).double()
    worst = max(each[:80].mean().item(), each[80:].mean().item())
    assert result.history["objective"].iloc[-1] == pytest.approx(worst, rel=2e-2)
    assert worst < 0.4


def test_a_pace_that_wrecks_a_network_warns():
    with pytest.warns(sk.ConvergenceWarning, match=r"objective rose.*lower `pace`"):
        sk.solve(posed(network=module(nn.ReLU()), pace=1e4), epochs=10)


def test_a_run_that_gives_back_its_gain_warns():
    class Slipping(sk.SmoothedGDA):
        def step(self, state, oracle):
            super().step(state, oracle)
            if state.iteration == 199:
                state.now.x[-34:] *= 0.02  # the last layer

    with pytest.warns(sk.ConvergenceWarning, match="rose again"):
        sk.solve(posed(), Slipping(), iterations=200)


def test_stored_gradients_that_cannot_fit_are_refused_before_any_is_taken():
    data = Items(lambda at: (INPUTS[at % 90], LABELS[at % 90]), size=10**7)
    network = nn.Sequential(nn.Linear(3, 2**18), nn.Linear(2**18, 2))
    problem = sk.WorstGroup(network, losses, data, np.zeros(10**7, np.int8))
    data.reads = 0
    with pytest.raises(ValueError, match=r"stores a gradient for every sample.*PVRSGDA"):
        sk.solve(problem, sk.ZeroSarahSGDA())
    assert data.reads == 0


def test_a_batch_is_read_in_blocks_and_gives_the_same():
    sizes = []

    def collate(items):
        sizes.append(len(items))
        return torch.utils.data.default_collate(items)

    data = torch.utils.data.TensorDataset(INPUTS, LABELS)
    whole, parted = posed(), posed(data, collate_fn=collate)
    parted.pass_block, point, batch = 8, whole.start(), np.arange(3, 80)
    sizes.clear()
    assert parted.loss(*point, batch) == pytest.approx(whole.loss(*point, batch), rel=1e-6)
    assert_allclose(parted.gradient(*point, batch)[0], whole.gradient(*point, batch)[0], atol=1e-6)
    assert max(sizes) == 8


ON_DISK = """
import resource, sys
import numpy as np, psutil, torch
import saddlekit as sk

class OnDisk(torch.utils.data.Dataset):
    def __len__(self):
        return 1000

    def __getitem__(self, at):
        return np.fromfile(sys.argv[1], np.float32, 2**18, offset=at * 2**20), at % 2

def loss(network, rows, labels):
    return torch.nn.functional.cross_entropy(network(rows[:, :2]), labels, reduction="none")

def trained(data):
    network = torch.nn.Sequential(torch.nn.Linear(2, 8), torch.nn.ReLU(), torch.nn.Linear(8, 2))
    problem = sk.WorstGroup(network, loss, data, np.arange(len(data)) % 2)
    return sk.solve(problem, sk.PVRSGDA(batch_size=8), iterations=60, record_every=1e9)

torch.manual_seed(0)
torch.set_num_threads(1)
trained(torch.utils.data.Subset(OnDisk(), range(8)))  # loads the libraries
cap = psutil.Process().memory_info().vms + 400 * 2**20
resource.setrlimit(resource.RLIMIT_AS, (cap, cap))
try:
    np.fromfile(sys.argv[1], np.float32)
except MemoryError:
    print(trained(OnDisk()).history["objective"].iloc[-1])
"""


@pytest.mark.release
def test_a_dataset_on_disk_trains_under_a_memory_cap_smaller_than_it(tmp_path):
    with (tmp_path / "rows").open("wb") as stream:
        stream.truncate(1000 * 2**20)
        for at in range(1000):
            stream.seek(at * 2**20)
            stream.write(np.float32(at % 2 - 0.5).tobytes())
    command = [sys.executable, "-c", ON_DISK, tmp_path / "rows"]
    assert float(subprocess.run(command, capture_output=True, check=True).stdout) < 0.2
