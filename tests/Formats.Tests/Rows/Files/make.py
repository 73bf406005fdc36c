"""Writes the files beside it with independent writers: pyarrow, openpyxl, xlwt, gpxpy, simplekml and msoffcrypto-tool."""
import datetime
import decimal
import json
import struct

import gpxpy.gpx
import openpyxl
import pyarrow
import pyarrow.parquet
import simplekml
import xlwt
from msoffcrypto.format.ooxml import OOXMLFile

SITES = [("a", 59.5, 10.75), ("b", 6.25, -5.5)]
ROWS = [("name", "lat", "lon"), *SITES]

book = xlwt.Workbook()
for title in ("Plain", "Marked"):
    sheet = book.add_sheet(title)
    for at, row in enumerate(ROWS):
        for column, value in enumerate(row):
            sheet.write(at, column, value)
sheet.row(2).hidden = True
for column in range(3):
    sheet.row(3).set_cell_error(column, "#N/A!")
    sheet.write(4, column, xlwt.Formula("B2+1"))
book.save("sites.xls")

book = openpyxl.Workbook()
sheet = book.active
for row in (ROWS[0], (datetime.time(8, 30), 59.5 / 24, 10.75 / 24), (True, 6.25 / 24, 5.5 / 24), ("=A2", "=B2", "=C2")):
    sheet.append(row)
sheet["B2"].number_format = sheet["B3"].number_format = "[h]:mm:ss"
sheet["C2"].number_format, sheet["C3"].number_format = "h:mm:ss", '[h]:mm:ss" W"'
book.save("times.xlsx")
with open("times.xlsx", "rb") as plain, open("locked.xlsx", "wb") as locked:
    OOXMLFile(plain).encrypt("word", locked)

gpx, kml = gpxpy.gpx.GPX(), simplekml.Kml()
gpx.routes.append(gpxpy.gpx.GPXRoute())
gpx.routes[0].points.append(gpxpy.gpx.GPXRoutePoint(1, 2))
for name, lat, lon in SITES:
    gpx.waypoints.append(gpxpy.gpx.GPXWaypoint(lat, lon, elevation=12, name=name))
    kml.newfolder(name="folder").newpoint(name=name, coords=[(lon, lat)]).extendeddata.newdata("code", name.upper())
with open("sites.gpx", "w", encoding="utf-8") as file:
    file.write(gpx.to_xml())
kml.save("sites.kml")
kml.savekmz("sites.kmz")

table = pyarrow.table({
    "name": ["a", "gap", "b"], "lat": [59.5, None, 6.25], "lon": pyarrow.array([10.75, 0, -5.5], pyarrow.float32()),
    "day": [datetime.date(2024, 1, 31)] * 3, "hour": [datetime.time(8)] * 3, "open": [True, None, False],
    "serial": [2**62 + 1, 2, 3], "price": [decimal.Decimal("1.50")] * 3, "tags": [[1], [], [2, 3]]})
pyarrow.parquet.write_table(table, "sites.parquet", row_group_size=2, store_schema=False)
shapes = pyarrow.table({"name": ["a", "b"], "geometry": [struct.pack("<BIdd", 1, 1, lon, lat) for _, lat, lon in SITES]})
geo = {"version": "1.1.0", "primary_column": "geometry", "columns": {"geometry": {"encoding": "WKB"}}}
pyarrow.parquet.write_table(shapes.replace_schema_metadata({"geo": json.dumps(geo)}), "shapes.parquet", compression="zstd")
