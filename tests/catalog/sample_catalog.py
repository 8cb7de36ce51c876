"""A catalogue folder to edit: the real Compact Rail, and a small made-up ball line."""

import csv
import shutil

from django.conf import settings

BALL_LINE = {
    "line.csv": """\
id,position,maker,name,catalogue,kind,ordering_key,successor,summary
balls,0,Acme,Balls,Acme guides,ball,\
{series}{size}{style}-{count}-{length}-{accuracy}-{preload},compact-rail,Ball guides
""",
    "series.csv": """\
code,label,help,source
B,Block,,Tab. 1
""",
    "ball_blocks.csv": """\
model,series,size,style,shape,build,mounting,rail_family,height_mm,width_mm,length_mm,\
body_length_mm,hole_across_mm,hole_along_mm,thread,force_unit,moment_unit,c,c0,roll,pitch,yaw,\
mass_kg,source
B20,B,20,A,flanged,standard,both,R20,30,63,77,50,53,40,M6,kN,kNm,16.1,32.3,0.27,0.2,0.2,0.4,Tab. 1
B15,B,15,A,square,standard,top,R15,28,34,61,39,26,26,M4,kgf,kgfm,850,1350,10.1,6.8,6.8,0.2,Tab. 1
B7,B,7,A,miniature,short,top,R7,8,17,23,13,12,,M2,kgf,kgfm,980,1240,4.7,,,0.01,Tab. 1
""",
    "ball_rails.csv": """\
code,family,holes,size,width_mm,height_mm,pitch_mm,end_mm,hole_mm,recess_diameter_mm,\
recess_depth_mm,mass_kg_m,max_length_mm,thread,screw,source
R20,R20,top,20,20,18,60,20,6,9.5,8.5,2.6,4000,M5,M5x16,Tab. 2
R15,R15,top,15,15,14,60,20,4.5,7.5,5.3,1.4,4000,M4,M4x16,Tab. 2
R7,R7,top,7,7,4.8,15,5,2.4,4.2,2.3,0.22,600,M2,M2x6,Tab. 2
""",
    "options.csv": """\
group,code,series,sizes,label,help,value,default,on_request,standard_with,stainless,environments,\
aliases,source
accuracy,N,,,Normal,,,yes,,,,,,Tab. 3
accuracy,P,,,Precision,,,,,,,,,Tab. 3
preload,Z0,,,None,,0,yes,,,,,,Tab. 4
preload,Z2,B,15 20,Medium,,0.05,,,accuracy P,,,,Tab. 4
""",
    "factors.csv": """\
name,series,sizes,key,bound,value,source
basis_km,,,,,50,Tab. 5
service,,,smooth,,1.2,Tab. 5
service,,,normal,,1.5,Tab. 5
service,,,harsh,,3.5,Tab. 5
static_safety,,,smooth,,1.3,Tab. 5
static_safety,,,normal,,1.3,Tab. 5
static_safety,,,harsh,,3,Tab. 5
""",
    "limits.csv": """\
name,series,sizes,key,bound,value,source
height_tolerance_mm,,,N,,±0.1,Tab. 3
running_parallelism_um,,,N,500,17,Tab. 3
running_parallelism_um,,,N,100,12,Tab. 3
""",
    "applications.csv": "label,classes,source\nlathes,P,Tab. 3\n",
    "specials.csv": "series,sizes,label,source\nB,20,Side nipples,Tab. 6\n",
    "corrections.csv": """\
models,subject,field,printed,used,reason,source
B7,Unit of force,force_unit,kgf,N,Its peers rate 0.98 kN.,Tab. 1
B7,Unit of moment,moment_unit,kgfm,Nm,Its peers rate 4.7 Nm.,Tab. 1
B15,Yaw,yaw,6.8,unpublished,Garbled.,Tab. 1
""",
}


class Sample:
    def __init__(self, path):
        self.path = path
        shutil.copytree(settings.CATALOG_FIXTURES / "compact-rail", path / "compact-rail")
        (path / "balls").mkdir()
        for name, text in BALL_LINE.items():
            (path / "balls" / name).write_text(text, encoding="utf-8")

    def rows(self, name):
        with (self.path / name).open(encoding="utf-8", newline="") as file:
            return list(csv.reader(file))

    def write(self, name, rows, encoding="utf-8", **dialect):
        with (self.path / name).open("w", encoding=encoding, newline="") as file:
            csv.writer(file, **dialect).writerows(rows)

    def edit(self, name, line, /, **cells):
        rows = self.rows(name)
        for column, cell in cells.items():
            rows[line - 1][rows[0].index(column)] = cell
        self.write(name, rows)
