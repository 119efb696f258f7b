package org.kneepoint.api.panel;

/** A voltage and current that the maker states for an irradiance in W/m² and a cell temperature in °C. */
public record DatasheetPoint(double irradiance, double temperature, double voltage, double current) {}
