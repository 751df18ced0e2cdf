package qez.notation.parse;

import java.util.ArrayList;
import java.util.List;
import qez.notation.lex.Box;
import qez.notation.lex.Context;
import qez.notation.lex.Token;
import qez.notation.lex.Token.Kind;
import qez.notation.source.Diagnostic;
import qez.notation.source.Span;
import qez.notation.tree.Operator;
import qez.notation.tree.Operator.Category;
import qez.notation.tree.Paragraph;

/**
 * Operators that have no template, and are introduced by declaring them with their slots, as
 * version 1.1 allows in B.9.1. The form of the declared set tells a function from a relation.
 */
final class ImplicitOperators {
  private static final String ARROWS = "→⇸↣⤔↠⤀⤖⇻⤕";
  private static final int PRECEDENCE = 30;

  private ImplicitOperators() {}

  /** Puts such operators of the box in force, and gives their templates. */
  static List<Paragraph> declare(Box box, Context context) {
    List<Paragraph> templates = new ArrayList<>();
    List<Token> tokens = box.tokens();
    for (int i = 0; i < tokens.size(); i++) {
      int start = i;
      boolean slot = Declarations.isSlot(tokens.get(i));
      while (i < tokens.size()
          && (slot ? Declarations.isSlot(tokens.get(i)) : tokens.get(i).isWord())) {
        slot = !slot;
        i++;
      }
      int colon = i - start > 1 ? colonAfter(tokens, i) : -1;
      if (colon >= 0) {
        declare(tokens.subList(start, i), isFunction(tokens, colon), context, templates);
      }
      i = Math.max(start, i - 1);
    }
    return templates;
  }

  private static int colonAfter(List<Token> tokens, int from) {
    for (int i = from; i < Math.min(tokens.size(), from + 100); i++) {
      Token token = tokens.get(i);
      if (token.is(":")) {
        return i;
      }
      if (!token.isWord()
          && !Declarations.isSlot(token)
          && !token.is(",")
          && !token.is(")")
          && !token.is("(")) {
        break;
      }
    }
    return -1;
  }

  private static boolean isFunction(List<Token> tokens, int colon) {
    int depth = 0;
    for (int i = colon + 1; i < tokens.size() && depth >= 0; i++) {
      Token token = tokens.get(i);
      depth += Cursor.nesting(token);
      if (token.is(":")
          || token.is("|")
          || token.is("├")
          || (depth == 0 && token.text().equals("↔"))) {
        return false;
      }
      if (depth == 0 && token.kind() == Kind.SYMBOL && ARROWS.contains(token.text())) {
        return true;
      }
    }
    return false;
  }

  private static void declare(
      List<Token> name, boolean function, Context context, List<Paragraph> templates) {
    List<String> parts = new ArrayList<>();
    for (Token token : name) {
      parts.add(
          Declarations.isSlot(token) ? token.text() : Roles.word(token, context.vocabulary()));
    }
    String text = String.join(" ", parts);
    if (context.vocabulary().operator(text) != null
        || text.startsWith(Operator.LIST)
        || text.endsWith(Operator.LIST)) {
      return;
    }
    boolean ranked = function && text.startsWith(Operator.SLOT) && text.endsWith(" _");
    Category category = function ? Category.FUNCTION : Category.RELATION;
    Operator operator = Operator.of(category, ranked ? PRECEDENCE : 0, false, text);
    Span span = name.get(0).span().to(name.get(name.size() - 1).span());
    String reading =
        ranked ? "a function that binds like +" : function ? "a function" : "a relation";
    context.report(Diagnostic.warning(span, text + " has no template, and is read as " + reading));
    context.learn(span, context.vocabulary().with(operator));
    templates.add(new Paragraph.Template(span, operator));
  }
}
