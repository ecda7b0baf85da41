package grading;

import java.util.stream.Stream;
import optigrade.core.student.ExerciseTests;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Grades every exercise. Debug this test, and breakpoints in your classes work. */
class GradeTest {
  @TestFactory
  Stream<DynamicTest> exercises() {
    return ExerciseTests.grade();
  }
}
