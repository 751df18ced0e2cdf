package qez.notation.parse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import qez.notation.lex.Token;
import qez.notation.lex.Token.Kind;
import qez.notation.markup.Precedence;
import qez.notation.source.DiagnosticException;
import qez.notation.tree.Name;
import qez.notation.tree.Operator;
import qez.notation.tree.Phrase;
import qez.notation.tree.Phrase.Binder;
import qez.notation.tree.Phrase.Connective;
import qez.notation.tree.Phrase.Prefix;
import qez.notation.tree.SchemaText;

/** Predicates, expressions and schema expressions, by precedence climbing. It never backtracks. */
final class PhraseParser {
  final Cursor in;
  final Declarations declarations;
  final Mixfix mixfix;
  final Operands operands;

  /** Whether the schema operators bind more loosely than the connectives, as Spivey has them. */
  private boolean spivey;

  /** With {@code iso}, a postfix operator takes a whole application as its operand. */
  PhraseParser(Cursor in, boolean iso) {
    this.in = in;
    this.declarations = new Declarations(this, in);
    this.mixfix = new Mixfix(this, in);
    this.operands = new Operands(this, in, iso);
  }

  /** The right side of {@code \defs}, which only Spivey's dialect has. */
  Phrase schemaExpression() {
    spivey = true;
    try {
      return phrase();
    } finally {
      spivey = false;
    }
  }

  /** Phrases that line breaks or semicolons conjoin. */
  Phrase predicates() {
    Token first = in.peek();
    Phrase all = labelled();
    for (int run = 0; (in.take(Kind.NEWLINE) || in.take(";")) && in.seesOperand(); run++) {
      in.limitRun(run);
      Phrase next = labelled();
      all = new Phrase.Binary(in.from(first), Connective.AND, all, next);
    }
    return all;
  }

  Phrase labelled() {
    Token label = in.peek();
    if (!in.take(Kind.LABEL)) {
      return phrase();
    }
    List<String> words = new ArrayList<>(List.of(label.text().split(" ", -1)));
    words.removeAll(List.of(""));
    Name name = new Name(label.span(), words.isEmpty() ? "" : words.remove(words.size() - 1));
    Phrase predicate = phrase();
    return new Phrase.Labelled(in.from(label), List.copyOf(words), name, predicate);
  }

  Phrase phrase() {
    return phrase(Precedence.LOOSEST);
  }

  /** A phrase whose operators bind at least so tightly. */
  Phrase phrase(int level) {
    in.descend();
    Token first = in.peek();
    Phrase phrase = continued(first, prefixed(level), level);
    in.ascend();
    return phrase;
  }

  private Phrase continued(Token first, Phrase start, int level) {
    Phrase left = start;
    for (int run = 0; ; run++) {
      in.limitRun(run);
      Phrase longer = infix(first, left, level);
      if (longer == null) {
        return left;
      }
      left = longer;
    }
  }

  private @Nullable Phrase infix(Token first, Phrase left, int level) {
    Connective connective = connective(in.peek());
    if (connective != null) {
      return levelOf(connective) >= level ? binary(first, left, connective) : null;
    }
    if (in.sees("⧹") && (spivey ? 4 : Precedence.HIDING) >= level) {
      in.next();
      List<Name> hidden = declarations.hiddenNames();
      return new Phrase.Hiding(in.from(first), left, hidden);
    }
    if (in.sees("×") && Precedence.PRODUCT >= level) {
      List<Phrase> factors = new ArrayList<>(List.of(left));
      while (in.take("×")) {
        factors.add(phrase(Precedence.PRODUCT + 1));
      }
      return new Phrase.Product(in.from(first), List.copyOf(factors));
    }
    if (relation() != null) {
      return Precedence.RELATION >= level ? chain(first, left) : null;
    }
    List<Operator> candidates = mixfix.continuations();
    boolean binds = !candidates.isEmpty() && Mixfix.levelOf(candidates) >= level;
    return binds ? mixfix.operation(first, left, candidates) : null;
  }

  private static @Nullable Connective connective(Token token) {
    if (token.kind() != Kind.SIGN) {
      return null;
    }
    return switch (token.text()) {
      case "∧" -> Connective.AND;
      case "∨" -> Connective.OR;
      case "⇒" -> Connective.IMPLIES;
      case "⇔" -> Connective.IFF;
      case "⨟" -> Connective.COMPOSE;
      case "⨠" -> Connective.PIPE;
      case "⨡" -> Connective.PROJECT;
      default -> null;
    };
  }

  private int levelOf(Connective connective) {
    return switch (connective) {
      case PIPE -> spivey ? 2 : Precedence.of(connective);
      case COMPOSE -> spivey ? 3 : Precedence.of(connective);
      case PROJECT -> spivey ? 5 : Precedence.of(connective);
      default -> Precedence.of(connective);
    };
  }

  private Phrase binary(Token first, Phrase left, Connective connective) {
    in.next();
    Phrase right = phrase(levelOf(connective) + (connective == Connective.IMPLIES ? 0 : 1));
    return new Phrase.Binary(in.from(first), connective, left, right);
  }

  /** The binary relation that is next, if one is. */
  private @Nullable Name relation() {
    Token token = in.peek();
    if (token.is("=") || token.is("∈") || token.kind() == Kind.INFIXED) {
      return new Name(token.span(), token.text());
    }
    List<Operator> candidates = mixfix.continuations();
    if (candidates.size() != 1) {
      return null;
    }
    Operator operator = candidates.get(0);
    boolean binary = operator.parts().size() == 3 && operator.opensRight();
    return binary
            && operator.category() == Operator.Category.RELATION
            && in.vocabulary.expansion(operator.name()) == null
            && !mixfix.seesActuals(1, true)
        ? new Name(token.span(), operator.name().concat(mixfix.strokesOf(token)))
        : null;
  }

  private Phrase chain(Token first, Phrase left) {
    List<Phrase> sides = new ArrayList<>(List.of(left));
    List<Name> relations = new ArrayList<>();
    for (Name relation = relation(); relation != null; relation = relation()) {
      in.limitRun(relations.size());
      in.next();
      relations.add(relation);
      sides.add(phrase(Precedence.EXPRESSION));
    }
    return new Phrase.Chain(in.from(first), List.copyOf(sides), List.copyOf(relations));
  }

  private Phrase prefixed(int level) {
    Token first = in.peek();
    if (first.kind() != Kind.SIGN) {
      return first.kind() == Kind.LABEL ? labelled() : operands.application();
    }
    return switch (first.text()) {
      case "∀" -> quantified(Binder.FORALL, level);
      case "∃" -> quantified(Binder.EXISTS, level);
      case "∃₁" -> quantified(Binder.EXISTS_ONE, level);
      case "λ" -> quantified(Binder.LAMBDA, level);
      case "μ" -> quantified(Binder.MU, level);
      case "let" -> quantified(Binder.LET, level);
      case "¬" -> unary(Prefix.NOT, Precedence.NOT);
      case "pre" -> unary(Prefix.PRE, Precedence.PRE);
      case "if" -> conditional();
      case "pred" -> {
        in.next();
        yield phrase(Precedence.EXPRESSION);
      }
      default -> operands.application();
    };
  }

  Phrase unary(Prefix prefix, int level) {
    Token first = in.next();
    Phrase operand = phrase(level);
    return new Phrase.Unary(in.from(first), prefix, operand);
  }

  private Phrase quantified(Binder binder, int level) {
    Token first = in.next();
    SchemaText text = binder == Binder.LET ? declarations.definitions() : declarations.schemaText();
    Phrase body = null;
    if (binder != Binder.MU || in.sees("•")) {
      if (!in.take("•")) {
        throw in.unclosed(Hints.show("•", in.dialect), first);
      }
      body = body(binder, level);
    }
    return new Phrase.Quantified(in.from(first), binder, text, body);
  }

  /** A body reaches as far as it can, but that of an operand stops where its relation does. */
  private Phrase body(Binder binder, int level) {
    boolean valued = binder == Binder.LAMBDA || binder == Binder.MU;
    if (level > Precedence.RELATION && (valued || binder == Binder.LET)) {
      return phrase(Precedence.EXPRESSION);
    }
    if (!valued) {
      return phrase();
    }
    Token first = in.peek();
    Phrase value = phrase(Precedence.EXPRESSION);
    return connective(in.peek()) == null ? value : continued(first, value, Precedence.LOOSEST);
  }

  private Phrase conditional() {
    Token first = in.next();
    Phrase condition = predicates();
    in.close("then", first);
    Phrase then = predicates();
    if (!in.take("else")) {
      throw in.unclosed(Hints.show("else", in.dialect), first);
    }
    Phrase otherwise =
        phrase(Precedence.isPredicate(then) ? Precedence.LOOSEST : Precedence.EXPRESSION);
    return new Phrase.Conditional(in.from(first), condition, then, otherwise);
  }

  /** Phrases with commas between them, starting with one that has been read. */
  List<Phrase> listFrom(Phrase first) {
    List<Phrase> items = new ArrayList<>(List.of(first));
    while (in.take(",")) {
      items.add(phrase());
    }
    return List.copyOf(items);
  }

  static DiagnosticException error(Token token, String message) {
    return new DiagnosticException(token.span(), message);
  }
}
