package qez.notation.markup;

import java.util.HashMap;
import java.util.Map;
import java.util.StringTokenizer;

/** Reads a table in which symbols and their spellings alternate. */
final class Spellings {
  private Spellings() {}

  static Map<String, String> bySpelling(String table) {
    Map<String, String> symbols = new HashMap<>();
    for (StringTokenizer cells = new StringTokenizer(table); cells.hasMoreTokens(); ) {
      String symbol = cells.nextToken();
      symbols.put(cells.nextToken(), symbol);
    }
    return symbols;
  }

  /** The first spelling of each symbol. */
  static Map<String, String> bySymbol(String table) {
    Map<String, String> spellings = new HashMap<>();
    for (StringTokenizer cells = new StringTokenizer(table); cells.hasMoreTokens(); ) {
      spellings.putIfAbsent(cells.nextToken(), cells.nextToken());
    }
    return spellings;
  }
}
