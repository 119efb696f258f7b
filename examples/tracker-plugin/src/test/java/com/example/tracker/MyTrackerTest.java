package com.example.tracker;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.kneepoint.testkit.Conformance;

class MyTrackerTest {
    /** For a tracker that does not climb, use {@code ofAnyTracker}. */
    @TestFactory
    Stream<DynamicTest> conforms() {
        return Conformance.ofHillClimber(new MyTracker(), Map.of()).stream()
                .map(check -> DynamicTest.dynamicTest(check.name(), check::run));
    }
}
