package qez.notation.parse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import qez.notation.lex.Token;
import qez.notation.lex.Token.Kind;
import qez.notation.markup.Symbols;
import qez.notation.source.Diagnostic;
import qez.notation.source.DiagnosticException;
import qez.notation.tree.Declaration;
import qez.notation.tree.Name;
import qez.notation.tree.Operator;
import qez.notation.tree.Phrase;
import qez.notation.tree.SchemaText;

/** Schema texts, and the names that they declare. */
final class Declarations {
  private final PhraseParser parser;
  private final Cursor in;

  Declarations(PhraseParser parser, Cursor in) {
    this.parser = parser;
    this.in = in;
  }

  SchemaText schemaText() {
    return schemaTextFrom(in.peek(), null);
  }

  /** The rest of a schema text whose first inclusion, if one is given, has been read. */
  SchemaText schemaTextFrom(Token first, @Nullable Phrase included) {
    List<Declaration> all = new ArrayList<>();
    if (included != null) {
      all.add(new Declaration.Inclusion(included.span(), included));
    }
    while ((all.isEmpty() || in.take(";") || in.take(Kind.NEWLINE)) && !seesEndOfDeclarations()) {
      in.limitRun(all.size());
      all.add(declaration());
    }
    Phrase predicate = null;
    boolean boxed = in.sees(Symbols.WHERE);
    if ((in.take("|") || in.take(Symbols.WHERE))
        && !(in.sees(Kind.END) && (boxed || !all.isEmpty()))) {
      predicate = parser.predicates();
    }
    return new SchemaText(in.from(first), List.copyOf(all), predicate);
  }

  private boolean seesEndOfDeclarations() {
    return in.sees(Kind.END)
        || in.sees("|")
        || in.sees(Symbols.WHERE)
        || in.sees("•")
        || in.sees("⊢")
        || Cursor.nesting(in.peek()) < 0;
  }

  private Declaration declaration() {
    Token first = in.peek();
    if (!seesDeclaration()) {
      Phrase schema = parser.phrase();
      if (schema instanceof Phrase.Chain chain) {
        throw misplaced(chain);
      }
      return new Declaration.Inclusion(schema.span(), schema);
    }
    if (in.peek(nameLength(0)).is("==")) {
      return definition("==");
    }
    List<Name> names = names();
    in.expect(":");
    Phrase set = parser.phrase();
    if (set instanceof Phrase.Chain chain) {
      throw new DiagnosticException(
          Diagnostic.error(
                  chain.relations().get(0).span(), "expected a set, but this is a predicate")
              .withHint(Hints.afterDeclaration(in)));
    }
    return new Declaration.Variables(in.from(first), names, set);
  }

  private DiagnosticException misplaced(Phrase.Chain chain) {
    Name relation = chain.relations().get(0);
    String hint =
        relation.text().equals(Phrase.Chain.MEMBER)
            ? "a declaration has `:` between the name and its set"
            : "predicates come after " + (in.dialect.isLatex() ? "\\where or `|`" : "`|`");
    return new DiagnosticException(
        Diagnostic.error(relation.span(), "expected a declaration, but this is a predicate")
            .withHint(hint));
  }

  /** Whether {@code a, b :} or {@code a ==} is next. */
  boolean seesDeclaration() {
    int ahead = nameLength(0);
    if (ahead > 0 && in.peek(ahead).is("==")) {
      return true;
    }
    for (int length = ahead; length > 0 && in.peek(ahead).is(","); ahead += length + 1) {
      length = nameLength(ahead + 1);
    }
    return ahead > 0 && in.peek(ahead).is(":");
  }

  /** The definitions of a {@code let}. */
  SchemaText definitions() {
    Token first = in.peek();
    List<Declaration> all = new ArrayList<>();
    do {
      all.add(definition("=="));
    } while (in.take(";") || in.take(",") || in.take(Kind.NEWLINE));
    return new SchemaText(in.from(first), List.copyOf(all), null);
  }

  Declaration.Definition definition(String sign) {
    Token first = in.peek();
    Name name = name();
    if (!in.take("≙")) {
      in.expect(sign);
    }
    Phrase value = parser.phrase();
    return new Declaration.Definition(in.from(first), name, value);
  }

  List<Name> names() {
    List<Name> names = new ArrayList<>();
    do {
      names.add(name());
    } while (in.take(","));
    return List.copyOf(names);
  }

  List<Name> hiddenNames() {
    Token open = in.peek();
    in.expect("(");
    List<Name> names = names();
    in.close(")", open);
    return names;
  }

  /** Generic parameters, if they are next. */
  List<Name> formals() {
    if (formalsLength(0) == 0) {
      return List.of();
    }
    in.next();
    List<Name> names = names();
    in.next();
    return names;
  }

  /** Explains a list of names in square brackets that lacks a comma or its end. */
  void refuseBrokenFormals() {
    if (!in.sees("[") || formalsLength(0) > 0 || in.peek(1).kind() != Kind.NAME) {
      return;
    }
    int ahead = 2;
    while (in.peek(ahead).is(",") && in.peek(ahead + 1).kind() == Kind.NAME) {
      ahead += 2;
    }
    Kind after = in.peek(ahead).kind();
    boolean list = ahead > 2 && !in.peek(ahead).is(":") && !in.peek(ahead).is(",");
    if (list || after == Kind.NAME || after == Kind.END) {
      Token open = in.peek();
      in.moveTo(in.position() + ahead);
      throw in.unclosed("`,` or `]`", open);
    }
  }

  /** How many tokens of {@code [A, B]} start so far ahead, or zero. */
  int formalsLength(int from) {
    if (!in.peek(from).is("[")) {
      return 0;
    }
    int ahead = from;
    do {
      if (!in.peek(ahead + 1).isWord()) {
        return 0;
      }
      ahead += 2;
    } while (in.peek(ahead).is(","));
    return in.peek(ahead).is("]") ? ahead + 1 - from : 0;
  }

  /** How many tokens of a name start so far ahead, or zero. */
  int nameLength(int from) {
    if (in.peek(from).is("(")) {
      int inner = templateLength(from + 1);
      boolean lone = in.peek(from + 1).kind() == Kind.OPERATOR;
      inner = inner == 0 && lone ? 1 : inner;
      return inner > 0 && in.peek(from + 1 + inner).is(")") ? inner + 2 : 0;
    }
    return Math.max(templateLength(from), in.peek(from).isWord() ? 1 : 0);
  }

  boolean seesOperatorInParentheses(int from) {
    return in.peek(from).is("(") && nameLength(from) > 0;
  }

  /** Words and slots in turn, with at least one of each. */
  private int templateLength(int from) {
    int length = 0;
    boolean slot = isSlot(in.peek(from));
    while (slot ? isSlot(in.peek(from + length)) : in.peek(from + length).isWord()) {
      length++;
      slot = !slot;
    }
    return length > 1 ? length : 0;
  }

  static boolean isSlot(Token token) {
    return token.is(Operator.SLOT) || token.is(Operator.LIST);
  }

  /** The name after a selecting dot. */
  Name component() {
    Token token = in.peek();
    return token.isWord() ? new Name(in.next().span(), token.text()) : name();
  }

  Name name() {
    Token first = in.peek();
    int length = nameLength(0);
    if (length == 0) {
      throw in.unexpected("a name");
    }
    int parentheses = first.is("(") ? 1 : 0;
    List<Token> parts =
        in.between(in.position() + parentheses, in.position() + length - parentheses);
    for (int i = 0; i < length; i++) {
      in.next();
    }
    String text = parts.size() == 1 ? lone(parts.get(0), parentheses > 0) : operator(parts);
    return new Name(in.from(first), text);
  }

  /** A word alone; Spivey has {@code #} and {@code (-)} as names. */
  private String lone(Token token, boolean parenthesised) {
    if (token.kind() != Kind.OPERATOR) {
      return token.text();
    }
    String word = Roles.word(token, in.vocabulary);
    List<Operator> starting = in.vocabulary.startingWith(word);
    List<Operator> operators = starting.isEmpty() ? in.vocabulary.continuingWith(word) : starting;
    if (!operators.isEmpty() && (parenthesised || word.equals("#"))) {
      return operators.get(0).name();
    }
    if (Symbols.isLetter(word.codePointAt(0))) {
      return token.text();
    }
    String shape = operators.isEmpty() ? "" : ": " + operators.get(0).name();
    throw PhraseParser.error(token, "an operator is named with its slots" + shape);
  }

  private String operator(List<Token> tokens) {
    List<String> parts = new ArrayList<>();
    String strokes = "";
    for (Token token : tokens) {
      String word = isSlot(token) ? token.text() : Roles.word(token, in.vocabulary);
      parts.add(word);
      strokes =
          word.length() < token.text().length() ? token.text().substring(word.length()) : strokes;
    }
    String name = String.join(" ", parts);
    if (in.vocabulary.operator(name) != null) {
      return name.concat(strokes);
    }
    // ISO's toolkit makes a prefix operator of succ, which is a plain name here.
    if (name.equals("succ _")) {
      return "succ";
    }
    throw new DiagnosticException(
        Diagnostic.error(
                tokens.get(0).span().to(tokens.get(tokens.size() - 1).span()),
                "no template declares the operator " + name)
            .withHint(
                "declare it first, as in \\function 30 \\leftassoc (\\_ op \\_) or %%inop op 3"));
  }
}
