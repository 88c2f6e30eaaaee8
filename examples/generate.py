"""Writes the made-up data files beside this script. It needs the Python package XlsxWriter."""

import csv
import datetime
import math
import pathlib
import random

import xlsxwriter

HERE = pathlib.Path(__file__).parent
START = datetime.datetime(2025, 3, 3)


def write_csv(name, header, rows):
    with open(HERE / name, "w", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(header)
        writer.writerows(rows)


def bottles(rng):
    book = xlsxwriter.Workbook(HERE / "bottles.xlsx")
    book.set_properties({"created": START})
    date = book.add_format({"num_format": "yyyy-mm-dd"})
    bold = book.add_format({"bold": True})

    def sheet(name, header, rows):
        page = book.add_worksheet(name)
        page.set_column(0, len(header) - 1, 12)
        page.write_row(0, 0, header, bold)
        for day, row in enumerate(rows):
            page.write_datetime(day + 1, 0, START + datetime.timedelta(days=day), date)
            page.write_row(day + 1, 1, [round(value, 1) for value in row])

    sheet("Daily", ["Date", "Weight", "Temperature"],
          [[rng.gauss(500 if day < 90 else 503, 2), rng.gauss(18, 1)] for day in range(120)])
    sheet("Samples", ["Date", "A", "B", "C", "D"],
          [[rng.gauss(500 if day < 45 else 498, 2) for _ in range(4)] for day in range(60)])
    book.close()


def plant(rng):
    means = {"press-1": 60, "press-2": 62, "press-3": 61, "oven-1": 180, "oven-2": 175}
    rows = []
    for hour in range(160):
        time = (START + datetime.timedelta(hours=hour)).strftime("%Y-%m-%dT%H:%M")
        for machine, mean in means.items():
            shift = 3 if machine == "press-2" and hour >= 130 else 0
            rows.append([time, machine, f"{rng.gauss(mean + shift, 1.5):.1f}"])
    write_csv("plant.csv", ["time", "machine", "temperature"], rows)


def reactor(rng):
    last, before = rng.gauss(0, 1), rng.gauss(0, 1)
    rows = []
    for batch in range(1, 361):
        heat, load, noise = round(rng.gauss(20, 1), 1), round(rng.gauss(5, 1), 1), rng.gauss(0, 1)
        level = 40 if batch <= 330 else 38.5
        rows.append([batch, f"{level + noise - 0.5 * last + 0.3 * before + 2 * heat - load:.2f}", heat, load])
        last, before = noise, last
    write_csv("reactor.csv", ["batch", "yield", "heat", "load"], rows)


def boards(rng):
    rows = []
    for lot in range(1, 61):
        inspected, share = rng.randint(150, 250), 0.06 if lot <= 45 else 0.11
        rows.append([lot, sum(rng.random() < share for _ in range(inspected)), inspected])
    write_csv("boards.csv", ["lot", "rejected", "inspected"], rows)


def pump(rng):
    rows = []
    for hour in range(1, 201):
        load, leak = rng.gauss(0, 1), 0.12 if hour > 160 else 0
        rows.append([hour, f"{rng.gauss(120 + 6 * load, 1.5):.1f}", f"{rng.gauss(4.2 + 0.25 * load - leak, 0.06):.3f}",
                     f"{rng.gauss(61 + 1.2 * load, 0.3):.1f}"])
    write_csv("pump.csv", ["hour", "flow", "pressure", "temperature"], rows)


def requests(rng):
    rows, noise = [], 0
    for hour in range(336):
        noise = 0.4 * noise + rng.gauss(0, 25)
        usual = 800 - 300 * math.cos(2 * math.pi * (hour - 3) / 24)
        change = 220 if hour == 230 else -90 if hour >= 300 else 0
        rows.append([(START + datetime.timedelta(hours=hour)).strftime("%Y-%m-%dT%H:%M"), f"{usual + noise + change:.1f}"])
    write_csv("requests.csv", ["time", "requests"], rows)


bottles(random.Random(8))
plant(random.Random(5))
reactor(random.Random(3))
boards(random.Random(1))
pump(random.Random(1))
requests(random.Random(1))
