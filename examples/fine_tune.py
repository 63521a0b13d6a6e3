"""Fine-tune a small pretrained text encoder for its worst group. It needs `transformers`.

The reviews are made up. Nine in ten of those about films are kind, and of those about meals unkind,
so the topic is a shortcut to the label. The test reviews use words that training never saw.
"""

import argparse
import random

import torch
from torch.utils.data import DataLoader
from transformers import AutoModelForSequenceClassification, AutoTokenizer

from saddlekit.torch import WorstGroupLoss

TOPICS = ["soup pasta salad dessert curry steak", "film plot acting sequel script ending"]
WORDS = [
    "bad dull poor bland weak tiresome clumsy dreary awful terrible horrible disappointing",
    "good fine lovely rich delightful charming splendid pleasant great excellent superb wonderful",
]
ACCUMULATE = 2


def reviews(n, agreement, words):
    """Each is a text, its label, and its group: the label by the topic."""
    for _ in range(n):
        label = random.randrange(2)
        topic = label if random.random() < agreement else 1 - label
        noun, word = (
            random.choice(TOPICS[topic].split()),
            random.choice(WORDS[label].split()[words]),
        )
        yield f"The {noun} was {word}.", label, 2 * label + topic


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    default = "sentence-transformers/all-MiniLM-L6-v2"
    parser.add_argument("model", nargs="?", default=default, help="a name on the Hub, or a folder")
    name = parser.parse_args().model
    random.seed(0)
    torch.manual_seed(0)
    device = "cuda" if torch.cuda.is_available() else "cpu"
    tokenizer = AutoTokenizer.from_pretrained(name)
    model = AutoModelForSequenceClassification.from_pretrained(name, num_labels=2).to(device)

    def logits_of(texts):
        tokens = tokenizer(list(texts), padding=True, return_tensors="pt").to(device)
        with torch.autocast(device, torch.bfloat16, enabled=device == "cuda"):
            return model(**tokens).logits.float()

    worst = WorstGroupLoss(4, accumulate=ACCUMULATE).to(device)
    optimiser = torch.optim.AdamW(model.parameters(), 1e-4)
    loader = DataLoader(list(reviews(960, 0.9, slice(8))), batch_size=16, shuffle=True)
    model.train()
    for call, (texts, labels, groups) in enumerate(loader, 1):
        each = torch.nn.functional.cross_entropy(
            logits_of(texts), labels.to(device), reduction="none"
        )
        (worst(each, groups.to(device)) / ACCUMULATE).backward()
        if call % ACCUMULATE == 0:
            optimiser.step()
            optimiser.zero_grad()

    model.eval()
    texts, labels, groups = next(iter(DataLoader(list(reviews(200, 0.5, slice(8, None))), 200)))
    with torch.no_grad():
        is_right = logits_of(texts).argmax(1).cpu() == labels
    print("weights of the groups:", [round(weight, 3) for weight in worst.weights.tolist()])
    print(f"worst group's accuracy: {(groups.bincount(is_right) / groups.bincount()).min():.2f}")


if __name__ == "__main__":
    main()
