import pytest

BLOCK = "/report/?code=BR+25+HA+2+L500+P+Z1+II&radial_n=2000&stroke_mm=200"


@pytest.mark.parametrize(
    ("query", "words"),
    [
        ("&profile=linear&least_percent=25", "Rises evenly from 25 % of the peak"),
        ("&profile=sinusoidal", "Sine wave (0.65 of the peak)"),
        ("&profile=stepped&step1_percent=40&step1_mm=150", "40 % of the peak"),
    ],
)
def test_the_report_states_the_load_profile_it_used(client, query, words):
    assert words in client.get(BLOCK + query).text
