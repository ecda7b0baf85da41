package optigrade.runner.wire;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * Reads frames from a stream that may hold other text too. A frame is a token, a length and that
 * many bytes. The token is random for each child, so nothing that is merely printed looks like one.
 */
public final class Frames {
  public static final int TOKEN_BYTES = 16;
  static final int MAX_FRAME_BYTES = 16 << 20;
  private static final int MAX_STRAY_BYTES = 16 << 10;

  /** A token's first byte occurs nowhere else in it, so a failed match never hides a true one. */
  private static final byte MARK = (byte) 0xFF;

  private final InputStream in;
  private final byte[] token;
  private final ByteArrayOutputStream stray = new ByteArrayOutputStream();
  private final byte[] buffer = new byte[16 << 10];
  private int position;
  private int limit;

  public Frames(InputStream in, byte[] token) {
    this.in = in;
    this.token = token.clone();
  }

  /** Returns a new token. */
  public static byte[] token(Random random) {
    byte[] token = new byte[TOKEN_BYTES];
    token[0] = MARK;
    for (int i = 1; i < token.length; i++) {
      token[i] = (byte) random.nextInt(0xFF);
    }
    return token;
  }

  /** Returns the frame that holds a body. */
  public static byte[] wrap(byte[] token, byte[] body) {
    return new Sink().raw(token).bytes(body).toBytes();
  }

  /** Returns the next frame's body, or null if the stream ends before it is complete. */
  public byte @Nullable [] next() throws IOException {
    byte[] header = findToken() ? read(Integer.BYTES) : null;
    if (header == null) {
      return null;
    }
    int length = new Source(header).whole();
    if (length < 0 || length > MAX_FRAME_BYTES) {
      throw new Garbled("A frame of " + length + " bytes");
    }
    return read(length);
  }

  /** Returns the start of the text that has come between frames since this was last called. */
  public String takeStray() {
    String text = stray.size() == 0 ? "" : stray.toString(StandardCharsets.UTF_8);
    stray.reset();
    return text;
  }

  private boolean findToken() throws IOException {
    int matched = 0;
    while (matched < token.length) {
      if (!fill()) {
        return false;
      }
      if (buffer[position] == token[matched]) {
        matched++;
        position++;
      } else if (matched > 0) {
        keepStray(token, 0, matched);
        matched = 0;
      } else {
        int start = position;
        while (position < limit && buffer[position] != MARK) {
          position++;
        }
        keepStray(buffer, start, position - start);
      }
    }
    return true;
  }

  private void keepStray(byte[] bytes, int start, int length) {
    stray.write(bytes, start, Math.min(length, MAX_STRAY_BYTES - stray.size()));
  }

  private byte @Nullable [] read(int length) throws IOException {
    byte[] bytes = new byte[length];
    for (int done = 0; done < length; ) {
      if (!fill()) {
        return null;
      }
      int count = Math.min(length - done, limit - position);
      System.arraycopy(buffer, position, bytes, done, count);
      position += count;
      done += count;
    }
    return bytes;
  }

  private boolean fill() throws IOException {
    if (position == limit) {
      position = 0;
      limit = Math.max(0, in.read(buffer));
    }
    return position < limit;
  }
}
