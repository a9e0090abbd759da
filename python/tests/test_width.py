import polars as pl
import pytest
from showtable import assert_table


@pytest.mark.parametrize("columns", [60, 100, 200])
def test_a_wide_diff_names_its_column_and_fits_the_terminal(columns, monkeypatch):
    monkeypatch.setenv("COLUMNS", str(columns))
    names = [f"measure_{i:02}" for i in range(60)]
    actual = pl.DataFrame({name: [float(name == "measure_41")] for name in names})
    with pytest.raises(AssertionError) as failure:
        assert_table(actual, "|" + "|".join(names) + "|\n" + "|0" * 60 + "|")
    diff = [line for line in str(failure.value).splitlines() if "|" in line or "+-" in line]
    assert "differences in measure_41;" in str(failure.value)
    assert any("|0 → 1.0   |" in line and "|0         |" in line for line in diff)
    assert columns - 30 < max(len("E       " + line) for line in diff) <= columns
