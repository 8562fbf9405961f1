#!/usr/bin/env python3
"""Rewrites the tables in docs/validation/level-reduction.md from the result of 'coordsim levels scenarios/level-reduction'.

    python3 docs/validation/level_reduction.py results/level-reduction-levels
"""
import json
import sys
from pathlib import Path

from comparison import HERE, Estimate, published, rewrite, row

# The study's conclusion for each line. Longer lines need one step more.
LINES = {"400kv-portal": "1050/850", "400kv-y": "1050/850", "400kv-portal-long": "1175/950", "220kv-portal": "750-325",
         "220kv-portal-long": "850-360", "110kv-portal": "450-185", "110kv-fir": "450-185", "110kv-portal-long": "550-230"}
STATIONS, SHIELDINGS = ("400/220", "400/110", "220/110"), ("rods", "wires on higher voltage", "wires")
TRANSFORMERS = ("station/t1", "station/t2")
MARKS = {"meets": "{}", "undecided": "{} ?", "fails": "**{}**"}


def result(name: str) -> dict:
    path = Path(sys.argv[1], "scenarios", name, "summary.json") if len(sys.argv) == 2 else sys.exit(__doc__)
    if not path.exists():
        sys.exit(f"{path} is missing, so the page is left as it is.\n\n{__doc__}")
    return json.loads(path.read_text(encoding="utf-8"))


def years(estimate: Estimate) -> str:
    value, low, high = (f"{float(f'{estimate[part]:.3g}'):g}" for part in ("value", "low", "high"))
    return f"{value} ({low}–{high})"


def criteria(level: dict, objects: tuple[str, ...] | None) -> list[dict]:
    return [each for each in level["criteria"] if objects is None or each["object"] in objects]


def judged(level: dict, count: str, objects: tuple[str, ...] | None = None) -> str:
    """The worst object's years, marked by the worst verdict of any criterion."""
    worst = min((each["years_between"] for each in criteria(level, objects) if each["count"] == count), key=lambda each: each["value"])
    return MARKS[max((each["verdict"] for each in criteria(level, objects)), key=list(MARKS).index)].format(years(worst))


def lowest(levels: dict, objects: tuple[str, ...] | None = None) -> str | None:
    met = [name for name, level in levels.items() if all(each["verdict"] == "meets" for each in criteria(level, objects))]
    return met[-1] if met else None


def lowest_under_lightning(levels: dict, count: str, objects: tuple[str, ...]) -> str | None:
    def meets(level: dict) -> bool:
        return all(level["objects"][each["object"]]["yearly_by_class"]["lightning"][count]["high"] * each["required_years"] <= 1
                   for each in criteria(level, objects) if each["count"] == count)

    return next((name for name, level in reversed(levels.items()) if meets(level)), None)


def shown(level: str | None) -> str:
    return (level or "none").replace("-", "/")


def lines() -> list[str]:
    rows = []
    for name, theirs in LINES.items():
        summary = result(f"line-{name}")
        levels = summary["levels"]
        ours, required = lowest(levels), next(each for each in levels[theirs]["criteria"] if each["count"] == "outages")["required_years"]
        rows.append(row(summary["name"], f"{required:g}", shown(theirs), judged(levels[theirs], "outages"), shown(ours),
                        judged(levels[ours or next(iter(levels))], "outages")))
    head = row("Line", "Years required", "The study's level", "Our years at it", "Our level", "Our years at it, or at the highest")
    return ["### Lines: years between outages", "", head, "|---" * 6 + "|", *rows]


def stations(title: str, count: str, objects: tuple[str, ...], theirs: dict[tuple[str, ...], str]) -> list[str]:
    """theirs: by station, lightning levels, switching level at 400 kV if it is given, and shielding."""
    rows = []
    for station in STATIONS:
        runs = [result(f"station-{station.replace('/', '-')}-{each.replace(' ', '-')}") for each in SHIELDINGS]
        for name in runs[0]["levels"]:
            (high, switching), (low, _) = (part.split("-") for part in name.split(" + "))
            cells = []
            for shielding, run in zip(SHIELDINGS, runs):
                known = (theirs.get((station, f"{high}/{low}", each, shielding)) for each in (f"{switching}/-", ""))
                ours = judged(run["levels"][name], count, objects)
                cells.append(f"{next(filter(None, known), '–')} / {ours}")
            rows.append(row(station, shown(name), *cells))
        rows.append(row(station, "*Our lowest*", *(f"*{shown(lowest(run['levels'], objects))}*" for run in runs)))
        alone = (f"*{shown(lowest_under_lightning(run['levels'], count, objects))}*" for run in runs)
        rows.append(row(station, "*Under lightning alone*", *alone))
    return [f"### {title}", "", row("Station", "Levels, kV", *SHIELDINGS), "|---" * 5 + "|", *rows]


outages = {(each["station"], each["lightning_kV"], each["switching_kV"], each["shielding"]): each["years"]
           for each in published("vukelja-1998-station-years.csv")}
damages = {(each["transformer"], each["levels_kV"], "", each["shielding"]): each["years_short_lead"]
           for each in published("vukelja-1998-transformer-years.csv") if each["gantry_strings_kV"] == each["levels_kV"]}
rewrite("level_reduction.py", [
    *lines(), "", *stations("Stations: years between outages, of which 10 are required", "outages", ("station",), outages), "",
    *stations("Transformers: years between breakdowns, of which 800 are required", "damages", TRANSFORMERS, damages),
], HERE / "level-reduction.md")
