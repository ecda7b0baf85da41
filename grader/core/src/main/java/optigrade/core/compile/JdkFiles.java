package optigrade.core.compile;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;

/** The JDK's own classes, with each package listed only once for all submissions. */
final class JdkFiles extends ForwardingJavaFileManager<JavaFileManager> {
  private record Listing(
      Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse) {}

  private final Map<Listing, List<JavaFileObject>> listings = new HashMap<>();
  private final IdentityHashMap<JavaFileObject, String> binaryNames = new IdentityHashMap<>();

  JdkFiles(JavaCompiler compiler) {
    super(withoutClassPath(compiler));
  }

  private static JavaFileManager withoutClassPath(JavaCompiler compiler) {
    var files = compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8);
    try {
      files.setLocation(StandardLocation.CLASS_PATH, List.of());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return files;
  }

  @Override
  public Iterable<JavaFileObject> list(
      Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse)
      throws IOException {
    Listing listing = new Listing(location, packageName, Set.copyOf(kinds), recurse);
    List<JavaFileObject> files = listings.get(listing);
    if (files == null) {
      files = new ArrayList<>();
      for (JavaFileObject file : super.list(location, packageName, kinds, recurse)) {
        files.add(file);
        binaryNames.put(file, super.inferBinaryName(location, file));
      }
      listings.put(listing, files);
    }
    return files;
  }

  @Override
  public String inferBinaryName(Location location, JavaFileObject file) {
    String known = binaryNames.get(file);
    return known == null ? super.inferBinaryName(location, file) : known;
  }
}
