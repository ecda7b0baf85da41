package optigrade.core;

/** The grader's version, which every result names. A test keeps it equal to the build's. */
public final class Version {
  private Version() {}

  public static String current() {
    return "1.0.0";
  }
}
