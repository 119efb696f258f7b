package org.kneepoint.simulation.curves;

import org.kneepoint.api.diode.Diode;
import org.kneepoint.api.diode.KeyPoints;

/** One I-V curve, with its exact key points. */
public record Curve(Conditions conditions, Diode diode, KeyPoints keyPoints) {}
