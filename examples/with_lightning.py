"""A limit on false positives under Lightning, with validation and resuming."""

import argparse

import lightning
import torch
from lightning.pytorch.callbacks import ModelCheckpoint
from torch import nn
from torch.utils.data import DataLoader, TensorDataset

from saddlekit.torch import Limits, false_positive_rate

EPOCHS = 4


class Classifier(lightning.LightningModule):
    def __init__(self):
        super().__init__()
        self.network = nn.Sequential(nn.Linear(10, 32), nn.ReLU(), nn.Linear(32, 2))
        # As an attribute, the multipliers are in each checkpoint, and follow it into eval mode.
        # With `accumulate_grad_batches`, give the same number as `accumulate`.
        self.limits = Limits({"alarms": 0.05})

    def training_step(self, batch):
        inputs, labels = batch
        logits = self.network(inputs)
        loss = nn.functional.cross_entropy(logits, labels)
        return self.limits(loss, {"alarms": false_positive_rate(logits, labels)})

    def validation_step(self, batch):
        inputs, labels = batch
        rate = false_positive_rate(self.network(inputs), labels)
        # Weighted by the rows that it counts, the mean over the batches is the rate on all of them.
        self.log("alarms", rate.value, batch_size=int(rate.count))

    def configure_optimizers(self):
        optimiser = torch.optim.AdamW(self.parameters(), 3e-3)
        decay = torch.optim.lr_scheduler.LinearLR(
            optimiser, 1, 0, self.trainer.estimated_stepping_batches
        )
        return [optimiser], [{"scheduler": decay, "interval": "step"}]


def rows(n, seed):
    """They are random, so they need no shuffling."""
    noise = torch.Generator().manual_seed(seed)
    inputs = torch.randn(n, 10, generator=noise)
    labels = (inputs[:, 0] + torch.randn(n, generator=noise) > 0).long()
    return DataLoader(TensorDataset(inputs, labels), batch_size=64)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", help="where the checkpoints go")
    parser.add_argument("--resume", help="a checkpoint to go on from")
    options = parser.parse_args()

    torch.manual_seed(0)
    model = Classifier()
    saving = ModelCheckpoint(options.folder, every_n_epochs=EPOCHS // 2, save_top_k=-1)
    trainer = lightning.Trainer(
        max_epochs=EPOCHS, callbacks=[saving], logger=False, enable_progress_bar=False
    )
    trainer.fit(model, rows(6400, seed=0), rows(2000, seed=1), ckpt_path=options.resume)

    print(model.limits.report())
    print(f"false positive rate on new rows: {trainer.callback_metrics['alarms']:.3f}")


if __name__ == "__main__":
    main()
