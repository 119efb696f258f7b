"""Prints every peak of the circuits in examples/shading.kpd, from a sweep of each cell's own circuit in ngspice."""
import itertools
import tempfile
from pathlib import Path

from spice import THERMAL_VOLTS, run

# Each substring is a list of strands in parallel, and each strand the light on its twenty cells.
FULL = [1.0] * 20
ONE = [0.2] + [1.0] * 19
TWO = [0.2] * 2 + [1.0] * 18
CIRCUITS = {
    "uniform": [[FULL]] * 3,
    "one-cell": [[ONE], [FULL], [FULL]],
    "steps": [[FULL], [[0.6] * 20], [[0.3] * 20]],
    "bottom-row": [[TWO]] * 3,
    "half-cut-row": [[FULL, TWO]] * 3,
    "half-cut-cell": [[FULL, ONE], [FULL, FULL], [FULL, FULL]],
    "string": [[FULL]] * 6 + [[[0.5] * 20]] * 3,
}


def netlist(substrings: list[list[list[float]]]) -> list[str]:
    lines = [f".model cell D(IS=1e-10 N={0.0265 / THERMAL_VOLTS})", f"Vload {len(substrings)} 0 0"]
    numbers = itertools.count()
    for index, strands in enumerate(substrings):
        lines.append(f"Bbypass{index} {index} {index + 1} I=1e6*max(0, V({index},{index + 1})-0.5)")
        area = 1 / len(strands)
        for strand in strands:
            minus = str(index)
            for place, light in enumerate(strand, 1):
                n = next(numbers)
                plus = str(index + 1) if place == len(strand) else f"c{n}"
                lines += [f"I{n} {minus} j{n} {9 * light * area}", f"D{n} j{n} {minus} cell area={area}",
                          f"Rsh{n} j{n} {minus} {10 / area}", f"Rs{n} j{n} {plus} {0.005 / area}"]
                minus = plus
    return lines


for name, parts in CIRCUITS.items():
    with tempfile.TemporaryDirectory() as folder:
        table = Path(folder, "curve")
        run(netlist(parts), [f"dc Vload 0 {13.5 * len(parts)} 0.002", f"wrdata {table} i(Vload)"])
        curve = [(v, v * i) for v, i in (map(float, row.split()) for row in table.read_text().splitlines())]
    peaks = [point for before, point, after in zip(curve, curve[1:], curve[2:]) if before[1] < point[1] >= after[1]]
    print(name, *("%.3f V %.3f W" % peak for peak in peaks), sep=", ")
