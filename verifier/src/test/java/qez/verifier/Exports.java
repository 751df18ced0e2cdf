package qez.verifier;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.regex.Pattern;

/** Makes files for tests, with a right checksum whatever they say. */
final class Exports {
  private static final Pattern ALIAS = Pattern.compile("\\$(\\w+)");

  private Exports() {}

  static byte[] sealed(String body) {
    try {
      byte[] sum = MessageDigest.getInstance("SHA-256").digest(body.getBytes(UTF_8));
      return (body + "end " + HexFormat.of().formatHex(sum) + "\n").getBytes(UTF_8);
    } catch (NoSuchAlgorithmException missing) {
      throw new AssertionError(missing);
    }
  }

  /** Lines may also end in a semicolon. One that starts "x = " can be referred to as $x. */
  static byte[] written(String lines) {
    Map<String, String> aliases = new HashMap<>();
    Map<String, Integer> counts = new HashMap<>(Map.of("c", 4));
    StringBuilder body = new StringBuilder("qez-proofs 1\n");
    for (String line : lines.split("\\s*[;\n]\\s*")) {
      String[] sides = line.split(" = ");
      String text = sides[sides.length - 1];
      body.append(ALIAS.matcher(text).replaceAll(use -> aliases.get(use.group(1)))).append('\n');
      String table =
          switch (text.split(" ")[0]) {
            case "type" -> "t";
            case "term" -> "e";
            case "step" -> "p";
            case "declare", "define" -> "c";
            case "box" -> "a";
            default -> "";
          };
      aliases.put(sides[0], table + (counts.merge(table, 1, Integer::sum) - 1));
    }
    return sealed(body.toString());
  }
}
