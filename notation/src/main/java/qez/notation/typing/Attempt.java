package qez.notation.typing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import qez.kernel.Refusal;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Theory;
import qez.notation.source.Diagnostic;
import qez.notation.source.DiagnosticException;
import qez.notation.source.Span;
import qez.notation.tree.Name;
import qez.notation.tree.Paragraph;

/** One reading of one paragraph: the checks that all forms share, around its own rule. */
final class Attempt {
  private final Paragraph paragraph;
  private final List<Term> formals = new ArrayList<>();
  private Inference in;
  private ParagraphRule rule;
  private boolean generalising;

  Attempt(Paragraph paragraph, Globals globals, boolean spivey) {
    boolean closing =
        paragraph instanceof Paragraph.Conjecture claim && claim.closesFreeVariables();
    this.paragraph = paragraph;
    this.in =
        new Inference(globals, closing ? Inference.Mode.CLOSING : Inference.Mode.STRICT, spivey);
    this.rule = ParagraphRule.of(paragraph, in);
  }

  boolean metAmbiguity() {
    return in.metAmbiguity;
  }

  Outcome run() {
    infer();
    List<Local> hiding = freeVariablesThatHide();
    if (!hiding.isEmpty()) {
      in = new Inference(in.globals, in.mode, in.spivey);
      rule = ParagraphRule.of(paragraph, in);
      for (Local variable : hiding) {
        in.closed.put(variable.name, new Local(variable.name, variable.span, Inferred.unknown()));
      }
      infer();
    }
    requireNewNames();
    return conclude();
  }

  boolean closesFreeVariables() {
    return in.mode == Inference.Mode.CLOSING;
  }

  /** Runs with a new generic parameter for each type that the paragraph leaves open. */
  Outcome runGeneralising() {
    generalising = true;
    return run();
  }

  private void generalise() {
    int serial = 0;
    for (Inferred type : in.wantedTypes()) {
      for (Inferred open = type.anUnknown(); open != null; ) {
        String name = "T" + ++serial;
        Term formal = Terms.formal(name);
        if (!formals.contains(formal)
            && !in.closed.containsKey(name)
            && in.globals.specification().lookup(name) == null) {
          formals.add(formal);
          open.unify(Inferred.of(formal.type().element()));
          open = type.anUnknown();
        }
      }
    }
  }

  private Outcome conclude() {
    if (generalising) {
      generalise();
    }
    if (!in.finish() || paragraph instanceof Paragraph.Broken) {
      return failure();
    }
    try {
      Addition addition =
          new Addition(in.globals.specification(), paragraph.span(), title(), formals);
      Checked checked = rule.define(addition);
      return new Outcome(checked, addition.declared(), in.diagnostics(), in.missing);
    } catch (DiagnosticException tooLarge) {
      in.diagnostics().add(tooLarge.diagnostic());
      return failure();
    } catch (Refusal refusal) {
      return refuse("the kernel says: " + refusal.reason());
    }
  }

  private void infer() {
    formals.clear();
    Scope scope = declareFormals();
    do {
      rule.infer(scope, formals);
    } while (in.again());
  }

  /** A free component such as {@code count} hides the toolkit's name in the whole theorem. */
  private List<Local> freeVariablesThatHide() {
    List<Local> hiding = new ArrayList<>();
    for (Local variable : in.closed.values()) {
      if (in.globals.specification().lookup(variable.name) != null) {
        hiding.add(variable);
      }
    }
    return hiding;
  }

  Outcome refuse(String reason) {
    in.error(paragraph.span(), "this paragraph cannot be added, because " + reason);
    return failure();
  }

  /** The paragraph's names are declared all the same, so that their uses are no errors. */
  Outcome failure() {
    Specification scope = in.globals.specification();
    Theory theory = scope.theory();
    Map<String, Global> declared = new LinkedHashMap<>();
    List<Local> names = new ArrayList<>(rule.declared());
    for (Name name : DeclaredNames.of(paragraph)) {
      names.add(new Local(name.text(), name.span(), Inferred.ERROR));
    }
    for (Local name : names) {
      Global earlier = scope.lookup(name.name);
      if (earlier == null || earlier.library()) {
        declared.putIfAbsent(
            name.name, Global.failed(name.name, name.span, theory, formals, name.type));
      }
    }
    List<Diagnostic> diagnostics = List.copyOf(in.diagnostics());
    Checked.Site site =
        new Checked.Site(paragraph.span(), title(), scope, theory, formals, new Spans());
    Checked failed = new Checked.Failed(site, Titles.isConjecture(paragraph));
    return new Outcome(failed, List.copyOf(declared.values()), diagnostics, in.missing);
  }

  private String title() {
    return Titles.of(paragraph, rule.declared(), in.globals.specification());
  }

  private Scope declareFormals() {
    Map<String, Term> parameters = new LinkedHashMap<>();
    for (Name name : rule.formals()) {
      Term formal = Terms.formal(name.text());
      ParagraphRule.requireUndecorated(in, name, "a generic parameter");
      if (parameters.put(name.text(), formal) != null) {
        in.error(name.span(), "the generic parameter " + name + " is declared twice");
      }
      formals.add(formal);
    }
    return Scope.of(parameters);
  }

  /** A name of the toolkit may be declared again, and is then hidden; no other may. */
  private void requireNewNames() {
    Map<String, Span> seen = new LinkedHashMap<>();
    for (Local name : rule.declared()) {
      Global global = in.globals.specification().lookup(name.name);
      Span earlier = global == null || global.library() ? seen.get(name.name) : global.span();
      if (earlier != null) {
        in.error(
            name.span,
            name.name + " is already declared",
            "the first declaration is at " + earlier);
      }
      seen.put(name.name, name.span);
    }
  }
}
