"""Runs netlists that are written here, and owe nothing to Kneepoint's export."""
import subprocess

THERMAL_VOLTS = 1.380649e-23 * 298.15 / 1.602176634e-19


def run(parts: list[str], commands: list[str]) -> str:
    """Returns what ngspice prints."""
    options = ".options temp=25 tnom=25 reltol=1e-6 method=gear"
    deck = ["Reference", *parts, options, ".control", "set numdgt=12", *commands, "quit", ".endc", ".end", ""]
    return subprocess.run(["ngspice", "-b"], input="\n".join(deck), capture_output=True, text=True, check=True).stdout
