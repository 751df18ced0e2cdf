package qez.notation.parse;

import java.util.ArrayList;
import java.util.List;
import qez.notation.lex.Context;
import qez.notation.lex.Token;
import qez.notation.lex.Token.Kind;
import qez.notation.markup.AsciiSpelling;
import qez.notation.markup.Symbols;
import qez.notation.markup.Vocabulary;
import qez.notation.tree.Name;
import qez.notation.tree.Operator;

/**
 * Finds the words that a text declares, from its tokens alone. That is needed before parsing, to
 * tell a variable {@code id} from the operator, and after a syntax error.
 */
final class Declared {
  private Declared() {}

  /** Tells the vocabulary of the declared words that could be read in another way. */
  static void note(List<Token> tokens, Context context) {
    for (Token token : in(tokens, true)) {
      String word = token.text();
      Vocabulary vocabulary = context.vocabulary();
      if (token.kind() == Kind.WORD && isContested(word, vocabulary)) {
        // An underscore is read before the strokes that come after it.
        String stem = word.indexOf('_') < 0 ? word : word.replaceFirst("['?!]+$", "");
        context.learn(token.span(), vocabulary.withDeclared(word).withDeclared(stem));
      }
    }
  }

  private static boolean isContested(String word, Vocabulary vocabulary) {
    int underscore = word.lastIndexOf('_');
    return vocabulary.operatorWord(word) != null
        || Symbols.isKeyword(word)
        || AsciiSpelling.word(word) != null
        || word.equals("dom")
        || word.equals("ran")
        || word.equals("Delta")
        || word.equals("Xi")
        || (underscore > 0
            && underscore + 1 < word.length()
            && Symbols.isDigit(word.charAt(underscore + 1))
            && vocabulary.size() < Context.MAX_VOCABULARY / 2);
  }

  /** The names that a broken paragraph seems to declare. */
  static List<Name> names(List<Token> tokens, Vocabulary vocabulary) {
    List<Name> names = new ArrayList<>();
    for (Token token : in(tokens, false)) {
      names.add(new Name(token.span(), token.text()));
    }
    for (int i = 0;
        i < tokens.size() && !tokens.get(i).is(Symbols.WHERE) && !tokens.get(i).is("==");
        i++) {
      Token token = tokens.get(i);
      boolean afterSlot = i > 0 && Declarations.isSlot(tokens.get(i - 1));
      boolean beforeSlot = i + 1 < tokens.size() && Declarations.isSlot(tokens.get(i + 1));
      if (token.isWord() && (afterSlot || beforeSlot)) {
        String word = token.text();
        for (Operator operator :
            afterSlot ? vocabulary.continuingWith(word) : vocabulary.startingWith(word)) {
          names.add(new Name(token.span(), operator.name()));
        }
      }
    }
    return names;
  }

  private static List<Token> in(List<Token> tokens, boolean bound) {
    List<Token> found = new ArrayList<>();
    boolean freeType = false;
    boolean binder = false;
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      if (token.is("::=") || token.is("==") || token.is("≙")) {
        freeType = token.is("::=");
        if (!bound || !endsOperator(tokens, i - 1)) {
          defined(tokens, i, found);
        }
      } else if (token.is(":") && (bound || !binder)) {
        listEndingAt(tokens, i, found);
      } else if (token.is("]") && endsLine(tokens, i)) {
        int before = found.size();
        int open = listEndingAt(tokens, i, found);
        if (open < 0 || !tokens.get(open).is("[") || !startsLine(tokens, open)) {
          found.subList(before, found.size()).clear();
        }
      } else if (token.is("[") && i == 0 && !bound) {
        for (int k = 1; k < tokens.size() && !tokens.get(k).is("]"); k++) {
          if (tokens.get(k).isWord()) {
            found.add(tokens.get(k));
          }
        }
      }
      binder |= token.is(Symbols.WHERE) || token.is("|") || token.is("==") || token.is("≙");
      if (freeType && (token.is("::=") || token.is("|"))) {
        branch(tokens, i + 1, found);
      }
    }
    return found;
  }

  private static boolean endsLine(List<Token> tokens, int at) {
    return at + 1 == tokens.size()
        || tokens.get(at + 1).kind() == Kind.NEWLINE
        || tokens.get(at + 1).is(".");
  }

  private static boolean startsLine(List<Token> tokens, int at) {
    return at == 0 || tokens.get(at - 1).kind() == Kind.NEWLINE;
  }

  /** Adds the words of {@code a, b, c} before {@code end}, and gives the index before them. */
  private static int listEndingAt(List<Token> tokens, int end, List<Token> found) {
    int at = end - 1;
    while (at >= 0
        && tokens.get(at).isWord()
        && (at == 0 || !Declarations.isSlot(tokens.get(at - 1)))) {
      found.add(tokens.get(at--));
      int comma = at >= 0 && tokens.get(at).kind() == Kind.NEWLINE ? at - 1 : at;
      if (comma < 0 || !tokens.get(comma).is(",")) {
        break;
      }
      at = comma - 1;
    }
    return at;
  }

  /** In {@code X option ==}, the last word is an operator's and stays so. */
  private static boolean endsOperator(List<Token> tokens, int at) {
    return at > 0
        && tokens.get(at).isWord()
        && tokens.get(at - 1).isWord()
        && !Symbols.isKeyword(tokens.get(at - 1).text());
  }

  /** Adds the name in {@code N ==} or {@code N[X] ==}. */
  private static void defined(List<Token> tokens, int sign, List<Token> found) {
    int at = sign - 1;
    if (at >= 0 && tokens.get(at).is("]")) {
      at = listEndingAt(tokens, at, new ArrayList<>()) - 1;
    }
    if (at >= 0
        && tokens.get(at).isWord()
        && (at == 0 || !Declarations.isSlot(tokens.get(at - 1)))) {
      found.add(tokens.get(at));
    }
  }

  private static void branch(List<Token> tokens, int from, List<Token> found) {
    int at = from;
    while (at < tokens.size() && tokens.get(at).kind() == Kind.NEWLINE) {
      at++;
    }
    if (at < tokens.size() && tokens.get(at).isWord()) {
      found.add(tokens.get(at));
    }
  }
}
