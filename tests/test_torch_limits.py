"""Limits, beside known multipliers and fairlearn's rates."""

import warnings

import numpy as np
import pytest
import torch
from fairlearn import metrics
from numpy.testing import assert_allclose
from sklearn.metrics import precision_score
from torch import nn

import saddlekit as sk
import saddlekit.torch as st
from benchmarks import short_tasks
from saddlekit.torch import BestFeasible, Limits

pytestmark = pytest.mark.filterwarnings("error::saddlekit.ConvergenceWarning")

AIM = torch.tensor([1.0, 2, 3], dtype=torch.float64)


def nearest(limits, values, unit=1.0, steps=600, aim=AIM):
    """Gradient descent on unit · ‖x − aim‖², from 0."""
    x, limits = torch.zeros(3, dtype=torch.float64, requires_grad=True), limits.double()
    for _ in range(steps):
        (slope,) = torch.autograd.grad(limits(unit * (x - aim).square().sum(), values(x)), x)
        x.data -= 0.05 * slope / unit
    return x.detach()


@pytest.mark.parametrize(
    ("options", "x", "multipliers"),
    [
        ({"at_most": {"x": 1.5}}, [1, 1.5, 1.5], [0, 1, 3]),
        ({"at_least": {"x": [2, 0, 4]}}, [2, 2, 4], [2, 0, 2]),
        ({"equal": {"x": torch.tensor([2.0, 1, 2])}}, [2, 1, 2], [-2, 2, 2]),
        ({"at_most": {"x": 2.5}, "at_least": {"x": 1.5}}, [1.5, 2, 2.5], [0, 0, 1, 1, 0, 0]),
    ],
)
def test_it_finds_the_solution_and_its_multipliers(options, x, multipliers):
    limits = Limits(**options)
    assert_allclose(nearest(limits, lambda x: {"x": x}, steps=900), x, atol=0.02)
    report = limits.report()
    assert list(report.index[:3]) == ["x[0]", "x[1]", "x[2]"]
    assert_allclose(report["multiplier"], multipliers, atol=0.05)
    assert_allclose(report["value"][:3], x, atol=0.03)


def test_a_bound_of_zero_and_a_loss_that_starts_at_zero_are_no_obstacle():
    x = nearest(Limits({"short": 0}), lambda x: {"short": 3 - x.sum()}, aim=0 * AIM)
    assert_allclose(x, 1, atol=0.03)


def test_a_slack_limit_leaves_the_gradient_alone():
    x = nearest(Limits({"sum": 10}), lambda x: {"sum": x.sum()}, steps=30)
    assert_allclose(x, AIM * (1 - 0.9**30), rtol=1e-12)


def test_each_value_and_the_loss_may_have_units_of_their_own():
    def run(of_loss, a, b):
        limits = Limits({"sum": 2 * a}, equal={"first": 0})
        return nearest(limits, lambda x: {"sum": a * x.sum(), "first": b * x[0]}, of_loss, 80)

    assert_allclose(run(1e-8, 1e9, 1e-7), run(1, 1, 1), atol=1e-9)


def test_an_exact_value_drives_the_multiplier_and_its_stand_in_gives_the_gradient():
    limits, x = Limits({"v": 1}), torch.zeros((), requires_grad=True)
    for _ in range(700):
        total = limits((x - 3) ** 2, {"v": x / 2 - 5}, exact={"v": x.detach()})
        x.data -= 0.05 * torch.autograd.grad(total, x)[0]
    assert x.item() == pytest.approx(1, abs=0.02)
    assert limits.report().loc["v", "multiplier"] == pytest.approx(8, 0.02)


@pytest.mark.parametrize("ask", [Limits.report, Limits.eval, None])
def test_a_limit_that_is_never_met_is_named_once(ask):
    limits, values = Limits({"floor": 0.5, "easy": 9}), {"floor": AIM[0], "easy": AIM[1]}
    for _ in range(250 if ask else 999):
        limits(AIM[0], values)
    with pytest.warns(sk.ConvergenceWarning, match=r"'floor' is 1 ± 0 \(at_most 0.5\)") as told:
        ask(limits) if ask else limits(AIM[0], values)
    assert "easy" not in str(told[0].message)
    assert_allclose(limits.report()["violation"], [0.5, 0])


def test_a_limit_that_noise_hides_is_named_too():
    limits, noise = Limits({"v": 1}), torch.tensor([-4.0, 4])
    for step in range(300):
        limits(AIM[0], {"v": 1 + noise[step % 2]})
    with pytest.warns(sk.ConvergenceWarning, match="may not be met: 'v'.*too small to tell"):
        limits.eval()


def test_a_limit_that_is_still_being_approached_is_named_only_when_asked():
    limits = Limits({"v": 1})
    for step in range(1000):
        limits(AIM[0], {"v": torch.tensor(1200.0 - step)})
    with pytest.warns(sk.ConvergenceWarning, match="not met.*after 1000 steps"):
        row = limits.report().loc["v"]
    assert abs(row["value"] - 201) <= row["uncertainty"] < 50


@pytest.mark.parametrize("steps", [50, 150, 600])
def test_the_reports_uncertainty_covers_a_noisy_value_that_has_fallen(steps):
    limits, noise = Limits({"v": 0.1}), torch.Generator().manual_seed(0)
    for step in range(steps):
        truth = 0.1 + 0.5 * 0.93**step
        limits(AIM[0], {"v": truth + 0.1 * torch.randn(200, generator=noise)})
    with warnings.catch_warnings(action="ignore"):
        report = limits.report()
    assert ((report["value"] - truth).abs() <= report["uncertainty"]).mean() > 0.8
    assert report["uncertainty"].median() < (0.3 if steps == 50 else 0.06)


def test_a_short_run_ends_near_its_limit():
    task = short_tasks.SEEN["synthetic, rare class, false negatives 0.1"]
    assert short_tasks.run(task, seed=0).ratio == pytest.approx(1, abs=0.25)


def test_a_rare_events_limit_is_not_biased():
    """An event has the chance 0.3 / (1 + y), so at the limit one step in 33 sees one."""
    limits, noise, chances = Limits({"v": 0.03}), np.random.default_rng(0), [0.3]
    for _ in range(3000):
        y = limits(torch.ones(()), {"v": torch.tensor(float(noise.random() < chances[-1]))})
        chances.append(0.3 / (1 + limits._held["state"][-1].item()))
    assert y.isfinite() and np.mean(chances[1500:]) == pytest.approx(0.03, rel=0.25)


def test_a_value_without_a_gradient_is_pointed_out():
    with pytest.warns(UserWarning, match="'v' has no gradient") as told:
        Limits({"v": 1})(torch.ones((), requires_grad=True), {"v": AIM[0]})
    assert told[0].filename == __file__


def people(n, n_groups=3):
    noise = torch.Generator().manual_seed(0)
    groups = torch.multinomial(torch.tensor([0.6, 0.37, 0.03][:n_groups]), n, True, generator=noise)
    inputs = torch.randn(n, 3, generator=noise) + groups[:, None] / 2
    labels = (inputs.sum(1) + torch.randn(n, generator=noise) > 1).long()
    return torch.cat([inputs, nn.functional.one_hot(groups).float()], 1), labels, groups


@pytest.mark.parametrize(
    "shaped", [lambda s: s, lambda s: s[:, None], lambda s: torch.stack([-s, s], 1)]
)
def test_the_named_rates_are_fairlearns(shaped):
    inputs, labels, groups = people(400)
    logits, both = shaped(inputs[:, 0]), (labels.numpy(), (inputs[:, 0] > 0).long().numpy())
    by = {"sensitive_features": groups.numpy()}
    for rate, right in [
        (st.selection_rate(logits), metrics.selection_rate(*both)),
        (st.false_positive_rate(logits, labels), metrics.false_positive_rate(*both)),
        (st.false_negative_rate(logits, 2 * labels - 1), metrics.false_negative_rate(*both)),
        (st.false_discovery_rate(logits, labels), 1 - precision_score(*both)),
        (
            st.demographic_parity(logits, groups, 4),
            metrics.demographic_parity_difference(*both, **by),
        ),
        (
            st.equal_opportunity(logits, labels, groups, 4),
            metrics.equal_opportunity_difference(*both, **by),
        ),
        (
            st.equalized_odds(logits, labels, groups, 4),
            metrics.equalized_odds_difference(*both, **by),
        ),
    ]:
        assert float(rate) == pytest.approx(right, abs=1e-6)


RATES_OF_LABELS = [st.false_positive_rate, st.false_negative_rate, st.false_discovery_rate]
RATES_OF_LABELS += [
    lambda logits, labels, gap=gap, **options: gap(logits, labels, groups_of(labels), 2, **options)
    for gap in (st.equal_opportunity, st.equalized_odds)
]


def groups_of(labels):
    """A row that is to be skipped has no group either."""
    return torch.where(labels == -100, -100, torch.arange(len(labels)) % 2)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("rate", RATES_OF_LABELS)
def test_other_labels_and_skipped_rows_give_the_same_rate(rate):
    inputs, labels, _ = people(200)
    logits = inputs[:, 0]
    right = pytest.approx(float(rate(logits, labels)))
    for negative, positive in [(1, 2), (2, 1), (7, -3), (1, 0)]:
        coded = torch.where(labels == 1, positive, negative)
        assert float(rate(logits, coded, pos_label=positive)) == right
    columns = torch.stack([logits, 0 * logits], 1)
    assert float(rate(columns, 1 - labels, pos_label=0)) == right
    assert float(rate(columns.flip(1), labels + 1, pos_label=2)) == right

    more = torch.cat([logits, torch.tensor([5.0, -5.0]).repeat(20)])
    assert float(rate(more, torch.cat([labels, torch.full((40,), -100)]))) == right
    padded = torch.cat([labels, torch.full((40,), 255)]).byte()
    assert float(rate(more, padded, ignore_index=255)) == right


@pytest.mark.parametrize(
    ("labels", "options"),
    [
        ([1, 2, 2], {}),
        ([0, 1, -1], {}),
        ([0, 1, -7], {}),
        ([0, 1, np.nan], {}),
        ([0, 1, 1], {"pos_label": 2}),
        ([1, 2, 3], {"pos_label": 3}),
        ([1, 2, 2], {"pos_label": 1}),
    ],
)
def test_labels_that_fit_no_two_classes_are_warned_of(labels, options, monkeypatch):
    logits, labels = torch.ones(3, 2, requires_grad=True), torch.tensor(labels)
    with pytest.warns(UserWarning, match="pos_label") as told:
        st.false_positive_rate(logits, labels, **options)
    assert told[0].filename == __file__

    # As on a GPU, a compiled step cannot look at the labels, so the warning waits for a reading.
    limits = Limits({"v": 1})
    with monkeypatch.context() as patch:
        patch.setattr(torch.compiler, "is_compiling", lambda: True)
        rate = st.false_positive_rate(logits, labels, **options)
    limits(AIM[0], {"v": rate})
    for read in (limits.report, lambda: float(rate)):
        with pytest.warns(UserWarning, match="pos_label"):
            read()


def test_a_rate_that_never_had_a_row_is_warned_of():
    limits = Limits({"v": 0.1})
    limits(AIM[0], {"v": st.false_positive_rate(AIM, torch.ones(3))})
    with pytest.warns(UserWarning, match="'v' has had no rows"):
        limits.report()


def test_parity_among_many_classes_is_that_of_the_worst_class():
    inputs, _, groups = people(400)
    shares = [
        np.bincount(inputs[groups == g, 1:5].argmax(1), minlength=4) / (groups == g).sum().item()
        for g in range(3)
    ]
    found = st.demographic_parity(inputs[:, 1:5], groups, 3)
    assert float(found) == pytest.approx(np.ptp(shares, axis=0).max())


def test_a_running_gap_is_unbiased_though_most_batches_lack_a_group():
    inputs, _, groups = people(1600)
    limits, logits = Limits({"gap": 1}), inputs[:, 0]
    for rows in torch.arange(1600).repeat(3).split(16):
        limits(AIM[0], {"gap": st.demographic_parity(logits[rows], groups[rows], 4)})
    right = float(st.demographic_parity(logits, groups, 4))
    assert limits.report().loc["gap", "value"] == pytest.approx(right, abs=0.03)


def test_counted_rates_end_near_their_limits():
    def rates(logits, labels, groups):
        gap = st.demographic_parity(logits, groups, 4)
        return {"gap": gap, "false": st.false_discovery_rate(logits, labels)}

    inputs, labels, groups = people(1600)
    torch.manual_seed(0)
    model, limits = nn.Linear(6, 1), Limits({"gap": 0.15, "false": 0.1})
    optimiser = torch.optim.Adam(model.parameters())
    for epoch in range(80):
        optimiser.param_groups[0]["lr"] = 0.05 * (1 - epoch / 80)
        for rows in torch.randperm(1600).split(200):
            logits = model(inputs[rows])[:, 0]
            loss = nn.functional.binary_cross_entropy_with_logits(logits, labels[rows].float())
            optimiser.zero_grad()
            limits(loss, rates(logits, labels[rows], groups[rows])).backward()
            optimiser.step()
    found = [float(rate) for rate in rates(model(inputs), labels, groups).values()]
    assert_allclose(found, [0.15, 0.1], atol=0.02)  # a row of the small group
    assert_allclose(limits.report()["value"], found, atol=0.05)


def test_a_gap_may_be_limited_to_zero():
    limits = Limits({"gap": 0})
    limits(AIM[0], {"gap": st.demographic_parity(AIM - 1.5, torch.tensor([0, 0, 1]), 3)})
    with pytest.warns(sk.ConvergenceWarning):
        assert limits.report().loc["gap", "value"] == pytest.approx(0.5)


def test_the_best_feasible_weights_are_kept():
    model = nn.Linear(1, 1)
    best = BestFeasible(model, Limits({"v": 0.1}, equal={"e": 2}))

    def offer(mark, loss, v, e=2.01):
        nn.init.constant_(model.weight, mark)
        return best.update(torch.tensor(loss), {"v": torch.tensor(v), "e": torch.tensor(e)})

    assert not offer(0, 1.0, np.nan)
    with pytest.raises(ValueError, match="no weights are kept"):
        best.restore()
    assert [offer(1, 1.0, 0.3), offer(2, 2.0, 0.2), offer(3, 0.0, 0.4)] == [True, True, False]
    with pytest.warns(sk.ConvergenceWarning, match="missed by 100.00%"):
        best.restore()
    assert model.weight == 2
    assert offer(4, 5.0, 0.0) and offer(5, 4.0, 0.1)
    assert not (offer(6, 3.0, 0.101) or offer(7, 3.0, 0.0, 1.9) or offer(8, np.nan, 0.0))
    resumed = BestFeasible(model, Limits({"v": 0.1}, equal={"e": 2}))
    resumed.load_state_dict(best.state_dict())
    resumed.restore()
    assert (model.weight, resumed.loss) == (5, 4)


def twice(first, second):
    limits = Limits({"v": 1})
    return [limits(AIM[0], {"v": value}) for value in (first, second)]


GAP = st.demographic_parity(AIM, torch.arange(3), 3)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: Limits({}), "at least one limit"),
        (lambda: Limits(0.2), "at_most must be a dict"),
        (lambda: Limits({"v": np.nan}), "NaN"),
        (lambda: Limits({"v": 1}, at_least={"v": 2}), "clash"),
        (lambda: Limits({"v": 1})(AIM, {"v": AIM}), "loss must be one number"),
        (lambda: Limits({"v": 1})(AIM[0], {"w": AIM}), r"keys \['v'\], got \['w'\]"),
        (lambda: Limits({"v": 1})(AIM[0], {"v": 0.5}), "must be a tensor"),
        (lambda: Limits({"v": [1, 2]})(AIM[0], {"v": AIM}), "2 limits for 3 values"),
        (lambda: Limits({"v": 1})(AIM[0], {"v": AIM}, {"w": AIM}), "exact has 'w'"),
        (lambda: Limits({"v": 1})(AIM[0], {"v": AIM}, {"v": AIM[0]}), "its stand-in has"),
        (lambda: Limits(equal={"v": 0})(AIM[0], {"v": GAP}), "is a gap"),
        (lambda: twice(AIM, AIM[:2]), "the size that it first had"),
        (lambda: st.selection_rate(torch.ones(4, 3)), "only demographic_parity"),
        (lambda: st.selection_rate(AIM > 0), "not predictions"),
        (lambda: st.false_positive_rate(AIM, AIM[:2]), "labels must be"),
        (lambda: st.equalized_odds(AIM, AIM, torch.arange(3), 2), "from 0 to"),
    ],
)
def test_mistakes_are_named(call, message):
    with pytest.raises(ValueError, match=message):
        call()
