"""A table laid out for a page of LaTeX's `article`, with no package.

Headings break into lines and long cells wrap. A table that is still too wide or too long is cut into parts, each with
its headings. The type is the largest of those that need the fewest parts.
"""

import math
import re
from collections.abc import Sequence
from typing import NamedTuple

from .markup import latex_ems, latex_words


class Font(NamedTuple):
    """All in points."""

    size: int
    leading: float
    em: float  # twice a digit's width; Computer Modern's small sizes are wider than their names say
    padding: float  # on either side of a column


class TextColumn(NamedTuple):
    """In LaTeX."""

    heading: str
    cells: Sequence[str]


_FONTS = (Font(10, 12, 10, 6), Font(9, 11, 9.25, 4), Font(8, 9.5, 8.5, 3), Font(7, 8, 7.97, 2.5))
_WIDTH = 335  # points: `article` has 345, and our widths are estimates
_HEIGHT = 480  # points: it has 550, and a caption needs some
_STRETCH = 1.3  # a row's height, as a multiple of the leading
_FURTHER_LINE = 1.15  # the same for each further line in a row, which a fraction may push down
_LONG = 9  # ems, beyond which words or a sum may wrap
_NARROWEST_WRAP = 6  # ems
_FILLED = 0.85  # the share of a wrapped line that whole words and terms fill
_DIGITS_IN_A_NOTE = 80  # on one line

# \section exists only once a class is loaded, so the file works both alone and under \input.
_FILE = r"""\ifdefined\section\def\finishtable{}\def\starttable{}\else
\def\starttable{\documentclass{article}\pagestyle{empty}\begin{document}}\def\finishtable{\end{document}}\fi
\starttable
{\fontsize{%d}{%g}\selectfont\setlength{\tabcolsep}{%gpt}\renewcommand{\arraystretch}{%g}%%
\def\heading#1{{\def\arraystretch{1}\begin{tabular}[b]{@{}l@{}}#1\end{tabular}}}%%
\def\wrapped{\raggedright\let\\\tabularnewline}%%
%s\par}
\finishtable
"""
_PART = r"""\noindent\begin{tabular}{@{}%s@{}}
\hline
%s \\
\hline
%s\hline
%s\end{tabular}"""
_NOTE = r"""\multicolumn{%d}{@{}p{%dpt}@{}}{\fontsize{7}{8}\selectfont\wrapped %s} \\
"""


def _wraps(column: TextColumn) -> bool:
    """A number stays on one line with its interval."""
    return any(latex_ems(cell) > _LONG and re.search("[a-z]", cell) for cell in column.cells)


def _least_ems(column: TextColumn) -> float:
    """The width of what cannot be broken."""
    heading = max(map(latex_ems, latex_words(column.heading)))
    if not _wraps(column):
        return max([heading, *map(latex_ems, column.cells)])
    words = [word for cell in column.cells for word in latex_words(cell) if "$" not in word]  # a sum breaks by itself
    return max([heading, _NARROWEST_WRAP, *map(latex_ems, words)])


def _spare(columns: Sequence[TextColumn], font: Font) -> float:
    """The points left over when every column is at its narrowest."""
    return _WIDTH - font.em * sum(map(_least_ems, columns)) - 2 * font.padding * (len(columns) - 1)


def _blocks(columns: Sequence[TextColumn], keys: int) -> list[list[TextColumn]]:
    """The fewest equal groups of columns that fit in the smallest type. Each begins with the first `keys` columns."""
    naming, others = columns[:keys], columns[keys:]
    for count in range(1, len(others) + 1):
        size = math.ceil(len(others) / count)
        blocks = [[*naming, *others[start : start + size]] for start in range(0, len(others), size)]
        if size == 1 or all(_spare(block, _FONTS[-1]) >= 0 for block in blocks):
            return blocks
    return [list(columns)]


def _heading_lines(heading: str, ems: float) -> list[str]:
    first, *others = latex_words(heading)
    lines = [first]
    for word in others:
        if latex_ems(f"{lines[-1]} {word}") <= ems:
            lines[-1] += f" {word}"
        else:
            lines.append(word)
    return lines


def _pages(heights: Sequence[float], room: float) -> list[list[int]]:
    """The rows of each part."""
    pages: list[list[int]] = [[]]
    for row, height in enumerate(heights):
        if pages[-1] and sum(heights[earlier] for earlier in pages[-1]) + height > room:
            pages.append([])
        pages[-1].append(row)
    return pages


def _widths(columns: Sequence[TextColumn], font: Font) -> list[float]:
    """In ems. What is spare goes to the columns that wrap, or else to the headings."""
    wrapping = [_wraps(column) for column in columns]
    takers = wrapping if any(wrapping) else [latex_ems(column.heading) > _least_ems(column) for column in columns]
    share = max(0, _spare(columns, font)) / font.em / max(1, sum(takers))
    return [_least_ems(column) + share * takes for column, takes in zip(columns, takers, strict=True)]


def _parts(columns: Sequence[TextColumn], font: Font, notes: Sequence[str]) -> list[str]:
    """One tabular for each page."""
    kinds, headings, cells, lines = "", [], [], []
    for column, ems in zip(columns, _widths(columns, font), strict=True):
        wraps = _wraps(column)
        kinds += f"p{{{ems * font.em:.0f}pt}}" if wraps else "l"
        headings.append(_heading_lines(column.heading, ems))
        cells.append([rf"\wrapped {cell}" if wraps else cell for cell in column.cells])
        lines.append([max(1, math.ceil(latex_ems(cell) / (_FILLED * ems))) if wraps else 1 for cell in column.cells])

    def height(lines: int) -> float:
        return font.leading * (_STRETCH + (lines - 1) * _FURTHER_LINE)

    head = " & ".join(r"\heading{" + r"\\".join(one) + "}" if len(one) > 1 else one[0] for one in headings)
    rows = [_row(row) for row in zip(*cells, strict=True)]
    room = _HEIGHT - height(max(map(len, headings))) - len(notes) * height(1)
    pages = _pages([height(max(row)) for row in zip(*lines, strict=True)], room)
    feet = [""] * (len(pages) - 1) + ["".join(_note(note, len(columns)) for note in notes)]
    bodies = ["".join(rows[row] for row in page) for page in pages]
    return [_PART % (kinds, head, body, foot) for body, foot in zip(bodies, feet, strict=True)]


def _row(cells: Sequence[str]) -> str:
    row = " & ".join(cells)
    return row + (r" \\ \noalign{\vskip2pt}" if r"\frac" in row else r" \\") + "\n"


def _note(note: str, columns: int) -> str:
    """A long number or a sum typed without spaces may break."""
    breakable = re.sub(rf"\d{{{_DIGITS_IN_A_NOTE}}}(?=\d)|[+-](?=[\w(])", r"\g<0>\\allowbreak ", note)
    return _NOTE % (columns, _WIDTH, breakable)


def latex_file(columns: Sequence[TextColumn], keys: int, notes: Sequence[str]) -> str:
    """The first `keys` columns say which row it is. `notes` go under the last part."""
    blocks = _blocks(columns, keys)
    fonts = [font for font in _FONTS if all(_spare(block, font) >= 0 for block in blocks)] or [_FONTS[-1]]
    layouts = {
        font: [part for block in blocks for part in _parts(block, font, notes if block is blocks[-1] else ())]
        for font in fonts
    }
    font = min(fonts, key=lambda font: len(layouts[font]))
    return _FILE % (font.size, font.leading, font.padding, _STRETCH, "\\par\\bigskip\n".join(layouts[font]))
