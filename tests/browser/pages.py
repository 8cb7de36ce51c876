"""Addresses that between them show every part of the customer's pages, and ways to drive them."""

import re

CODE = "TLC-04560/2/NSW28-4B-2Z-N"
ROLLER = f"/configure/?code={CODE}&step="
BALL = "/configure/?code=BR 25 HA 2 L500 P Z1 II&step="
PAIR = "code=TLC-02640/2/NSW43-3-2Z&second_code=ULC-02640/2/NSW43-3-2Z"
MIXED = "code=TLC-02640/2/NSD43-3B-2Z&second_code=ULC-02640/2/NSD43-3A-2Z&variants=BA"
MACHINE = (
    "mass1_kg=100&mass1_z_mm=150&force1_y_n=300&force1_x_mm=-80&drive_z_mm=40&stroke_mm=1500"
    "&speed_m_s=1&acceleration_m_s2=2&rail_spacing_mm=500&slider_spacing_mm=400&temperature_c=35"
)
REPORT = f"/report/?code={CODE}&radial_n=400&mz_nm=2&stroke_mm=2000"
AXIS_REPORT = f"/size/report/?{PAIR}&{MACHINE}"
MAIN = ["/", "/configure/", "/size/", "/catalogue/", "/basket/", REPORT, AXIS_REPORT]
OTHERS = [
    f"/?code={CODE}",
    "/?code=TLC-28-01000",
    ROLLER + "size&length_mm=1000",
    ROLLER + "slider",
    ROLLER + "finish",
    ROLLER + "loads&radial_n=9000&stroke_mm=1000",
    BALL + "preload",
    BALL + "loads&profile=stepped&radial_n.lbf=1.210",
    f"/configure/?{PAIR}&step=order",
    f"/configure/?{PAIR}&{MACHINE}&step=loads",
    f"/configure/?{MIXED}&machine=table&{MACHINE}&step=slider",
    f"/size/report/?{MIXED}&{MACHINE}&example=yes",
    "/size/?mass1_kg=90000",
    "/size/?machine=door&more=yes",
    "/size/?machine=wall&frame=welded",
    "/size/?mass1_kg=x&machine=inclined",
    f"/size/?{PAIR}&{MACHINE}",
    "/size/?view=custom",
    "/report/?code=TLC-28-01000",
    f"/installation/?{PAIR}&rail_spacing_mm=500",
    "/catalogue/NSW28-3/",
    "/catalogue/NSW29/",
    "/catalogue/compare/?models=NSW28-3,BR25HA&add=x",
    f"/catalogue/equivalents/?code={CODE}",
    "/catalogue/accessories/",
    "/catalogue/corrections/",
    "/spare/?text=SR15V+500mm",
    "/spare/?text=NT43&rail_width_mm=43",
    "/spare/?text=CSW43-120",
    "/spare/loads/?text=NSW43-3&radial_n=500&stroke_mm=800",
    "/sales/login/",
    "/nothing-here/",
]
PHONE = {"width": 390, "height": 800}
OPEN_FOLDS = "document.querySelectorAll('details').forEach(fold => { fold.open = true })"


def hold_next_request(page):
    """Stands in for a slow network. Returns a function that lets the request through."""
    held = []
    page.route(re.compile("/(configure|size)/"), lambda route, _: held.append(route), times=1)

    def release():
        while not held:
            page.evaluate("0")
        held[0].continue_()

    return release
