"""Reads a header that is made of several known words in any order, such as M支座 or 弯矩设计值 左支座."""

import re
from collections.abc import Callable, Iterator, Sequence
from itertools import product

from checker.rulebook.schema.table_words import TableWords

_FILLER = ""


class Phrasebook:
    """`fold` removes the differences of case, width and spacing from a text."""

    def __init__(self, habits: Sequence[TableWords], fold: Callable[[str], str]) -> None:
        self._fold = fold
        self._term_by_word: dict[str, str] = {}
        self._header_by_terms: dict[frozenset[str], str] = {}
        for habit in habits:
            for term, words in {**habit.terms, _FILLER: habit.fillers}.items():
                self._term_by_word.update((fold(word), term) for word in words)
            for header, phrases in habit.phrases.items():
                for phrase in phrases:
                    self._header_by_terms.update((terms, header) for terms in _term_sets(phrase))
        longest_first = sorted(self._term_by_word, key=len, reverse=True)
        self._word = re.compile("|".join(map(re.escape, longest_first)))

    def known_header(self, typed: str) -> str | None:
        """The header that means the same. None if any part of `typed` is no known word."""
        if not self._header_by_terms:
            return None
        text = self._fold(typed)
        words = self._word.findall(text)
        if "".join(words) != text:
            return None
        terms = frozenset(self._term_by_word[word] for word in words) - {_FILLER}
        return self._header_by_terms.get(terms)


def _term_sets(phrase: str) -> Iterator[frozenset[str]]:
    """The sets of terms that a phrase allows: with and without each term that ends in a question mark."""
    choices = []
    for term in phrase.split():
        if term.endswith("?"):
            choices.append([term.removesuffix("?"), _FILLER])
        else:
            choices.append([term])
    for terms in product(*choices):
        yield frozenset(terms) - {_FILLER}
