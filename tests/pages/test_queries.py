def test_a_warm_process_makes_no_queries(client, reference, db, django_assert_num_queries):
    life = {"code": reference["code"], "loads": {"radial_n": 4000}, "stroke_mm": 2000}
    posts = {"life": life, "codes/check": {"code": "TLC-1"}, "codes/build": {"slider": "NSW28-3"}}
    with django_assert_num_queries(0):
        responses = [
            *(client.get(path, reference) for path in ("/", "/configure/", "/report/")),
            *(client.get(f"/api/v1/sliders/{model}") for model in ("", "NSW28-3/")),
            *(
                client.post(f"/api/v1/{route}/", body, content_type="application/json")
                for route, body in posts.items()
            ),
        ]
    assert {response.status_code for response in responses} == {200}
