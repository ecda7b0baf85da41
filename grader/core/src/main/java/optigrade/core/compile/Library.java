package optigrade.core.compile;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;

/** All that a submission is compiled against beside the JDK: the API and EJML. */
final class Library implements AutoCloseable {
  private static final String SUFFIX = JavaFileObject.Kind.CLASS.extension;

  private final ZipFile jar;
  private final Map<String, List<JavaFileObject>> packages = new HashMap<>();
  private final Set<String> names = new HashSet<>();

  Library(Path runtimeJar) throws IOException {
    jar = new ZipFile(runtimeJar.toFile());
    for (ZipEntry entry : Collections.list(jar.entries())) {
      String path = entry.getName();
      if (path.endsWith(SUFFIX) && !path.startsWith("optigrade/runner/")) {
        String name = path.substring(0, path.length() - SUFFIX.length()).replace('/', '.');
        names.add(name);
        packages
            .computeIfAbsent(name.substring(0, name.lastIndexOf('.')), key -> new ArrayList<>())
            .add(new ClassFile(name, entry));
      }
    }
  }

  List<JavaFileObject> list(String packageName) {
    return packages.getOrDefault(packageName, List.of());
  }

  boolean has(String qualifiedName) {
    return names.contains(qualifiedName);
  }

  @Override
  public void close() throws IOException {
    jar.close();
  }

  /** One class of the library. */
  final class ClassFile extends SimpleJavaFileObject {
    private static final URI PLACE = URI.create("library:/Library.class");

    final String binaryName;
    private final ZipEntry entry;

    private ClassFile(String binaryName, ZipEntry entry) {
      super(PLACE, Kind.CLASS);
      this.binaryName = binaryName;
      this.entry = entry;
    }

    @Override
    public String getName() {
      return entry.getName();
    }

    @Override
    public InputStream openInputStream() throws IOException {
      return jar.getInputStream(entry);
    }
  }
}
