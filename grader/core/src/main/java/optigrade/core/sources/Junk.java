package optigrade.core.sources;

import java.util.Set;

/** What tools leave beside a student's work. It is never read, and counts against no limit. */
public final class Junk {
  private static final Set<String> NAMES =
      Set.of("__MACOSX", "__pycache__", "node_modules", "Thumbs.db", "desktop.ini", "$RECYCLE.BIN");

  private Junk() {}

  /** Returns whether a name is junk wherever it stands, as .git, .idea and ._Armijo.java are. */
  public static boolean isJunk(String name) {
    return name.startsWith(".") || NAMES.contains(name);
  }

  /**
   * Returns whether a name is junk within a submission.
   *
   * @param folder the path to it from the submission's top: empty, or ending in a slash
   */
  public static boolean isJunk(String folder, String name) {
    return isJunk(name) || (name.equals("target") && !isInPackage("/" + folder));
  }

  private static boolean isInPackage(String folder) {
    return folder.contains("/src/main/java/");
  }
}
