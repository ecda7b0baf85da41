package optigrade.runner;

import java.util.ArrayList;
import java.util.List;
import optigrade.runner.protocol.Answer;

/** Says what a throwable means, and where in the student's code it came from. */
final class Faults {
  private static final int MAX_FRAMES = 8;
  private static final int MAX_DETAIL = 400;

  private Faults() {}

  /** Thrown through student code to end a call. No {@code catch (Exception e)} stops it. */
  static final class Ended extends Error {
    final Answer.Cause reason;

    Ended(Answer.Cause reason, String detail) {
      super(detail);
      this.reason = reason;
    }
  }

  static Answer.Fault of(Throwable thrown) {
    Throwable e =
        thrown instanceof ExceptionInInitializerError && thrown.getCause() != null
            ? thrown.getCause()
            : thrown;
    StackTraceElement[] stack = e.getStackTrace();
    if (e instanceof Ended ended) {
      return new Answer.Fault(ended.reason, cut(String.valueOf(e.getMessage())), frames(stack));
    }
    if (e instanceof StackOverflowError) {
      return new Answer.Fault(Answer.Cause.RECURSION, "", frames(stack));
    }
    if (e instanceof OutOfMemoryError) {
      return new Answer.Fault(Answer.Cause.MEMORY, "", List.of());
    }
    boolean blank =
        e instanceof UnsupportedOperationException && stack.length > 0 && isStudents(stack[0]);
    return new Answer.Fault(
        blank ? Answer.Cause.BLANK : Answer.Cause.EXCEPTION, cut(e.toString()), frames(stack));
  }

  /** Returns the innermost frames that are in the student's own classes. */
  static List<Answer.Frame> frames(StackTraceElement[] stack) {
    List<Answer.Frame> frames = new ArrayList<>();
    for (StackTraceElement element : stack) {
      if (isStudents(element) && frames.size() < MAX_FRAMES) {
        frames.add(
            new Answer.Frame(
                element.getClassName(),
                element.getMethodName(),
                Math.max(0, element.getLineNumber())));
      }
    }
    return frames;
  }

  private static boolean isStudents(StackTraceElement element) {
    return "student".equals(element.getClassLoaderName());
  }

  private static String cut(String text) {
    return text.length() <= MAX_DETAIL ? text : text.substring(0, MAX_DETAIL) + "…";
  }
}
