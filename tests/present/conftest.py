import matplotlib as mpl
import pytest


@pytest.fixture(autouse=True)
def own_style():
    """A test's style must not reach the next."""
    with mpl.rc_context():
        yield
