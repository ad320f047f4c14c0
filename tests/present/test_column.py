"""Figures laid out for one column."""

import pytest
from drawing import draw_again, faults, figure_names
from support import slow

from lorenz_invariants.present.style import legend_below, panels, save_figure, use_style

# Between them: legends of both kinds, a mosaic, two panels abreast, and labels that wrap.
SAMPLES = ["statistics", "spiral", "thesis", "sensitivity"]


def assert_fits_a_column(results, name, folder):
    use_style(width="column", dpi=100)
    figure = draw_again(results, name)
    save_figure(figure, [folder / "figure.png"])
    assert figure.get_figwidth() == 3.4 and figure.get_figheight() <= 7, name
    assert faults(figure) == [], name
    assert {panel.yaxis.label.get_fontsize() for panel in figure.axes} == {9}, name


@pytest.mark.parametrize("name", SAMPLES)
def test_no_word_is_clipped_or_covers_anything(finished, name, tmp_path):
    assert_fits_a_column(finished.results, name, tmp_path)


@slow
def test_nor_in_any_other_figure(finished, tmp_path):
    for name in sorted(set(figure_names(finished.results)) - set(SAMPLES)):
        assert_fits_a_column(finished.results, name, tmp_path)


@pytest.mark.parametrize("width", ["page", "column"])
def test_a_figure_that_is_only_made_narrow_is_clipped_and_one_laid_out_again_is_not(width, tmp_path):
    use_style(width=width, dpi=100)
    figure, axes = panels(1, 2, 2.5, sharey=True)
    for i in range(4):
        axes[1].plot([0, 1], [i, 1], label=f"the series with the number {i}")
    axes[0].set(ylabel="shared", xlabel="a label that is much too long for the width of a single column, $x + y = z$")
    figure.legend(loc="outside upper center", ncols=4)
    if width == "column":
        legend_below(axes[1], 4)
    figure.set_figwidth(3.4)
    save_figure(figure, [tmp_path / "figure.png"])
    if width == "page":
        assert "Legend is clipped" in faults(figure)
    else:
        assert faults(figure) == [] and axes[1].get_ylabel() == "shared" and "$x + y = z$" in axes[0].get_xlabel()
