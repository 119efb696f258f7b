"""The single-diode equation in 50 digits, by bisection alone, so that it shares no method with Kneepoint."""
from dataclasses import dataclass
from typing import Callable

from mpmath import exp, expm1, log1p, mp, mpf, nstr

mp.dps = 50
VOLTS_PER_KELVIN = mpf("1.380649e-23") / mpf("1.602176634e-19")


def falling_root(function: Callable[[mpf], mpf], low: mpf, high: mpf, steps: int = 170) -> mpf:
    for _ in range(steps):
        middle = (low + high) / 2
        low, high = (middle, high) if function(middle) > 0 else (low, middle)
    return (low + high) / 2


def show(label: str, *values: mpf) -> None:
    print(label, *(nstr(value, 15) for value in values))


@dataclass(frozen=True)
class Diode:
    """Current and voltage are both explicit in the junction's voltage u."""

    photocurrent: mpf
    saturation: mpf
    series: mpf
    shunt: mpf
    a: mpf

    def current(self, u: mpf) -> mpf:
        return self.photocurrent - self.saturation * expm1(u / self.a) - u / self.shunt

    def voltage(self, u: mpf) -> mpf:
        return u - self.series * self.current(u)

    def open_voltage(self) -> mpf:
        return falling_root(self.current, mpf(0), self.a * log1p(self.photocurrent / self.saturation))

    def current_on(self, volts: mpf, ohms: mpf = mpf(0)) -> mpf:
        """Returns the current where the curve meets V = volts + ohms I."""
        return self.current(falling_root(
            lambda u: volts + ohms * self.current(u) - self.voltage(u), mpf(0), self.open_voltage()))

    def key_points(self) -> tuple[mpf, ...]:
        """Returns Isc, Voc, Imp, Vmp and Pmp."""
        def power_slope(u: mpf) -> mpf:
            fall = self.saturation * exp(u / self.a) / self.a + 1 / self.shunt
            return self.current(u) * (1 + self.series * fall) - self.voltage(u) * fall

        u = falling_root(power_slope, mpf(0), self.open_voltage())
        amperes, volts = self.current(u), self.voltage(u)
        return self.current_on(mpf(0)), self.open_voltage(), amperes, volts, amperes * volts
