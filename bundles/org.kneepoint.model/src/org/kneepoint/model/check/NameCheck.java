package org.kneepoint.model.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.kneepoint.model.Named;

/** Names appear in results and in paths, so each must be there and differ from its siblings'. */
public final class NameCheck {
    private NameCheck() {}

    public static List<Problem> problems(List<? extends Named> siblings) {
        List<Problem> problems = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (Named part : siblings) {
            String name = part.getName();
            if (name.isBlank()) {
                problems.add(Problem.error(part, "It needs a name."));
            } else if (name.equals("*")) {
                problems.add(Problem.error(part, "In a path, * means every circuit. Choose another name."));
            } else if (!seen.add(name)) {
                problems.add(Problem.error(part, "The name \"" + name + "\" is used twice. Rename one."));
            }
        }
        return problems;
    }
}
