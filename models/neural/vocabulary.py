"""How the student reads a word. `src/neural/vocabulary.rs` does the same."""

import unicodedata
import zlib
from collections import Counter
from collections.abc import Sequence

import torch
from torch import Tensor
from transformers import AutoModel, AutoTokenizer

from treebank import Tree

SOURCE = "google-bert/bert-base-uncased"
"""Its word pieces are the student's, and its vectors are where theirs start."""
NONE, UNKNOWN, ROOT = range(3)
SPECIAL = ["[PAD]", "[UNK]", "[CLS]"]
LATER_PIECES = 3
SHAPES, AFFIXES = 32, 4096
FEWEST_USES = 20
"""A word that is used this often becomes one piece."""
DIRECTIONS = 512
PLAIN = str.maketrans("‘’‚ʼ´“”„–—£€", "'''''\"\"\"--$$")


def spelling(form: str) -> str:
    """In lower case, with plain punctuation and no accents or ligatures."""
    parts = unicodedata.normalize("NFKD", form.translate(PLAIN)).lower()
    return "".join(c for c in parts if not unicodedata.category(c).startswith("M")) or "?"


def shape(form: str) -> int:
    facts = (
        form[0].isupper(),
        any(c.isupper() for c in form[1:]),
        any(c.islower() for c in form),
        any("0" <= c <= "9" for c in form),
        len(form) == 1,
    )
    return sum(fact << bit for bit, fact in enumerate(facts))


class Vocabulary:
    def __init__(self, pieces: list[str]) -> None:
        self.pieces = pieces
        self.numbers = {piece: number for number, piece in enumerate(pieces)}

    def split(self, text: str) -> list[int]:
        """The longest piece at each point (WordPiece)."""
        found: list[int] = []
        while text:
            mark = "##" if found else ""
            ends = range(min(len(text), 24), 0, -1)
            end = next((end for end in ends if mark + text[:end] in self.numbers), 1)
            found.append(self.numbers.get(mark + text[:end], UNKNOWN))
            text = text[end:]
        return found

    def code(self, form: str) -> list[int]:
        """The first piece, the last few others, then the rows of the shape and the affixes."""
        text = spelling(form)
        first, *others = self.split(text)
        later = (others[-LATER_PIECES:] + [NONE] * LATER_PIECES)[:LATER_PIECES]
        affixes = ("1" + text[-1:], "2" + text[-2:], "3" + text[-3:], "p" + text[:2])
        rows = [SHAPES + zlib.crc32(affix.encode()) % AFFIXES for affix in affixes]
        return [first, *later, shape(form), *rows]


def pretrained(trees: Sequence[Tree]) -> tuple[Vocabulary, Tensor]:
    """The ASCII pieces of `SOURCE` and the common words of `trees`, with a vector for each."""
    tokenizer = AutoTokenizer.from_pretrained(SOURCE)
    table = AutoModel.from_pretrained(SOURCE).embeddings.word_embeddings.weight.detach()
    known = tokenizer.get_vocab()
    pieces = {p for p in known if p.isascii() and not (p.startswith("[") and len(p) > 1)}
    forms = Counter(word.form for tree in trees for word in tree)
    uses: Counter[str] = Counter()
    for form, count in forms.items():
        uses[spelling(form)] += count
    common = {w for w, count in uses.items() if count >= FEWEST_USES and w.isascii()}
    names = SPECIAL + sorted(pieces | {w for w in common if len(w) <= 24 and "#" not in w})

    def vector(name: str) -> Tensor:
        parts = [known[name]] if name in known else tokenizer.encode(name, add_special_tokens=False)
        mean: Tensor = table[parts or [tokenizer.unk_token_id]].mean(0)
        return mean

    vectors = torch.stack([vector(name) for name in names])
    vectors -= vectors.mean(0)
    vectors = vectors @ torch.linalg.eigh(vectors.T @ vectors)[1].flip(1)[:, :DIRECTIONS]
    return Vocabulary(names), vectors / vectors.std()
