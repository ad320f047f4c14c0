import json

import numpy as np
import pytest
from support import LR_PERIOD

from lorenz_invariants import Point
from lorenz_invariants.cli.main import main
from lorenz_invariants.orbits.figure import orbit_figure
from lorenz_invariants.orbits.search.shooting import find_cycle


def test_orbit(capsys, tmp_path):
    plot = tmp_path / "orbit.png"
    assert main(["orbit", "ba", "--digits", "30", "--json", "--beta", "8/3", "--plot", str(plot)]) == 0
    assert plot.read_bytes().startswith(b"\x89PNG")
    orbit = json.loads(capsys.readouterr().out)
    assert (orbit["word"], orbit["period"]) == ("RL", LR_PERIOD[:31])
    assert orbit["floquet_exponent"] == pytest.approx(0.99465, abs=1e-5)
    assert len(orbit["conservation_errors"]) == 18 and list(orbit["fingerprint"]) == ["P5", "P11", "P13"]
    assert main(["orbit", "LR"]) == 0 and "1.558652210716175" in capsys.readouterr().out


def test_the_picture_of_an_orbit_too_unstable_to_follow_spells_its_word():
    word = "LLRLRRRLLLLRRLR" * 5 + "R"
    cycle = find_cycle(word, Point(), least_unstable=False)
    side, against_time = orbit_figure(cycle).axes
    (x, z), times = side.lines[0].get_data(), against_time.lines[1].get_xdata()
    rising = (np.roll(z[:-1], 1) < 27) & (z[:-1] >= 27 - 1e-9)
    assert "".join(np.where(x[:-1][rising] < 0, "L", "R")) == word
    assert np.abs(np.diff(x)).max() < 1 and times[-1] == pytest.approx(cycle.period)


def test_a_plot_of_an_unknown_kind_is_refused(capsys):
    with pytest.raises(SystemExit):
        main(["orbit", "LR", "--plot", "orbit.doc"])
    assert "--plot must end in" in capsys.readouterr().err


def test_a_proof_says_what_its_radii_are_measured_from(capsys):
    assert main(["orbit", "LR", "--digits", "3", "--prove"]) == 0
    printed = capsys.readouterr().out
    assert "[1.55, 1.56]" in printed and "from the true orbit, not from the digits above" in printed


@pytest.mark.parametrize(
    ("arguments", "complaint"),
    [
        (["orbit", "LRLR"], "repeated"),
        (["orbit", "LR", "--rho", "x"], "not a number"),
        (["detect", "absent.csv"], "absent.csv"),
    ],
)
def test_errors_are_one_line(arguments, complaint, capsys):
    assert main(arguments) == 1
    (line,) = capsys.readouterr().err.splitlines()
    assert complaint in line
