package org.kneepoint.engine.plant;

/**
 * A tracker's measuring chain: an RC filter, then offset and noise, then an ADC.
 *
 * @param range each channel's full scale, as a multiple of its rating
 * @param noise RMS, in least significant bits
 * @param lag the filter's time constant in seconds, or 0
 */
public record Sensing(int bits, double range, double noise, double voltageOffset, double currentOffset, double lag) {}
