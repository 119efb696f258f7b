package org.kneepoint.sweep.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.kneepoint.model.Design;
import org.kneepoint.model.parts.StudyParameters;
import org.kneepoint.sweep.plan.CaseEdits;
import org.kneepoint.sweep.plan.StudyPlan;

/**
 * What it takes to evaluate any case of a study.
 *
 * @param names the circuits that each case has a row for
 * @param files for the text of each file in the study's lists, the text by which the design finds it on this machine
 */
record Workload(Design design, CaseEdits edits, List<String> names, boolean scores, Map<String, String> files) {
    static Workload of(StudyPlan plan) {
        Map<String, String> files = new LinkedHashMap<>();
        plan.listedFiles().forEach(text -> files.put(text, text));
        return new Workload(plan.design(), plan.edits(), plan.names(), plan.isScore(), files);
    }

    List<String> localValues(List<String> values) {
        return IntStream.range(0, values.size())
                .mapToObj(i -> StudyParameters.isFile(edits.paths().get(i), "")
                        ? files.getOrDefault(values.get(i), values.get(i))
                        : values.get(i))
                .toList();
    }
}
