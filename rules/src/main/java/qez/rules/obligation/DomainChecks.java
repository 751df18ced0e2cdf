package qez.rules.obligation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import qez.kernel.Constant;
import qez.kernel.FreeType;
import qez.kernel.Head;
import qez.kernel.Meaning;
import qez.kernel.Op;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.notation.source.Span;
import qez.notation.typing.Checked;
import qez.notation.typing.Global;
import qez.rules.logic.Beta;
import qez.rules.logic.Deferred;
import qez.rules.logic.Logic;
import qez.rules.logic.Variables;

/** States that each application and each μ of a paragraph is defined where it stands. */
public final class DomainChecks {
  /** The kernel's operations, and bag displays, whose operand is always a sequence display. */
  private static final Set<String> ALWAYS_DEFINED = Set.of("_ + _", "_ * _", "- _", "⟦ ,, ⟧");

  /** What the toolkit's symbols are called in the names of obligations. */
  private static final Map<String, String> WORDS =
      Map.of(
          "# _", "size",
          "_ ⁀ _", "cat",
          "⁀/", "dcat",
          "_ ↾ _", "filter",
          "_ ↿ _", "extract",
          "_ ♯ _", "count",
          "_ ⊎ _", "uplus",
          "_ ⩁ _", "uminus",
          "_ ⊗ _", "otimes");

  private static final String NAMELESS = "application";

  private final Checked paragraph;
  private final Operators operators;
  private final Declarations declarations;
  private final List<Obligation> found = new ArrayList<>();
  private final Set<Term> stated = new HashSet<>();
  private final Map<String, Integer> namesakes = new HashMap<>();

  private DomainChecks(Checked paragraph, Operators operators) {
    this.paragraph = paragraph;
    this.operators = operators;
    this.declarations = new Declarations(operators, paragraph.scope());
  }

  public static List<Obligation> of(Checked paragraph, Operators operators) {
    DomainChecks checks = new DomainChecks(paragraph, operators);
    for (Occurrence occurrence : occurrences(paragraph)) {
      checks.state(occurrence);
    }
    return checks.found;
  }

  private static List<Occurrence> occurrences(Checked paragraph) {
    if (paragraph instanceof Checked.Abbreviation abbreviation) {
      Term body = abbreviation.constant().body();
      return body == null ? List.of() : Occurrence.in(body);
    }
    if (paragraph instanceof Checked.Conjecture conjecture) {
      return Occurrence.in(conjecture.statement());
    }
    if (paragraph instanceof Checked.FreeTypes group) {
      List<Occurrence> all = new ArrayList<>();
      for (FreeType type : group.types()) {
        for (FreeType.Branch branch : type.branches()) {
          all.addAll(branch.domain() == null ? List.of() : Occurrence.in(branch.domain()));
        }
      }
      return all;
    }
    return paragraph instanceof Checked.Box box ? occurrences(box) : List.of();
  }

  /** A box is read as a quantifier over its own names, so that it cannot vouch for itself. */
  private static List<Occurrence> occurrences(Checked.Box box) {
    if (box.constants().isEmpty()) {
      return Occurrence.in(Terms.and(box.declaration(), box.predicate()));
    }
    Translation translation = new Translation();
    List<Term> variables = new ArrayList<>();
    for (Constant constant : box.constants()) {
      variables.add(translation.replace(constant));
    }
    Term declaration = translation.apply(box.declaration());
    Term all =
        Terms.bind(
            Op.FORALL, variables, declaration, translation.apply(box.predicate()), Terms.TRUE);
    return Occurrence.in(all.with(List.of(box.declaration(), box.predicate(), Terms.TRUE)), all);
  }

  private void state(Occurrence occurrence) {
    Term term = occurrence.term();
    Term condition = term.op() == Op.MU ? unique(term) : defined(term, occurrence);
    if (condition.op() == Op.TRUE) {
      return;
    }
    Term statement = occurrence.claim(condition);
    if (stated.add(statement)) {
      String name = paragraph.name() + ".domain." + (term.op() == Op.MU ? "mu" : word(term.arg(0)));
      int count = namesakes.merge(name, 1, Integer::sum);
      Span place = paragraph.site().spans().of(occurrence.written());
      found.add(
          new Obligation(
              count == 1 ? name : name + "." + count,
              place == null ? paragraph.span() : place,
              paragraph.formals(),
              statement,
              true));
    }
  }

  private static Term unique(Term mu) {
    Head head = Head.of(Op.EXISTS1, 0, mu.head().names(), mu.head().types());
    return Term.of(head, List.of(mu.arg(0), mu.arg(1), Terms.TRUE));
  }

  /** The simplest predicate that says, given the declarations, that the application has a value. */
  private Term defined(Term application, Occurrence occurrence) {
    Term function = application.arg(0);
    Term argument = application.arg(1);
    String name = operators.nameOf(function);
    if (ALWAYS_DEFINED.contains(name)) {
      return Terms.TRUE;
    }
    Term known = toolkitDomain(name, function, argument);
    if (known != null) {
      return known;
    }
    Deferred value = beta(application);
    if (value != null) {
      return pruned(value.statement().arg(0));
    }
    Term constructed = constructorDomain(function);
    if (constructed != null) {
      return pruned(Terms.member(argument, constructed));
    }
    boolean isFunction = false;
    for (Term set : declarations.setsOf(function, occurrence.assumptions())) {
      Term functions = declarations.resolve(set);
      if (Operators.TOTAL.contains(operators.nameOf(functions))) {
        return pruned(Terms.member(argument, functions.arg(0)));
      }
      isFunction |= declarations.isFunctions(functions);
    }
    if (isFunction) {
      return Terms.member(argument, operators.domain(function));
    }
    Term y = Variables.fresh("y", application.type(), application);
    Term typed = Terms.member(y, Terms.universe(y.type()));
    Term maps = Terms.member(Terms.pair(argument, y), function);
    return Terms.bind(Op.EXISTS1, List.of(y), typed, Terms.TRUE, maps);
  }

  /** The domains of the toolkit's functions that are not defined by λ. */
  private @Nullable Term toolkitDomain(String name, Term function, Term argument) {
    return switch (name) {
      case "# _" -> Terms.member(argument, operators.term("𝔽 _", function.arg(0)));
      case "min", "max" -> Terms.member(argument, operators.domain(function));
      case "⁀/" ->
          Terms.member(argument, operators.term("seq _", operators.term("seq _", function.arg(0))));
      default -> null;
    };
  }

  /** The law for the value of the application, if the function unfolds to a λ. */
  private static @Nullable Deferred beta(Term application) {
    Term function = application.arg(0);
    while (function != null && function.op() != Op.LAMBDA) {
      if (function.op() == Op.APPLY) {
        Deferred inner = beta(function);
        function = inner == null ? null : inner.statement().arg(1).arg(1);
      } else {
        function = function.op() == Op.CONSTANT ? Meaning.of(function) : null;
      }
    }
    return function == null ? null : Beta.of(Terms.apply(function, application.arg(1)));
  }

  private @Nullable Term constructorDomain(Term function) {
    Global global = function.op() == Op.CONSTANT ? paragraph.scope().lookup(function.name()) : null;
    if (global != null) {
      for (FreeType type : global.home().freeTypeGroup()) {
        for (FreeType.Branch branch : type.branches()) {
          if (branch.constant().equals(function.constant())) {
            return branch.domain();
          }
        }
      }
    }
    return null;
  }

  /** The conjunction without the memberships that hold by their types. */
  private Term pruned(Term conjunction) {
    List<Term> kept = new ArrayList<>();
    for (Term conjunct : Logic.operands(Op.AND, conjunction)) {
      Term set = conjunct.op() == Op.MEMBER ? declarations.resolve(conjunct.arg(1)) : null;
      if (set != null && set.op() == Op.PRODUCT && conjunct.arg(0).op() == Op.TUPLE) {
        for (int i = 0; i < set.arity(); i++) {
          kept.add(pruned(Terms.member(conjunct.arg(0).arg(i), set.arg(i))));
        }
      } else if (set == null || !operators.isCarrier(set)) {
        kept.add(conjunct);
      }
    }
    kept.removeIf(Terms.TRUE::equals);
    return Terms.and(kept);
  }

  /** A word for the function, which a script can spell without quotes. */
  private static String word(Term function) {
    if (function.op() == Op.APPLY || function.op() == Op.TUPLE) {
      Stream<String> words = function.args().stream().map(DomainChecks::word);
      return words.filter(word -> !word.equals(NAMELESS)).findFirst().orElse(NAMELESS);
    }
    boolean isNamed = Set.of(Op.VARIABLE, Op.CONSTANT, Op.FIELD).contains(function.op());
    String name = isNamed ? WORDS.getOrDefault(function.name(), function.name()) : "";
    if (name.contains(" ")) {
      name = name.replace("_", "").replace(" ", "");
    }
    return !name.isEmpty() && Character.isLetter(name.charAt(0)) ? name : NAMELESS;
  }
}
