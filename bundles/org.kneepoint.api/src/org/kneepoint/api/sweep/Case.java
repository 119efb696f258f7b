package org.kneepoint.api.sweep;

import java.util.List;

/**
 * One run of a study.
 *
 * @param index its place among the study's cases, from 0
 * @param values the text of each varied path
 */
public record Case(int index, List<String> values) {}
