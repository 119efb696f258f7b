"""Prints the key points of the hard cases in SolverReferenceTest, whose parameters it reads from that test."""
import re
from pathlib import Path

from mpmath import mpf

from diode import Diode, show

test = next((Path(__file__).parents[2] / "bundles").glob("*/test/**/SolverReferenceTest.java"))
for line in re.findall(r"^ +([\w ]+(?:,[\w.+-]+){10})$", test.read_text(encoding="utf-8"), re.MULTILINE):
    name, *cells = line.replace("Infinity", "inf").split(",")
    show(name, *Diode(*map(mpf, cells[:5])).key_points())
