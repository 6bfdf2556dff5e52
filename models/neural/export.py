"""Rounds a trained student and writes it as JSON, in the shape of `src/neural/network.rs`."""

import argparse
import json
from pathlib import Path

import torch
from torch import Tensor, nn

from student import TABLE_LEVELS, Student, load, rounded
from treebank import Word, read

WEIGHT_LEVELS = 31
SAMPLES = [
    "The heron watched two fish , but it did n't catch either .",
    "Dust/VERB cake with icing sugar .",
    "where ’s the café on Zyxwvut Street in 1984",
]
"""A word may bring a hint after a slash."""


def whole(numbers: Tensor) -> list[int]:
    return [int(number) for number in numbers.flatten().tolist()]


def table(rows: Tensor) -> dict[str, object]:
    """Two numbers to a byte, each plus 8."""
    levels, fineness = rounded(rows, TABLE_LEVELS)
    pairs = (levels[:, 0::2] + 8) + 16 * (levels[:, 1::2] + 8)
    return {"width": rows.shape[1], "pairs": whole(pairs), "fineness": whole(fineness)}


def linear(weight: Tensor, bias: Tensor) -> dict[str, object]:
    levels, fineness = rounded(weight, WEIGHT_LEVELS)
    return {"levels": whole(levels), "fineness": whole(fineness), "bias": bias.tolist()}


def lstm(layer: nn.Module) -> dict[str, object]:
    weights = layer.state_dict()
    bias = weights["bias_ih_l0"] + weights["bias_hh_l0"]
    return {
        "input": linear(weights["weight_ih_l0"], bias),
        "recurrent": linear(weights["weight_hh_l0"], torch.zeros_like(bias)),
    }


def network(student: Student) -> dict[str, object]:
    heads = student.heads
    lstms = [lstm(layer) for layer in student.lstms]
    labels = [label for label in student.scheme.labels if label != "root"]
    rows = [student.scheme.labels[label] for label in labels]
    return {
        "tags": list(student.scheme.tags),
        "labels": labels,
        "embedding": {
            "vocabulary": "\n".join(student.vocabulary.pieces),
            "pieces": table(student.pieces(torch.arange(len(student.source)))),
            "marks": table(student.marks),
        },
        "hints": student.hints.weight[1:].flatten().tolist(),
        "layers": list(zip(lstms[0::2], lstms[1::2], strict=True)),
        "tagger": linear(heads.tag.weight, heads.tag.bias),
        "roles": linear(heads.roles.weight, heads.roles.bias),
        "bilinear": linear(heads.bilinear.weight, heads.bilinear.bias),
        "distance": heads.distance.tolist(),
        "labeller": linear(heads.label.weight[rows], heads.label.bias[rows]),
    }


def sample(student: Student, text: str) -> dict[str, object]:
    """What the unrounded network makes of a sentence, for the tests of the Rust one."""
    words = [word.partition("/") for word in text.split()]
    tree = [Word(form, tag, 0, "") for form, _, tag in words]
    hints = torch.tensor([[0] + [1 + student.scheme.tags.get(word.tag, -1) for word in tree]])
    lengths = torch.tensor([len(tree)])
    x = student.encode(student.codes([tree]), hints, lengths)
    roles = student.heads.role_vectors(x)
    arcs = student.heads.arcs(roles, lengths)
    labels = student.heads.labels(roles, arcs.argmax(-1))
    not_root = [number for label, number in student.scheme.labels.items() if label != "root"]

    def thousandths(scores: Tensor) -> list[list[int]]:
        return [whole((1000 * row).round()) for row in scores[0, 1:].softmax(-1)]

    return {
        "text": text,
        "tags": thousandths(student.heads.tag(x)),
        "heads": thousandths(arcs),
        "labels": thousandths(labels[..., not_root]),
    }


@torch.no_grad()
def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("train", type=Path, help="the treebank")
    parser.add_argument("work", type=Path, help="holds student.pt; gains network.json")
    parser.add_argument("samples", type=Path, help="where to write the tests' samples")
    options = parser.parse_args()
    student = load(read(options.train), [], options.work).eval()
    student.load_state_dict(torch.load(options.work / "student.pt")["weights"])
    student.rounds = True
    (options.work / "network.json").write_text(json.dumps(network(student)))
    lines = [json.dumps(sample(student, text), separators=(",", ":")) for text in SAMPLES]
    options.samples.write_text("\n".join(lines) + "\n")


if __name__ == "__main__":
    main()
