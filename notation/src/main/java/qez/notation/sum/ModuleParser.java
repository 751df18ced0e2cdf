package qez.notation.sum;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import qez.notation.source.Diagnostic;
import qez.notation.source.DiagnosticException;
import qez.notation.source.Source;
import qez.notation.source.Span;
import qez.notation.tree.Name;
import qez.notation.tree.Phrase;

/** Parses one module. After a syntax error it goes on with the next declaration. */
final class ModuleParser {
  private static final int MAX_DEPTH = 50;
  private static final Set<String> BOXES = Set.of("schema", "op", "axiom", "function", "theorem");

  private final Scanner in;
  private final List<Diagnostic> diagnostics;
  private final int depth;
  private final Set<String> components = new HashSet<>();
  private final PhraseParser phrases;

  private ModuleParser(Scanner in, List<Diagnostic> diagnostics, int depth) {
    this.in = in;
    this.diagnostics = diagnostics;
    this.depth = depth;
    this.phrases = new PhraseParser(in, components);
  }

  /** The modules of a file. */
  static List<Member.Module> parse(Source source, List<Diagnostic> diagnostics) {
    Scanner in = new Scanner(source);
    List<Member.Module> modules = new ArrayList<>();
    while (!in.sees("")) {
      try {
        modules.add(new ModuleParser(in, diagnostics, 0).module());
        in.take(";");
      } catch (DiagnosticException e) {
        diagnostics.add(e.diagnostic());
        while (!in.sees("") && !in.sees("module")) {
          in.next();
        }
      }
    }
    return modules;
  }

  private Member.Module module() {
    Span first = in.here();
    in.expect("module");
    Name name = in.simpleName();
    List<Member.Formal> formals = new ArrayList<>();
    Syntax constraint = null;
    boolean broken = false;
    try {
      if (in.take("(")) {
        in.list(";", this::formals).forEach(formals::addAll);
        in.expect(")");
      }
      if (in.take("[")) {
        constraint = phrases.predicates();
        in.expect("]");
      }
      in.expect("is");
    } catch (DiagnosticException e) {
      diagnostics.add(e.diagnostic());
      broken = true;
      while (!in.sees("") && !seesDeclaration() && !in.take("is")) {
        in.next();
      }
    }
    Span heading = in.since(first);
    List<Member> members = new ArrayList<>();
    while (!in.sees("end") && !in.sees("")) {
      if (!in.take(";") && !in.take(";;")) {
        member(members);
      }
    }
    if (in.take("end")) {
      endName(name);
    } else {
      diagnostics.add(Diagnostic.error(name.span(), "this module has no `end " + name + "`"));
    }
    return new Member.Module(heading, name, formals, constraint, members, components, broken);
  }

  private List<Member.Formal> formals() {
    List<Name> names = in.list(",", in::simpleName);
    Syntax set = in.take(":") ? phrases.expression() : null;
    return names.stream().map(name -> new Member.Formal(name, set)).toList();
  }

  private void endName(Name name) {
    if (in.seesName() && (!in.startsLine() || in.sees(name.text()))) {
      Name closing = in.next();
      if (!closing.text().equals(name.text())) {
        diagnostics.add(
            Diagnostic.warning(closing.span(), "this ends " + name + ", not " + closing));
      }
    }
  }

  private void member(List<Member> members) {
    Span first = in.here();
    boolean closed = BOXES.contains(in.peek()) || in.sees("module");
    try {
      if (PhraseParser.seesDirective(in)) {
        directive();
        return;
      }
      members.add(declaration(first));
      if (!closed && !in.sees(";") && !in.sees("") && !in.sees("end")) {
        if (!in.startsLine()) {
          members.remove(members.size() - 1);
          throw in.expected("`;`");
        }
        if (!seesDeclaration() && !PhraseParser.seesDirective(in)) {
          diagnostics.add(in.expected("`;`").diagnostic());
        }
      }
    } catch (DiagnosticException e) {
      diagnostics.add(e.diagnostic());
      members.add(recover(first, e.diagnostic().span()));
    }
  }

  private boolean seesDeclaration() {
    return BOXES.contains(in.peek())
        || in.sees("import")
        || in.sees("visible")
        || (in.sees("module") && in.lookAhead(() -> in.take("module") && in.seesName()));
  }

  /** Reads a faulty declaration again, only to find its end and the names that it declares. */
  private Member recover(Span first, Span fault) {
    in.moveTo(first.start());
    boolean box = BOXES.contains(in.peek());
    boolean titled = box && !in.sees("axiom") && !in.sees("function");
    Member.Kind kind =
        in.sees("theorem")
            ? Member.Kind.THEOREM
            : in.sees("import") ? Member.Kind.MODULE : Member.Kind.VALUE;
    List<Name> names = new ArrayList<>();
    boolean declaring = kind == Member.Kind.VALUE || titled;
    boolean listing = in.sees("[");
    in.take("op");
    do {
      boolean name = in.seesName();
      boolean variable = !titled && phrases.seesVariables();
      Name token = in.next();
      if (name && declaring && (titled || listing || variable || in.sees("==") || in.sees("::="))) {
        names.add(token);
        listing |= in.sees("::=");
        declaring = !titled && !in.sees("==");
      } else if (name && kind == Member.Kind.MODULE && !in.sees("/")) {
        names = new ArrayList<>(List.of(token));
      }
      declaring &= !Set.of("pred", "forall", "exists", "{", "<").contains(token.text());
      declaring |= listing && token.text().equals("|");
    } while (!in.sees("")
        && !in.sees("end")
        && !seesDeclaration()
        && (box || !in.sees(";") || in.here().start() < fault.start()));
    if (box && in.take("end") && titled && in.seesName() && !in.startsLine()) {
      in.next();
    }
    return new Member.Broken(in.since(first), kind, names);
  }

  /** Passes over what is meant for the prover Ergo. */
  private void directive() {
    Span first = in.here();
    String text = first.source().text();
    String mark = in.seesText("(-+") ? "+-" : "--";
    for (int at = text.indexOf(mark, first.start() + 3); at >= 0; at = text.indexOf(mark, at + 1)) {
      in.moveTo(at + mark.length());
      if (in.take(")")) {
        return;
      }
    }
    throw new DiagnosticException(first, "this directive does not end with `" + mark + ")`");
  }

  private Member declaration(Span first) {
    if (in.sees("module")) {
      if (depth == MAX_DEPTH) {
        throw new DiagnosticException(first, "modules are nested more than " + MAX_DEPTH + " deep");
      }
      return new ModuleParser(in, diagnostics, depth + 1).module();
    } else if (in.take("import")) {
      return importation(first);
    } else if (in.take("visible")) {
      Name module = in.name();
      List<Name> selection =
          in.take("{") ? closedBy("}", in.list(",", phrases::declaredName)) : null;
      return new Member.Visible(in.since(first), module, selection);
    } else if (BOXES.contains(in.peek())) {
      return box(first);
    } else if (in.take("[")) {
      List<Name> names = closedBy("]", in.list(",", in::simpleName));
      return new Member.GivenSets(in.since(first), names);
    } else if (in.seesName() && in.lookAhead(this::passesNameToDefinition)) {
      return definition(first, in.simpleName());
    }
    boolean variables = phrases.seesVariables();
    List<Syntax.Variables> declared = variables ? List.of(phrases.variables()) : List.of();
    Syntax constraint = variables ? null : phrases.predicate();
    Span span = in.since(first);
    return new Member.Axiom(
        span, List.of(), constants(new Syntax.Text(span, declared, constraint)));
  }

  private boolean passesNameToDefinition() {
    in.next();
    return in.sees("==") || in.sees("::=");
  }

  private Member importation(Span first) {
    Name module = in.name();
    List<Syntax> actuals = in.take("(") ? phrases.items(")") : List.of();
    List<Phrase.Rename> renames = in.sees("{") ? phrases.renames() : List.of();
    if (!actuals.isEmpty() || !renames.isEmpty() || in.sees("as")) {
      in.expect("as");
      Name alias = in.simpleName();
      return new Member.Import(in.since(first), module, actuals, renames, alias);
    }
    return new Member.Import(in.since(first), module, actuals, renames, null);
  }

  private Member definition(Span first, Name name) {
    if (in.take("==")) {
      if (name.text().equals("state_machine") && in.take("module")) {
        in.expect("(");
        List<Name> schemas = closedBy(")", in.list(",", in::name));
        if (schemas.size() < 2) {
          throw new DiagnosticException(
              in.since(first), "a state machine needs a state and an init");
        }
        return new Member.Machine(in.since(first), schemas);
      }
      Syntax body = phrases.predicate();
      return new Member.Abbreviation(in.since(first), name, body);
    }
    in.expect("::=");
    boolean ordered = in.take("enum");
    if (ordered) {
      in.expect("(");
    }
    List<Member.Branch> branches =
        ordered
            ? closedBy(")", in.list(",", () -> new Member.Branch(in.simpleName(), null)))
            : in.list("|", this::branch);
    return new Member.FreeType(in.since(first), name, branches, ordered);
  }

  private Member.Branch branch() {
    Name name = in.simpleName();
    if (!in.takeText("<<")) {
      return new Member.Branch(name, null);
    }
    Syntax domain = phrases.expression();
    in.expectText(">>");
    return new Member.Branch(name, domain);
  }

  private Member box(Span first) {
    if (in.take("function")) {
      Syntax.Text text = constants(body(first, phrases.declarations()));
      FunctionForm.check(text, diagnostics);
      return new Member.Axiom(in.since(first), List.of(), text);
    }
    if (in.take("axiom")) {
      List<Name> formals = heading();
      Syntax.Text text = constants(body(first, declarations()));
      return new Member.Axiom(in.since(first), formals, text);
    }
    if (in.take("theorem")) {
      Name name = in.simpleName();
      List<Name> formals = heading();
      Syntax claim = closedBy("end", phrases.predicates());
      endName(name);
      return new Member.Theorem(in.since(first), name, formals, claim);
    }
    boolean operation = in.take("op");
    in.expect("schema");
    Name name = in.simpleName();
    List<Name> formals = heading();
    Syntax.Text text = phrases.schema(body(first, declarations()));
    endName(name);
    return new Member.Schema(in.since(first), operation, name, formals, text);
  }

  private List<Name> heading() {
    return closedBy("is", in.take("[") ? closedBy("]", in.list(",", in::simpleName)) : List.of());
  }

  private List<Syntax.Variables> declarations() {
    return in.take("dec") ? phrases.declarations() : List.of();
  }

  private Syntax.Text body(Span first, List<Syntax.Variables> declarations) {
    Syntax predicate = in.take("pred") ? phrases.predicates() : null;
    if (!in.take("end")) {
      throw in.expected(predicate != null ? "`;` or `end`" : "`;`, `pred` or `end`");
    }
    return new Syntax.Text(in.since(first), declarations, predicate);
  }

  private static Syntax.Text constants(Syntax.Text text) {
    for (Syntax.Variables variables : text.declarations()) {
      if (variables.names().isEmpty()
          || variables.names().stream().anyMatch(name -> name.text().contains("."))) {
        throw new DiagnosticException(variables.span(), "a constant is declared as `name : set`");
      }
    }
    return text;
  }

  private <T> T closedBy(String token, T parsed) {
    in.expect(token);
    return parsed;
  }
}
