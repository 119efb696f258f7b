"""Prints the table of ReferenceCircuitsTest: the circuits of examples/converters.kpd, from rest, in ngspice."""
import re

from spice import THERMAL_VOLTS, run

PERIOD = 20e-6
EDGE = 1e-9
# The inductor's nodes, the switch's and the diode's.
BUCK = ("sw", "out"), "in sw", ("0", "sw")
BOOST = ("in", "sw"), "sw 0", ("sw", "out")
# The wiring, the duty cycle, the inductor, the output capacitor and the load.
CIRCUITS = {
    "buck-ccm": (BUCK, 0.7, "100u", "220u", 2.5),
    "buck-dcm": (BUCK, 0.3, "22u", "100u", 20),
    "boost-ccm": (BOOST, 0.5, "220u", "100u", 20),
    "boost-dcm": (BOOST, 0.3, "22u", "47u", 100),
}
MEASURES = {
    "v_in": ("avg v(in)", 0.04),
    "v_out": ("avg v(out)", 0.04),
    "i_l": ("avg i(L1)", 0.04),
    "i_l_pp": ("pp i(L1)", 0.04),
    "v_out_2ms": ("avg v(out)", 0.002),
}

print("circuit", *MEASURES)
for name, ((inductor, switch, (anode, cathode)), duty, henries, farads, ohms) in CIRCUITS.items():
    printed = run([
        "Ilight 0 j 3.8", "Dcell j 0 cell", f".model cell D(IS=2.2e-8 N={1.11 / THERMAL_VOLTS})", "Rs j in 0.2828",
        "Cin in 0 220u", f"Cout out 0 {farads}", f"Rload out 0 {ohms}",
        f"L1 {inductor[0]} winding {henries}", f"Rwinding winding {inductor[1]} 0.05",
        f"Vgate gate 0 PULSE(0 1 0 {EDGE} {EDGE} {duty * PERIOD - EDGE} {PERIOD})",
        f"S1 {switch} gate 0 valve", ".model valve SW(VT=0.5 RON=0.02 ROFF=1e7)",
        f"Bdiode {anode} {cathode} I=max(0, V({anode},{cathode})-0.5)/0.01",
    ], ["tran 10n 40m 0 10n uic"] + [
        f"meas tran {key} {what} from={end - PERIOD} to={end}" for key, (what, end) in MEASURES.items()])
    found = dict(re.findall(r"^(\w+) *= *(\S+)", printed, re.MULTILINE))
    print(name, *("%.5g" % float(found[key]) for key in MEASURES))
