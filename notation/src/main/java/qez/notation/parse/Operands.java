package qez.notation.parse;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import qez.notation.lex.Token;
import qez.notation.lex.Token.Kind;
import qez.notation.markup.Precedence;
import qez.notation.tree.Declaration;
import qez.notation.tree.Name;
import qez.notation.tree.Operator;
import qez.notation.tree.Phrase;
import qez.notation.tree.SchemaText;

/** What binds more tightly than any infix operator: atoms, their suffixes, and application. */
final class Operands {
  private static final int MAX_DIGITS = 10_000;

  /** How many tokens into square brackets the first sign of a schema text is looked for. */
  private static final int LOOK_AHEAD = 2_000;

  /** Functions that are written like prefix operators, so that {@code dom R∼} is of the inverse. */
  private static final List<String> PREFIX_LIKE = List.of("dom", "ran", "⋃", "⋂", "min", "max");

  private final PhraseParser parser;
  private final Cursor in;
  private final boolean iso;

  Operands(PhraseParser parser, Cursor in, boolean iso) {
    this.parser = parser;
    this.in = in;
    this.iso = iso;
  }

  Phrase application() {
    Token first = in.peek();
    Phrase function = suffixed(first, atom(), true);
    for (int run = 0; seesArgument(); run++) {
      in.limitRun(run);
      Token start = in.peek();
      boolean call = start.is("(") && in.peek(-1).span().end() == start.span().start();
      boolean tight = !(iso || call) || (run == 0 && PREFIX_LIKE.contains(first.text()));
      Phrase argument = suffixed(start, atom(), tight);
      function = suffixed(first, new Phrase.Application(in.from(first), function, argument), true);
    }
    return function;
  }

  private boolean seesArgument() {
    Token token = in.peek();
    return switch (token.kind()) {
      case NAME, NUMBER, STRING -> true;
      case SIGN -> "([{⦉θℙ".contains(token.text());
      case OPERATOR -> parser.mixfix.startsArgument();
      default -> false;
    };
  }

  private Phrase atom() {
    Token token = in.peek();
    return switch (token.kind()) {
      case NAME -> reference(token, new Name(in.next().span(), token.text()));
      case NUMBER -> new Phrase.Numeral(token.span(), number());
      case STRING -> new Phrase.Text(in.next().span(), token.text());
      case OPERATOR -> parser.mixfix.prefixed();
      case SIGN -> signed(token);
      default -> throw in.unexpected("an expression or a predicate");
    };
  }

  private BigInteger number() {
    Token token = in.next();
    if (token.text().length() > MAX_DIGITS) {
      throw PhraseParser.error(
          token, "this number has more digits than the limit of " + MAX_DIGITS);
    }
    return new BigInteger(token.text());
  }

  private Phrase signed(Token token) {
    return switch (token.text()) {
      case "true", "false" -> new Phrase.Truth(in.next().span(), token.is("true"));
      case "ℙ" -> parser.unary(Phrase.Prefix.POWER, Precedence.PREFIX);
      case "θ" -> theta();
      case "(", "{", "[", "⦉" -> bracketed(token);
      default -> throw in.unexpected("an expression or a predicate");
    };
  }

  private Phrase bracketed(Token open) {
    String awaited = parser.mixfix.suspend();
    Phrase phrase =
        switch (open.text()) {
          case "(" -> parenthesised();
          case "{" -> set();
          case "[" -> construction("]");
          default -> binding();
        };
    parser.mixfix.resume(awaited);
    return phrase;
  }

  /** A name, and its generic actuals if they follow. */
  Phrase reference(Token first, Name name) {
    List<Phrase> actuals = seesActuals() ? actuals() : List.of();
    return new Phrase.Reference(in.from(first), name, actuals);
  }

  List<Phrase> actuals() {
    Token open = in.next();
    List<Phrase> actuals = parser.listFrom(parser.phrase());
    in.close("]", open);
    return actuals;
  }

  /** Whether square brackets are next that hold neither a schema text nor a renaming. */
  boolean seesActuals() {
    if (!in.sees("[") || in.peek(1).is("]") || seesReplacement()) {
      return false;
    }
    int depth = 0;
    for (int ahead = 1;
        depth >= 0 && ahead < LOOK_AHEAD && in.peek(ahead).kind() != Kind.END;
        ahead++) {
      Token token = in.peek(ahead);
      if (depth == 0 && Cursor.isBinder(token)) {
        return true;
      }
      if (depth == 0 && (token.is(":") || token.is("|") || token.is(";") || token.is("=="))) {
        return false;
      }
      depth += Cursor.nesting(token);
    }
    return true;
  }

  private boolean seesReplacement() {
    int length = in.sees("[") ? parser.declarations.nameLength(1) : 0;
    Token after = in.peek(1 + length);
    return length > 0 && (after.is(":=") || isSlash(after));
  }

  private static boolean isSlash(Token token) {
    return token.kind() != Kind.STRING && token.text().equals("/");
  }

  private Phrase parenthesised() {
    Token open = in.peek();
    if (parser.declarations.seesOperatorInParentheses(0)) {
      return reference(open, parser.declarations.name());
    }
    in.next();
    Phrase first = parser.predicates();
    List<Phrase> components = parser.listFrom(first);
    in.close(")", open);
    return components.size() == 1 ? first : new Phrase.Tuple(in.from(open), components);
  }

  private Phrase set() {
    Token open = in.next();
    if (in.take("}")) {
      return new Phrase.SetDisplay(in.from(open), List.of());
    }
    Token start = in.peek();
    Phrase first = null;
    if (!in.sees("|") && !in.sees("•") && !parser.declarations.seesDeclaration()) {
      first = parser.phrase();
      if (!in.sees("|") && !in.sees("•") && !in.sees(";") && !in.sees(Kind.NEWLINE)) {
        List<Phrase> members = parser.listFrom(first);
        in.close("}", open);
        return new Phrase.SetDisplay(in.from(open), members);
      }
    }
    SchemaText text = parser.declarations.schemaTextFrom(start, first);
    Phrase body = in.take("•") ? parser.phrase() : null;
    in.close("}", open);
    return new Phrase.Quantified(in.from(open), Phrase.Binder.SET, text, body);
  }

  private Phrase construction(String closer) {
    Token open = in.next();
    SchemaText text = parser.declarations.schemaText();
    in.close(closer, open);
    return new Phrase.Construction(in.from(open), text);
  }

  private Phrase binding() {
    Token after = in.peek(1 + parser.declarations.nameLength(1));
    if (after.is(":") || after.is(",")) {
      return construction("⦊");
    }
    Token open = in.next();
    List<Declaration.Definition> fields = new ArrayList<>();
    while (!in.sees("⦊") && (fields.isEmpty() || in.take(",") || in.take(";"))) {
      fields.add(parser.declarations.definition("=="));
    }
    in.close("⦊", open);
    return new Phrase.Binding(in.from(open), List.copyOf(fields));
  }

  private Phrase theta() {
    Token first = in.next();
    in.descend();
    Token start = in.peek();
    Phrase schema = atom();
    String strokes = "";
    for (int run = 0; in.sees(Kind.STROKES) || seesReplacement(); run++) {
      in.limitRun(run);
      if (in.sees(Kind.STROKES)) {
        strokes = strokes.concat(in.next().text());
      } else {
        schema =
            strokes.isEmpty() ? schema : new Phrase.Decoration(in.from(start), schema, strokes);
        schema = replacement(start, schema);
        strokes = "";
      }
    }
    in.ascend();
    return new Phrase.Theta(in.from(first), schema, strokes);
  }

  private Phrase suffixed(Token first, Phrase atom, boolean postfix) {
    Phrase phrase = atom;
    for (int run = 0; ; run++) {
      in.limitRun(run);
      Phrase longer = suffix(first, phrase, postfix);
      if (longer == null) {
        return phrase;
      }
      phrase = longer;
    }
  }

  private @Nullable Phrase suffix(Token first, Phrase phrase, boolean postfix) {
    if (in.take(".")) {
      if (in.sees(Kind.NUMBER)) {
        int index = number().min(BigInteger.valueOf(Integer.MAX_VALUE)).intValue();
        return new Phrase.TupleSelection(in.from(first), phrase, index);
      }
      Name component = parser.declarations.component();
      return new Phrase.Selection(in.from(first), phrase, component);
    }
    if (in.sees(Kind.STROKES)) {
      String strokes = in.next().text();
      Phrase schema = phrase;
      if (phrase instanceof Phrase.Reference bare && bare.actuals().isEmpty() && seesActuals()) {
        schema = reference(first, bare.name());
      }
      return new Phrase.Decoration(in.from(first), schema, strokes);
    }
    if (seesReplacement()) {
      return replacement(first, phrase);
    }
    List<Operator> candidates = postfix ? parser.mixfix.continuations() : List.of();
    boolean closed = !candidates.isEmpty() && Mixfix.levelOf(candidates) == Precedence.POSTFIX;
    return closed ? parser.mixfix.operation(first, phrase, candidates) : null;
  }

  private Phrase replacement(Token first, Phrase schema) {
    Token open = in.next();
    if (in.peek(parser.declarations.nameLength(0)).is(":=")) {
      List<Declaration.Definition> replacements = new ArrayList<>();
      do {
        replacements.add(parser.declarations.definition(":="));
      } while (in.take(","));
      in.close("]", open);
      return new Phrase.Substitution(in.from(first), schema, List.copyOf(replacements));
    }
    List<Phrase.Rename> renames = new ArrayList<>();
    do {
      Name fresh = parser.declarations.name();
      if (!isSlash(in.peek())) {
        throw in.unexpected("`/`");
      }
      in.next();
      renames.add(new Phrase.Rename(fresh, parser.declarations.name()));
    } while (in.take(","));
    in.close("]", open);
    return new Phrase.Renaming(in.from(first), schema, List.copyOf(renames));
  }
}
