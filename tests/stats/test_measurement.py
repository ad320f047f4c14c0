import pytest

from lorenz_invariants.stats.measurement import Measurement


@pytest.mark.parametrize(("value", "readings"), [(1.0, {"one": 2.0}), (None, {}), ({"one": 2.0}, None)])
def test_a_measurement_is_one_value_or_some_readings(value, readings):
    with pytest.raises(ValueError, match="either one value"):
        Measurement(value, readings=readings)
