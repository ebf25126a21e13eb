"""Times `madde check` on a house of 200 walls and a frame of 1,000 members, by turns."""

import json
import sys
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from check_command import measure
from frames import frame
from houses import house

RUNS = 9


def main() -> int:
    buildings = {"house": house(), "frame": frame(walls=4)}
    runs: dict[str, list[tuple[float, float, float]]] = {name: [] for name in buildings}
    with TemporaryDirectory() as folder:
        for name, building in buildings.items():
            Path(folder, f"{name}.json").write_text(json.dumps(building), encoding="utf-8")
        for name in RUNS * list(buildings):
            runs[name].append(measure(Path(folder, f"{name}.json"), "text", Path(folder, "report")))
    seconds = {}
    for name, building in buildings.items():
        members = sum(len(building.get(key, ())) for key in ("columns", "beams", "walls", "masonry_walls"))
        seconds[name], cpu, peak = map(median, zip(*runs[name], strict=True))
        print(f"{name}, {members} members: {seconds[name]:.2f} s, CPU {cpu:.2f} s, peak {peak:.0f} MB")
    met = seconds["house"] <= seconds["frame"]
    print(f"The house takes no longer than the frame: {'met' if met else 'MISSED'}")
    return 0 if met else 1


if __name__ == "__main__":
    sys.exit(main())
