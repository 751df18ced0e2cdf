package qez.notation.sum;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import qez.notation.source.Diagnostic;
import qez.notation.source.DiagnosticException;
import qez.notation.source.Span;
import qez.notation.sum.Syntax.Shape;
import qez.notation.tree.Name;
import qez.notation.tree.Phrase;

/** Parses the expressions, predicates and statements of one module, by precedence. */
final class PhraseParser {
  private static final int MAX_DEPTH = 300;
  private static final int MAX_DIGITS = 10_000;

  private final Scanner in;
  private final Set<String> components;
  private int depth;

  /** The names that schemas declare are added to {@code components}, without their strokes. */
  PhraseParser(Scanner in, Set<String> components) {
    this.in = in;
    this.components = components;
  }

  Syntax predicate() {
    return phrase(Operators.LOOSEST);
  }

  /** A phrase with no relation at its top, so that {@code >} can end it. */
  Syntax expression() {
    return phrase(Operators.EXPRESSION);
  }

  /** Predicates with {@code ;} between them, and perhaps after them. */
  Syntax predicates() {
    Syntax all = predicate();
    while (in.take(";") && !in.sees("end") && !in.sees("]")) {
      Syntax next = predicate();
      Span span = all.span().to(next.span());
      all = new Syntax.Operation(span, new Name(span, "and"), List.of(all, next));
    }
    return all;
  }

  private Syntax phrase(int level) {
    try {
      if (++depth > MAX_DEPTH) {
        throw new DiagnosticException(in.here(), "this is nested more than " + MAX_DEPTH + " deep");
      }
      Span first = in.here();
      return operators(first, operand(), level);
    } finally {
      depth--;
    }
  }

  private Syntax operators(Span first, Syntax operand, int level) {
    Syntax left = operand;
    Syntax compared = null;
    while (true) {
      Operators.Entry infix = Operators.infix(in.peek());
      if (infix != null && infix.level() >= level) {
        Name word = in.next();
        Syntax right = phrase(infix.level() + (infix.groupsRight() ? 0 : 1));
        boolean relation = infix.level() == Operators.RELATION;
        if (relation && compared != null) {
          Syntax link =
              new Syntax.Operation(
                  compared.span().to(right.span()), word, List.of(compared, right));
          left =
              new Syntax.Operation(
                  in.since(first), new Name(word.span(), "and"), List.of(left, link));
        } else {
          left = new Syntax.Operation(in.since(first), word, List.of(left, right));
        }
        compared = relation ? right : null;
      } else if (level <= Operators.PRODUCT && in.take("cross")) {
        List<Syntax> factors = in.list("cross", () -> phrase(Operators.PRODUCT + 1));
        left = form(first, Shape.PRODUCT, prepend(left, factors));
      } else if (level <= Operators.HIDING && in.take("\\")) {
        in.expect("(");
        List<Syntax> hidden = in.list(",", () -> word(in.name()));
        in.expect(")");
        left = form(first, Shape.HIDING, prepend(left, hidden));
      } else if (level <= Operators.HIDING && seesRenames()) {
        List<Phrase.Rename> renames = renames();
        renames.forEach(rename -> components.add(Scope.stem(rename.fresh().text())));
        left = new Syntax.Renaming(in.since(first), left, renames);
      } else {
        return left;
      }
    }
  }

  private Syntax operand() {
    Span first = in.here();
    Operators.Entry prefix = Operators.prefix(in.peek());
    if (prefix != null && !seesOperatorName()) {
      Name word = in.next();
      Syntax operand = phrase(prefix.level());
      return new Syntax.Operation(in.since(first), word, List.of(operand));
    }
    Syntax operand = primary();
    while (true) {
      if (in.sees("(") && !seesDirective(in)) {
        Span open = in.next().span();
        List<Syntax> arguments = items(")");
        if (arguments.isEmpty()) {
          throw new DiagnosticException(in.since(open), "a function needs an argument");
        }
        Syntax argument =
            arguments.size() == 1 ? arguments.get(0) : form(open, Shape.TUPLE, arguments);
        operand = form(first, Shape.APPLICATION, List.of(operand, argument));
      } else if (in.take(".")) {
        Name path = seesNumber() ? in.next() : in.name();
        operand = new Syntax.Selection(in.since(first), operand, path);
      } else if (operand instanceof Syntax.Word word && !in.startsLine() && seesArgument()) {
        throw new DiagnosticException(
            in.expected("an operator")
                .diagnostic()
                .withHint("an argument needs brackets, as in " + word.name() + "(x)"));
      } else {
        return operand;
      }
    }
  }

  private boolean seesArgument() {
    return in.seesName() || seesNumber() || (in.sees("{") && !seesRenames());
  }

  /** Whether a directive for the prover Ergo comes next. */
  static boolean seesDirective(Scanner in) {
    return in.seesText("(-+") || in.seesText("(--:") || in.seesText("(-- ");
  }

  private Syntax primary() {
    Span first = in.here();
    if (in.seesName() || seesOperatorName()) {
      Name name = declaredName();
      if (Set.of("let", "sm_1").contains(name.text()) && seesVariables()) {
        throw new DiagnosticException(name.span(), "Sum gives no meaning to `" + name + "`");
      }
      List<Syntax> actuals = !in.startsLine() && in.take("[") ? items("]") : List.of();
      return new Syntax.Word(in.since(first), name, actuals);
    }
    Phrase literal = literal();
    if (literal != null) {
      return new Syntax.Literal(in.next().span(), literal);
    }
    if (in.takeText("<")) {
      List<Syntax> items = in.seesText(">") ? List.of() : in.list(",", this::expression);
      in.expectText(">");
      return form(first, Shape.SEQUENCE, items);
    }
    DiagnosticException unexpected = in.expected("an expression or a predicate");
    String word = in.next().text();
    return switch (word) {
      case "(" -> bracketed(first);
      case "{" -> set(first);
      case "|[" -> {
        List<Syntax> items = items("]");
        in.expectText("|");
        yield form(first, Shape.BAG, items);
      }
      case "[" -> {
        Syntax.Text text = schema(text());
        in.expect("]");
        yield new Syntax.Binder(in.since(first), word, text, null);
      }
      case "forall", "exists", "exists_1", "var", "lambda", "the", "mu" -> {
        Syntax.Text text = text();
        Syntax body = word.equals("mu") && !in.sees("@") ? null : after("@");
        yield new Syntax.Binder(in.since(first), word, text, body);
      }
      case "theta" -> form(first, Shape.THETA, List.of(primary()));
      case "if" ->
          closed(first, Shape.IF, List.of(predicate(), after("then"), after("else")), "fi");
      case "ifc" -> {
        List<Syntax> parts = new ArrayList<>(List.of(predicate(), after("then")));
        if (in.sees("else")) {
          parts.add(after("else"));
        }
        yield closed(first, Shape.IFC, parts, "fi");
      }
      case "while" -> closed(first, Shape.WHILE, List.of(predicate(), after("do")), "done");
      case "upd" -> closed(first, Shape.UPDATE, List.of(after("("), after(","), after(",")), ")");
      case "changes_only" -> changesOnly(first);
      case "assign" -> assignment(first);
      case "call" -> call(first);
      default -> {
        in.moveTo(first.start());
        throw word.equals("\"")
            ? new DiagnosticException(first, "this string is not closed on its line")
            : unexpected;
      }
    };
  }

  private @Nullable Phrase literal() {
    String token = in.peek();
    Span span = in.here();
    if (seesNumber()) {
      if (token.length() > MAX_DIGITS) {
        throw new DiagnosticException(span, "a number has at most " + MAX_DIGITS + " digits");
      }
      return new Phrase.Numeral(span, new BigInteger(token));
    } else if (token.length() > 1 && token.startsWith("\"")) {
      return new Phrase.Text(span, token.substring(1, token.length() - 1));
    } else if (token.length() > 1 && token.startsWith("'")) {
      return Trees.apply(span, "math.chr", Trees.number(span, token.codePointAt(1)));
    }
    return in.sees("true") || in.sees("false") ? new Phrase.Truth(span, in.sees("true")) : null;
  }

  private Syntax bracketed(Span first) {
    Syntax one = predicate();
    if (in.sees("is")) {
      List<Syntax> pairs = new ArrayList<>(List.of(element(one)));
      while (in.take(",")) {
        pairs.add(element(predicate()));
      }
      return closed(first, Shape.AGGREGATE, pairs, ")");
    }
    if (in.take(",")) {
      return closed(first, Shape.TUPLE, prepend(one, in.list(",", this::predicate)), ")");
    }
    in.expect(")");
    return one;
  }

  private Syntax element(Syntax index) {
    return form(index.span(), Shape.TUPLE, List.of(index, after("is")));
  }

  private Syntax set(Span first) {
    if (!in.take("dec") && !seesVariables() && !seesInclusion()) {
      return form(first, Shape.SET, items("}"));
    }
    Syntax.Text text = text();
    Syntax body = in.sees("@") ? after("@") : null;
    in.expect("}");
    return new Syntax.Binder(in.since(first), "{", text, body);
  }

  /** Whether a schema's name comes next, as the first declaration of a comprehension. */
  private boolean seesInclusion() {
    return in.seesName()
        && in.lookAhead(
            () -> {
              in.next();
              for (int open = 0; !in.sees("") && (open > 0 || in.sees("[")); in.next()) {
                open += in.sees("[") ? 1 : in.sees("]") ? -1 : 0;
              }
              return in.sees("|") || in.sees("@") || in.sees(";");
            });
  }

  private Syntax changesOnly(Span first) {
    String close = in.take("{") ? "}" : in.take("(") ? ")" : null;
    if (close == null) {
      return form(first, Shape.CHANGES_ONLY, List.of(word(in.name())));
    }
    List<Syntax> names = in.sees(close) ? List.of() : in.list(",", () -> word(in.name()));
    return closed(first, Shape.CHANGES_ONLY, names, close);
  }

  private Syntax assignment(Span first) {
    List<Name> targets = in.list(",", in::name);
    in.expect(":=");
    List<Syntax> values = in.list(",", () -> phrase(Operators.NEGATION));
    if (values.size() != targets.size()) {
      throw new DiagnosticException(
          Diagnostic.error(in.since(first), "an assignment needs one value for each variable")
              .withHint("variables: " + targets.size() + ", values: " + values.size()));
    }
    List<Syntax.Pair> pairs = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      pairs.add(new Syntax.Pair(targets.get(i), values.get(i)));
    }
    return new Syntax.Assignment(in.since(first), pairs);
  }

  private Syntax call(Span first) {
    in.expect("(");
    Syntax.Word operation = word(in.name());
    List<Syntax.Pair> inputs = parameters();
    List<Syntax.Pair> outputs = parameters();
    in.expect(")");
    return new Syntax.Call(in.since(first), operation, inputs, outputs);
  }

  private List<Syntax.Pair> parameters() {
    in.expect(",");
    in.expect("(");
    List<Syntax.Pair> pairs =
        in.sees(")") ? List.of() : in.list(",", () -> new Syntax.Pair(in.name(), after("=>")));
    in.expect(")");
    return pairs;
  }

  private Syntax.Text text() {
    Span first = in.here();
    List<Syntax.Variables> declarations = declarations();
    Syntax predicate = in.sees("|") ? after("|") : null;
    return new Syntax.Text(in.since(first), declarations, predicate);
  }

  /** Notes the text as that of a schema. */
  Syntax.Text schema(Syntax.Text text) {
    for (Syntax.Variables variables : text.declarations()) {
      variables.names().forEach(name -> components.add(Scope.stem(name.text())));
    }
    return text;
  }

  /** Declarations with {@code ;} between them, and perhaps after them. */
  List<Syntax.Variables> declarations() {
    List<Syntax.Variables> all = new ArrayList<>();
    do {
      Span first = in.here();
      all.add(seesVariables() ? variables() : inclusion(first, expression()));
    } while (in.take(";") && !in.sees("pred") && !in.sees("end"));
    return all;
  }

  private Syntax.Variables inclusion(Span first, Syntax schema) {
    return new Syntax.Variables(in.since(first), List.of(), schema);
  }

  Syntax.Variables variables() {
    Span first = in.here();
    List<Name> names = in.list(",", this::declaredName);
    in.expect(":");
    Syntax set = expression();
    return new Syntax.Variables(in.since(first), names, set);
  }

  /** Whether names come next, and then a colon. */
  boolean seesVariables() {
    return in.lookAhead(
        () -> {
          do {
            if (!in.seesName() && !seesOperatorName()) {
              return false;
            }
            declaredName();
          } while (in.take(","));
          return in.sees(":");
        });
  }

  private boolean seesOperatorName() {
    return in.lookAhead(
        () -> {
          boolean infix = in.take("_");
          String word = in.next().text();
          Operators.Entry entry = infix ? Operators.infix(word) : Operators.prefix(word);
          return entry != null && entry.kind() != Operators.Kind.LOGICAL && in.sees("_");
        });
  }

  /** A name, or an operator's as {@code _+_} or {@code dom_}. */
  Name declaredName() {
    if (!seesOperatorName()) {
      return in.name();
    }
    Span first = in.here();
    String name = (in.take("_") ? "_" : "") + in.next() + in.next();
    return new Name(in.since(first), name);
  }

  boolean seesRenames() {
    return in.sees("{")
        && in.lookAhead(
            () -> {
              in.next();
              if (in.seesName() || seesOperatorName()) {
                declaredName();
              }
              return in.sees("/");
            });
  }

  List<Phrase.Rename> renames() {
    in.expect("{");
    List<Phrase.Rename> renames =
        in.list(
            ",",
            () -> {
              Name fresh = declaredName();
              in.expect("/");
              return new Phrase.Rename(fresh, declaredName());
            });
    in.expect("}");
    return renames;
  }

  /** Any number of phrases with commas between them, and the bracket that closes them. */
  List<Syntax> items(String close) {
    List<Syntax> items = in.sees(close) ? List.of() : in.list(",", this::predicate);
    in.expect(close);
    return items;
  }

  private boolean seesNumber() {
    return !in.sees("") && in.peek().charAt(0) >= '0' && in.peek().charAt(0) <= '9';
  }

  private Syntax after(String token) {
    in.expect(token);
    return predicate();
  }

  private Syntax closed(Span first, Shape shape, List<Syntax> parts, String close) {
    in.expect(close);
    return form(first, shape, parts);
  }

  private Syntax form(Span first, Shape shape, List<Syntax> parts) {
    return new Syntax.Form(in.since(first), shape, parts);
  }

  static Syntax.Word word(Name name) {
    return new Syntax.Word(name.span(), name, List.of());
  }

  private static List<Syntax> prepend(Syntax first, List<Syntax> rest) {
    List<Syntax> all = new ArrayList<>(rest);
    all.add(0, first);
    return all;
  }
}
