"""Near names for a word that is not known."""

from collections.abc import Iterable
from difflib import SequenceMatcher

from checker.authoring.workbook.vocabulary import Term
from checker.base.text import NOTHING, Text
from checker.inputs.vocabulary import folded

# A short word that differs in one character is another word: 层高 is not 梁高. Such a pair scores 0.5 or 0.67.
_LEAST_SIMILARITY = 0.7
_MOST_SUGGESTIONS = 3


def near_titles(word: str, terms: Iterable[Term], least_similarity: float = _LEAST_SIMILARITY) -> Text:
    """A sentence that suggests the terms of which the word may be a slip. It is empty if there is none."""
    scores: dict[Text, float] = {}
    for term in terms:
        score = max(SequenceMatcher(None, folded(word), folded(name)).ratio() for name in term.words)
        if score >= least_similarity:
            scores[term.title] = max(score, scores.get(term.title, 0))
    if not scores:
        return NOTHING
    best = sorted(scores, key=lambda title: -scores[title])[:_MOST_SUGGESTIONS]
    titles = Text(" or ", "或").join(Text("“{title}”", "“{title}”").fill(title=title) for title in best)
    return Text(" Did you mean {titles}?", "是否指{titles}？").fill(titles=titles)
