package qez.verifier;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Checks a file of exported proofs. */
public final class Verifier {
  private static final Pattern HEADER = Pattern.compile("qez-proofs ([1-9][0-9]{0,8})\r?\n");
  private static final Pattern FOOTER = Pattern.compile("\nend ([0-9a-f]{64})\r?\n$");

  /** Terms are walked by recursion, so the work needs a deep stack of its own. */
  private static final Executor DEEP = job -> new Thread(null, job, "verify", 512L << 20).start();

  /** The number of the line being checked, or 0 for the file as a whole. */
  private int line;

  private Verifier() {}

  /** Checks every line, and rejects a file that is damaged, too new or has a wrong step. */
  public static Report verify(Path file) throws IOException, Rejection {
    if (Files.size(file) > Integer.MAX_VALUE - 16 || !Files.isRegularFile(file)) {
      throw new Rejection(file + ": a plain file of less than 2 GiB is needed");
    }
    try {
      return verify(file.toString(), Files.readAllBytes(file));
    } catch (OutOfMemoryError full) {
      throw new Rejection(file + ": there is not enough memory to read the file");
    }
  }

  /** Checks an export that is in memory; the name is for messages. */
  public static Report verify(String name, byte[] content) throws Rejection {
    Verifier verifier = new Verifier();
    try {
      return CompletableFuture.supplyAsync(() -> verifier.check(content), DEEP).join();
    } catch (CompletionException failure) {
      Throwable cause = failure.getCause();
      String reason = cause instanceof Fault ? cause.getMessage() : "cannot be checked: " + cause;
      reason = cause instanceof NumberFormatException ? "a number is malformed" : reason;
      throw new Rejection(name + (verifier.line > 0 ? ":" + verifier.line : "") + ": " + reason);
    }
  }

  private Report check(byte[] content) {
    Matcher header = HEADER.matcher(new String(content, 0, Math.min(content.length, 32), UTF_8));
    Fault.check(header.lookingAt(), "this is not a file of proofs exported by qez");
    String version = header.group(1);
    Fault.check(version.equals("1"), "the format is version " + version + "; use a newer qez");
    int tail = Math.min(content.length, 71);
    Matcher footer = FOOTER.matcher(new String(content, content.length - tail, tail, UTF_8));
    Fault.check(footer.find(), "the file is truncated: it does not finish with its end line");
    int end = content.length - footer.group().length() + 1;
    Fault.check(digest(content, end).equals(footer.group(1)), "the file is altered: bad checksum");
    Tables tables = new Tables();
    int from = header.end();
    for (line = 2; from < end; line++) {
      int to = from;
      while (content[to] != '\n') {
        to++;
      }
      tables.read(new String(content, from, to - from, UTF_8));
      from = to + 1;
    }
    return tables.report();
  }

  private static String digest(byte[] content, int length) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      digest.update(content, 0, length);
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException missing) {
      throw new IllegalStateException("every Java has SHA-256", missing);
    }
  }
}
