package optigrade.cli.intake;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.util.HexFormat;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import optigrade.core.sources.Allowance;
import optigrade.core.sources.DiskEntry;
import optigrade.core.sources.Entry;
import optigrade.core.sources.Unpacker;
import optigrade.core.text.Texts;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;

/** Opens an archive by what it is, whatever its extension says. */
final class Archives {
  static final Texts TEXTS = new Texts("sources");

  /** Junk included, which an archive has to list before it can be passed over. */
  private static final int STUDENT_ENTRIES = 200_000;

  private static final int CLASS_ENTRIES = 2_000_000;
  private static final int BUFFER = 1 << 16;
  private static final Map<String, String> UNSUPPORTED =
      Map.of("52617221", "RAR", "377abcaf", "7z", "fd377a58", "xz", "28b52ffd", "Zstandard");

  private Archives() {}

  /** Opens one student's archive. */
  static Unpacker.Archive open(Entry file, Allowance allowance) throws IOException {
    return read(file, allowance, STUDENT_ENTRIES);
  }

  static Unpacker.Archive openClass(Entry file, Allowance allowance) throws IOException {
    return read(file, allowance, CLASS_ENTRIES);
  }

  private static Unpacker.Archive read(Entry file, Allowance allowance, int mostEntries)
      throws IOException {
    try (InputStream in = new BufferedInputStream(file.open())) {
      in.mark(512);
      String start = HexFormat.of().formatHex(in.readNBytes(262));
      in.reset();
      String magic = start.substring(0, Math.min(8, start.length()));
      if (UNSUPPORTED.containsKey(magic)) {
        throw new IOException(TEXTS.get("archive.unsupported", UNSUPPORTED.get(magic)));
      }
      if (magic.startsWith("504b")) {
        return ZipReader.read(
            file instanceof DiskEntry disk
                ? FileChannel.open(disk.path())
                : Spool.of(in, allowance),
            mostEntries);
      }
      if (magic.startsWith("1f8b")) {
        return TarReader.read(new GZIPInputStream(in, BUFFER), allowance, mostEntries);
      }
      if (magic.startsWith("425a68")) {
        return TarReader.read(new BZip2CompressorInputStream(in, true), allowance, mostEntries);
      }
      if (start.endsWith("7573746172") || file.name().endsWith(".tar")) {
        return TarReader.read(in, allowance, mostEntries);
      }
      throw new IOException(TEXTS.get(magic.isEmpty() ? "archive.empty" : "archive.unknown"));
    }
  }

  /** Words a library's failure, checked or not, for a user. */
  static IOException damaged(Throwable cause) {
    return new IOException(TEXTS.get("reason.damaged"), cause);
  }
}
