import warnings

import pytest
from conformance.runner import run, verify
from conformance.runtimes import RUNTIMES, disagreements, run_in

from conformance import samples

if not samples.FOLDER.is_dir():
    reason = f"Cashfree's samples are not in {samples.FOLDER}; {samples.VARIABLE} names the folder"
    warnings.warn(reason, stacklevel=1)
    pytest.skip(reason, allow_module_level=True)

FILES = [(path, path.parent.name) for path in sorted(samples.FOLDER.glob("*/*"))]
FILES += [(path, "secure_id_legacy") for path, source in FILES if source == "secure_id"]


@pytest.mark.parametrize(("path", "source"), FILES, ids=[f"{s}/{p.name}" for p, s in FILES])
def test_a_sample_is_typed_and_loses_nothing(path, source):
    event = verify(samples.signed(path, source)).to_dict()
    assert event["type"] != "UNKNOWN"
    assert event["warnings"] == []
    assert list(samples.lost(samples.payload_of(path), event["data"])) == []


def test_a_lost_or_changed_value_would_be_noticed():
    sent = {"a": "1.5", "b": [{"c": "x"}], "d": "2026-01-01 10:00:00", "e": None, "f": "y"}
    read = {"a": "1.51", "b": [{"c": None}], "d": "2026-01-01T10:00:00Z", "f": "y"}
    assert list(samples.lost(sent, read)) == ["data.a", "data.b[0].c", "data.d", "data.e"]


def test_two_versions_of_one_payment_share_an_id():
    paths = sorted(samples.FOLDER.glob("payments/logged-0[12]-*"))
    first, second = (verify(samples.signed(path, "payments")) for path in paths)
    assert first.raw != second.raw
    assert first.id == second.id


@pytest.mark.parametrize("runtime", RUNTIMES)
def test_javascript_agrees_with_python(runtime):
    vectors = [samples.signed(*file) for file in FILES]
    assert disagreements(vectors, run(vectors), run_in(runtime, vectors)) == []
