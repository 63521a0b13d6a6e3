"""A limit on false positives under the Hugging Face Trainer, with evaluation and resuming.

It needs `transformers` and `accelerate`. The model is a tiny BERT and the texts are random tokens,
so that it runs anywhere. Any model from `AutoModelForSequenceClassification` can take its place.
"""

import argparse

import torch
from transformers import BertConfig, BertForSequenceClassification, Trainer, TrainingArguments

from saddlekit.torch import Limits, false_positive_rate

ACCUMULATE = 2


class LimitedTrainer(Trainer):
    def compute_loss(self, model, inputs, return_outputs=False, **_):
        outputs = model(**inputs)
        loss = outputs.loss.mean()  # Under nn.DataParallel there is one for each GPU.
        # `model` may be wrapped for several GPUs, and `self.model` never is.
        if self.model.training:
            rate = false_positive_rate(outputs.logits, inputs["labels"])
            loss = self.model.limits(loss, {"alarms": rate})
        return (loss, outputs) if return_outputs else loss


def texts(n, seed):
    """Each is eight tokens. The more of them are high, the likelier the positive class is."""
    noise = torch.Generator().manual_seed(seed)
    tokens = torch.randint(20, (n, 8), generator=noise)
    labels = ((tokens >= 10).sum(1) + torch.randn(n, generator=noise) > 4).long()
    return [{"input_ids": row, "labels": label} for row, label in zip(tokens, labels, strict=True)]


def metrics(evaluated):
    logits, labels = map(torch.as_tensor, evaluated)
    return {"alarms": float(false_positive_rate(logits, labels))}


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", help="where the checkpoints go")
    parser.add_argument("--resume", help="a checkpoint to go on from")
    options = parser.parse_args()

    torch.manual_seed(0)
    sizes = {"hidden_size": 32, "intermediate_size": 32, "num_attention_heads": 2}
    model = BertForSequenceClassification(BertConfig(vocab_size=20, num_hidden_layers=1, **sizes))
    # As a part of the model, the multipliers are in each checkpoint, and follow it into eval mode.
    model.limits = Limits({"alarms": 0.05}, accumulate=ACCUMULATE)

    arguments = TrainingArguments(
        options.folder,
        max_steps=600,
        learning_rate=2e-3,
        per_device_train_batch_size=32,
        gradient_accumulation_steps=ACCUMULATE,
        eval_strategy="steps",
        eval_steps=300,
        save_steps=300,
        report_to="none",
        disable_tqdm=True,
    )
    # The limit is on the training rows. With far fewer, the model overfits and new rows exceed it.
    data = {"train_dataset": texts(38_400, seed=0), "eval_dataset": texts(2000, seed=1)}
    trainer = LimitedTrainer(model, arguments, compute_metrics=metrics, **data)
    # Our loss is a batch's mean, which the Trainer must then divide by the accumulation.
    trainer.model_accepts_loss_kwargs = False
    trainer.train(resume_from_checkpoint=options.resume)

    alarms = trainer.evaluate()["eval_alarms"]
    print(model.limits.report())
    print(f"false positive rate on new rows: {alarms:.3f}")


if __name__ == "__main__":
    main()
