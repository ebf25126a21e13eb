"""Madde beside its yardsticks, in one run: python benchmarks/speed.py"""

import json
import subprocess
import sys
import time
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from check_command import measure
from frames import frame
from six_checks import rates

IMPORTS = "import lark, typer; from pydantic import BaseModel"
RUNS = 15
PROCESSES = 2  # the command may use two, and `measure` gives the peak memory of the larger


def _imports() -> float:
    start = time.perf_counter()
    subprocess.run([sys.executable, "-c", IMPORTS], check=True)
    return time.perf_counter() - start


def _written(folder: Path, **size: int) -> tuple[Path, int]:
    building = frame(**size)
    members = len(building["columns"]) + len(building["beams"])
    path = folder / f"{members}.json"
    path.write_text(json.dumps(building), encoding="utf-8")
    return path, members


def _said(is_met: bool) -> str:
    return "met" if is_met else "MISSED"


def main() -> int:
    with TemporaryDirectory() as name:
        folder = Path(name)
        (small, members), (large, many) = _written(folder), _written(folder, bays_x=18, bays_y=17)
        report = folder / "report.txt"
        measure(small, "text", report)  # fills the cache of compiled packs
        pairs = [(_imports(), measure(small, "text", report)) for _ in range(RUNS)]
        large_seconds, _, large_mb = min(measure(large, "text", report) for _ in range(2))
    imports, seconds = median(pair[0] for pair in pairs), median(pair[1][0] for pair in pairs)
    mb = max(pair[1][2] for pair in pairs)
    rate = rates()  # last: a child's peak memory starts from this process's own
    met = (
        rate["madde"] >= rate["zen-engine"],
        seconds <= 5 * imports,
        large_seconds <= 11 * seconds and large_mb <= min(11 * mb, 1000 / PROCESSES),
    )
    listed = ", ".join(f"{name} {value / 1e6:.2f}" for name, value in rate.items())
    print(f"Million checks a second: {listed}; {rate['madde'] / rate['zen-engine']:.2f}x: {_said(met[0])}")
    print(
        f"{members} members: {seconds:.2f} s and {mb:.0f} MB; the imports alone {imports:.2f} s; "
        f"{seconds / imports:.1f}x: {_said(met[1])}"
    )
    print(
        f"{many} members: {large_seconds:.1f} s ({large_seconds / seconds:.1f}x) and "
        f"{large_mb:.0f} MB ({large_mb / mb:.1f}x): {_said(met[2])}"
    )
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
