import pytest

from drills import proxy
from drills.findings import Findings
from drills.programs import find


@pytest.mark.skipif(not find("nginx"), reason="nginx is not installed")
def test_the_documented_nginx_passes_its_drill():
    findings = Findings()
    proxy.run(findings)
    assert findings.failures == []
