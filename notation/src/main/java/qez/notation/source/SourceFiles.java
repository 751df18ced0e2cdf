package qez.notation.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;

/** Reads files as editors save them, whatever the locale. */
public final class SourceFiles {
  /** The size of the largest file that is read. */
  public static final int MAX_BYTES = 16 << 20;

  private SourceFiles() {}

  /**
   * The text of a file in UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. Bytes that
   * are not UTF-8 are read as Windows-1252, which extends Latin-1.
   *
   * @throws DiagnosticException if the file cannot be read, is too large or is not text
   */
  public static Source read(Path file) {
    String name = file.toString();
    if (Files.isDirectory(file)) {
      throw refusal(name, "this is a directory, not a file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return decode(name, in.readNBytes(MAX_BYTES + 1));
    } catch (NoSuchFileException e) {
      throw refusal(name, "no such file");
    } catch (AccessDeniedException e) {
      throw refusal(name, "no permission to read this file");
    } catch (IOException e) {
      throw refusal(name, "cannot read this file: " + e.getMessage());
    }
  }

  /** As {@link #read}, for bytes that are at hand. */
  public static Source decode(String name, byte[] bytes) {
    if (bytes.length > MAX_BYTES) {
      throw refusal(name, "the file is larger than the limit of " + (MAX_BYTES >> 20) + " MB");
    }
    Charset charset = charsetOf(bytes);
    String text = new String(bytes, charset);
    if (charset.equals(StandardCharsets.UTF_8) && text.indexOf('\uFFFD') >= 0) {
      text = mixed(bytes);
    }
    if (text.indexOf('\0') >= 0) {
      throw refusal(name, "this is not a text file");
    }
    // Some systems save ∉ as ∈ and a stroke, and é as e and an accent.
    text = hasCombiningMark(text) ? Normalizer.normalize(text, Normalizer.Form.NFC) : text;
    return Source.of(name, text.startsWith("\uFEFF") ? text.substring(1) : text);
  }

  /** Looking is much cheaper than loading the tables for composing. */
  private static boolean hasCombiningMark(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= '\u0300' && Character.getType(c) == Character.NON_SPACING_MARK) {
        return true;
      }
    }
    return false;
  }

  private static Charset charsetOf(byte[] bytes) {
    if (bytes.length < 2) {
      return StandardCharsets.UTF_8;
    }
    int mark = (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
    if (bytes.length >= 4 && bytes[2] == 0 && bytes[3] == 0 && mark != 0) {
      return Charset.forName("UTF-32LE");
    }
    if (bytes.length >= 4 && mark == 0 && bytes[3] != 0) {
      return Charset.forName("UTF-32BE");
    }
    if (mark == 0xFEFF || mark == 0xFFFE) {
      return StandardCharsets.UTF_16;
    }
    // Without a mark, UTF-16 shows by the zero halves of its spaces and Latin letters.
    int sample = Math.min(bytes.length, 1024);
    int[] zeros = new int[2];
    for (int i = 0; i < sample; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) * 8 < sample) {
      return StandardCharsets.UTF_8;
    }
    return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
  }

  /** Byte by byte, because a file that two editors have touched can hold both encodings. */
  private static String mixed(byte[] bytes) {
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    Charset legacy = Charset.forName("windows-1252");
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    while (decoder.decode(in, out, true).isError()) {
      out.put(new String(new byte[] {in.get()}, legacy));
    }
    return out.flip().toString();
  }

  private static DiagnosticException refusal(String name, String message) {
    return new DiagnosticException(Source.of(name, "").all(), message);
  }
}
