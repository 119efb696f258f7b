"""Prints the key points and load-line currents that the tests of panel models and of the engine expect."""
from mpmath import e, exp, expm1, inf, log, mpf

from diode import VOLTS_PER_KELVIN, Diode, show

STC = mpf("298.15")


def kelvin(celsius: int) -> mpf:
    return celsius + mpf("273.15")


def walker(irradiance: int, celsius: int) -> Diode:
    """The Solarex MSX-60."""
    ideality, isc, voc = mpf("1.2"), mpf("3.8"), mpf("21.06")
    a = ideality * 36 * VOLTS_PER_KELVIN * STC
    saturation = isc / expm1(voc / a)
    series = mpf("0.575") - a / (saturation * exp(voc / a))
    warmth = kelvin(celsius) / STC
    gap = mpf("1.12") / (ideality * VOLTS_PER_KELVIN * STC)
    return Diode((isc + mpf("0.0024") * (celsius - 25)) * irradiance / 1000,
                 saturation * warmth ** (3 / ideality) * exp(gap * (1 - 1 / warmth)), series, inf, a * warmth)


def engineering(irradiance: int, celsius: int) -> Diode:
    """An array of 5.6 kW: Isc 31 A, Voc 250 V, Imp 28 A and Vmp 200 V."""
    c2 = (mpf(200) / 250 - 1) / log(1 - mpf(28) / 31)
    c1 = (1 - mpf(28) / 31) * exp(-200 / (c2 * 250))
    light = mpf(irradiance) / 1000
    isc = 31 * light * (1 + mpf("0.0025") * (celsius - 25))
    voc = 250 * (1 - mpf("0.00288") * (celsius - 25)) * log(e + (light - 1) / 2)
    return Diode(isc, isc * c1, mpf(0), inf, c2 * voc)


def de_soto(irradiance: int, celsius: int, adjust: mpf) -> Diode:
    """The Ablytek 6MN6A270. The CEC model lowers the coefficient of Isc by some percent."""
    light, warmth = mpf(irradiance) / 1000, kelvin(celsius) / STC
    gap = mpf("1.121") * (1 - mpf("0.0002677") * (celsius - 25))
    growth = warmth ** 3 * exp((mpf("1.121") / STC - gap / kelvin(celsius)) / VOLTS_PER_KELVIN)
    photocurrent = light * (mpf("9.34243") + mpf("0.00486614") * (1 - adjust / 100) * (celsius - 25))
    return Diode(photocurrent, mpf("2.51e-10") * growth, mpf("0.374013"), mpf("1440.5") / light, mpf("1.58733") * warmth)


print("model G T: Isc Voc Imp Vmp Pmp")
for conditions in (1000, 0), (1000, 25), (1000, 50), (1000, 75), (500, 25), (150, 50), (50, 50), (800, 57), (800, 45):
    show("walker %d %d:" % conditions, *walker(*conditions).key_points())
for conditions in (1000, 25), (1000, 15), (600, 15):
    show("engineering %d %d:" % conditions, *engineering(*conditions).key_points())
for model, percent in ("desoto", "0"), ("cec", "12.6561"):
    for conditions in (1000, 25), (200, 60), (800, -10):
        show(model + " %d %d:" % conditions, *de_soto(*conditions, mpf(percent)).key_points())

print("walker 1000 50 on V + R I: I")
for line in ("13.8", "0"), ("14.5", "0"), ("13.8", "0.3"), ("12", "0"), ("17.25", "0"), ("0", "2"), ("0", "20"):
    show("%s + %s I:" % line, walker(1000, 50).current_on(*map(mpf, line)))
