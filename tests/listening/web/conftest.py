import httpx
import pytest


@pytest.fixture(scope="module")
def http():
    """One client for all requests: making one takes longer than a request does."""
    with httpx.Client(timeout=60) as client:
        yield client
