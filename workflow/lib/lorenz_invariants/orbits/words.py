"""Symbolic words. Where there are millions, a word is a *code*: a binary number with 0 for L and 1 for R."""

from collections.abc import Iterator

import numpy as np

_LETTERS = str.maketrans("01", "LR")
_CODES_AT_ONCE = 2**16  # few enough for the processor's cache


def rotations(word: str) -> list[str]:
    return [word[i:] + word[:i] for i in range(len(word))]


def canonical(word: str) -> str:
    return min(rotations(word))


def mirror(word: str) -> str:
    return word.translate(str.maketrans("LR", "RL"))


def switches_after(word: str) -> list[bool]:
    """For each letter, whether the next one round the cycle is on the other lobe."""
    return [a != b for a, b in zip(word, word[1:] + word[0], strict=True)]


def image_of(word: str) -> str:
    """The word of the orbit's mirror image."""
    return canonical(mirror(word))


def representative(word: str) -> str:
    """One spelling for all rotations of a word and of its mirror image."""
    return min(canonical(word), image_of(word))


def spelt(code: int, length: int) -> str:
    return f"{code:0{length}b}".translate(_LETTERS)


def encoded(words: np.ndarray) -> np.ndarray:
    """The code of each word in an array of text or bytes."""
    words = np.ascontiguousarray(words, dtype="S")
    codes = np.zeros(len(words), dtype=np.int64)
    for letters in words.view(np.uint8).reshape(len(words), words.itemsize).T:
        codes <<= letters != 0  # short words are padded with zeros
        codes |= letters == ord("R")
    return codes


def _rotated(codes: np.ndarray, lengths: np.ndarray | int, turn: int) -> np.ndarray:
    return ((codes << turn) | (codes >> (lengths - turn))) & ((1 << lengths) - 1)


def codes_of(length: int) -> np.ndarray:
    """In ascending order, those that come before all their other rotations. So none repeats a shorter word."""
    found = []
    for first in range(0, 2 ** (length - 1), _CODES_AT_ONCE):  # the rest start with R
        codes = np.arange(first, min(first + _CODES_AT_ONCE, 2**length))
        for turn in range(1, length):
            codes = codes[codes < _rotated(codes, length, turn)]
        found.append(codes)
    return np.concatenate(found)


def first_of_mirror_pair(codes: np.ndarray, lengths: np.ndarray | int) -> np.ndarray:
    """Whether each word is no later in the alphabet than `image_of` it."""
    image = codes ^ ((1 << lengths) - 1)
    is_first = np.ones(len(codes), dtype=bool)
    for _ in range(np.max(lengths)):
        is_first &= codes <= image
        image = _rotated(image, lengths, 1)
    return is_first


def words_up_to(length: int) -> Iterator[str]:
    """One word for each possible orbit of 2 to `length` letters: shortest first, and then in alphabetical order."""
    for size in range(2, length + 1):
        yield from (spelt(code, size) for code in codes_of(size).tolist())
