package qez.notation.sum;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import qez.notation.source.Span;
import qez.notation.sum.Syntax.Shape;
import qez.notation.tree.Declaration;
import qez.notation.tree.Name;
import qez.notation.tree.Phrase;
import qez.notation.tree.Phrase.Binder;
import qez.notation.tree.SchemaText;

/**
 * Translates {@code changes_only} and the statements of the intermediate language to predicates on
 * the variables before and after. What a statement does not change is said once, outside it.
 */
final class Statements {
  /** A block's body is stated twice, so nested blocks grow exponentially. */
  private static final int MAX_BLOCKS = 8;

  private final Output out;
  private final Translator translator;
  private int blocks;

  Statements(Output out, Translator translator) {
    this.out = out;
    this.translator = translator;
  }

  static boolean isStatement(Syntax syntax) {
    return syntax instanceof Syntax.Assignment
        || syntax instanceof Syntax.Call
        || syntax.is(";;")
        || (syntax instanceof Syntax.Binder binder && binder.word().equals("var"))
        || (syntax instanceof Syntax.Form form
            && Set.of(Shape.CHANGES_ONLY, Shape.IFC, Shape.WHILE).contains(form.shape()));
  }

  Phrase translate(Syntax statement, Place place) {
    Span span = statement.span();
    for (String variable : place.changeable()) {
      if (place.hides(variable)) {
        return out.error(span, "a quantifier hides " + variable + " from this statement", null);
      }
    }
    if (place.open()) {
      return out.fault(span);
    }
    if (statement instanceof Syntax.Form form && form.shape() == Shape.CHANGES_ONLY) {
      return changesOnly(form, place);
    }
    List<String> changed = changed(statement, place);
    Phrase effect = effect(statement, place.narrowed(changed));
    return Trees.and(span, List.of(effect, unchanged(span, changed, place)));
  }

  private Phrase effect(Syntax statement, Place place) {
    Span span = statement.span();
    if (statement instanceof Syntax.Assignment assignment) {
      return assignment(assignment, place);
    } else if (statement instanceof Syntax.Call call) {
      return Invocation.of(call, place, out, translator).predicate();
    } else if (statement instanceof Syntax.Binder block) {
      return block(block, place);
    } else if (statement instanceof Syntax.Operation sequence) {
      return sequence(span, sequence.operands().get(0), sequence.operands().get(1), place);
    }
    Syntax.Form form = (Syntax.Form) statement;
    List<Syntax> parts = form.parts();
    if (form.shape() == Shape.WHILE) {
      Phrase guard = translator.predicate(parts.get(0), place.before());
      return new Loops(out, span, place).lift(guard, translator.predicate(parts.get(1), place));
    }
    return new Phrase.Conditional(
        span,
        translator.predicate(parts.get(0), place.before()),
        translator.predicate(parts.get(1), place),
        parts.size() > 2
            ? translator.predicate(parts.get(2), place)
            : unchanged(span, List.of(), place));
  }

  /** The variables of the frame that it may change: all, unless it is made of statements alone. */
  private List<String> changed(Syntax syntax, Place place) {
    Set<String> changed = new HashSet<>();
    if (syntax instanceof Syntax.Assignment assignment) {
      for (Syntax.Pair pair : assignment.pairs()) {
        changed.add(Objects.requireNonNullElse(Names.changeable(pair.name(), place), ""));
      }
    } else if (syntax instanceof Syntax.Call call) {
      changed.addAll(Invocation.of(call, place, out, translator).changed());
    } else if (syntax.is(";;")) {
      ((Syntax.Operation) syntax).operands().forEach(part -> changed.addAll(changed(part, place)));
    } else if (syntax instanceof Syntax.Binder block && isStatement(block)) {
      Texts.Entered entered = translator.texts.enter(block.text(), Texts.Role.BLOCK, place);
      changed.addAll(changed(Objects.requireNonNull(block.body()), entered.place()));
      entered.variables().forEach(changed::remove);
    } else if (syntax instanceof Syntax.Form form
        && (form.shape() == Shape.IFC || form.shape() == Shape.WHILE)) {
      form.parts().stream().skip(1).forEach(part -> changed.addAll(changed(part, place)));
    } else {
      return place.changeable();
    }
    return place.changeable().stream().filter(changed::contains).toList();
  }

  private static Phrase unchanged(Span span, Collection<String> changed, Place place) {
    List<Phrase> equations = new ArrayList<>();
    for (String variable : place.changeable()) {
      if (!changed.contains(variable)) {
        equations.add(
            Trees.relation(
                span, Trees.name(span, variable + "'"), "=", Trees.name(span, variable)));
      }
    }
    return Trees.and(span, equations);
  }

  private Phrase changesOnly(Syntax.Form form, Place place) {
    Set<String> changed = new HashSet<>();
    for (Syntax part : form.parts()) {
      Name name = ((Syntax.Word) part).name();
      String variable = Names.changeable(name, place);
      if (translator.isSchema(part, place)) {
        changed.addAll(translator.names.labels(translator.value(part, place), place));
      } else if (variable != null) {
        changed.add(variable);
      } else {
        return translator.names.unchangeable(name, place);
      }
    }
    return unchanged(form.span(), changed, place);
  }

  private Phrase assignment(Syntax.Assignment assignment, Place place) {
    List<Phrase> equations = new ArrayList<>();
    Set<String> assigned = new HashSet<>();
    for (Syntax.Pair pair : assignment.pairs()) {
      Name name = pair.name();
      String variable = Names.changeable(name, place);
      if (variable == null) {
        return translator.names.unchangeable(name, place);
      } else if (!assigned.add(variable)) {
        return out.error(name.span(), name + " is assigned twice", null);
      }
      Phrase value = translator.value(pair.value(), place.before());
      equations.add(
          Trees.relation(assignment.span(), Trees.name(name.span(), variable + "'"), "=", value));
    }
    return Trees.and(assignment.span(), equations);
  }

  /** Only a variable that both statements change needs a value in between. */
  private Phrase sequence(Span span, Syntax first, Syntax second, Place place) {
    if (place.locals().keySet().stream().anyMatch(x -> x.endsWith("'") && !place.isAfterState(x))) {
      return out.error(
          span, "`;;` needs each variable both before and after", "in `init`, use one `assign`");
    }
    List<String> early = changed(first, place);
    List<String> late = changed(second, place);
    List<String> both = early.stream().filter(late::contains).toList();
    List<Declaration> written = new ArrayList<>();
    List<Declaration> read = new ArrayList<>();
    for (String variable : early) {
      boolean between = both.contains(variable);
      if (between) {
        written.add(Trees.define(span, variable + "'", Trees.name(span, variable + "₁")));
      }
      read.add(Trees.define(span, variable, Trees.name(span, variable + (between ? "₁" : "'"))));
    }
    Phrase one =
        Trees.bind(span, Binder.LET, written, translator.predicate(first, place.narrowed(early)));
    Phrase two =
        Trees.bind(span, Binder.LET, read, translator.predicate(second, place.narrowed(late)));
    return Trees.bind(
        span, Binder.EXISTS, Trees.again(span, both, "₁"), Trees.and(span, List.of(one, two)));
  }

  /**
   * The body can run whatever the local variables are at first, and this is one way that it runs.
   */
  private Phrase block(Syntax.Binder block, Place place) {
    Span span = block.span();
    if (block.text().declarations().stream().anyMatch(declared -> declared.names().isEmpty())) {
      return out.error(
          block.text().span(), "`var` declares variables, and includes no schema", null);
    } else if (blocks == MAX_BLOCKS) {
      return out.error(span, "blocks are nested more than " + MAX_BLOCKS + " deep", null);
    }
    Texts.Entered entered = translator.texts.enter(block.text(), Texts.Role.BLOCK, place);
    SchemaText text = translator.texts.complete(entered, block.text());
    blocks++;
    Phrase body = translator.predicate(Objects.requireNonNull(block.body()), entered.place());
    blocks--;
    List<Declaration> initial = new ArrayList<>();
    List<Declaration> results = new ArrayList<>(Trees.again(span, place.changeable(), "'"));
    for (Declaration declaration : text.declarations()) {
      Declaration.Variables variables = (Declaration.Variables) declaration;
      for (Name name : variables.names()) {
        (name.text().endsWith("'") ? results : initial)
            .add(Trees.declare(name.span(), name.text(), variables.set()));
      }
    }
    for (String variable : place.locals().keySet()) {
      if (variable.endsWith("!") && !entered.variables().contains(variable)) {
        results.addAll(Trees.again(span, List.of(variable), ""));
      }
    }
    Phrase constraint = Objects.requireNonNullElse(text.predicate(), new Phrase.Truth(span, true));
    Phrase runs =
        Trees.bind(span, Binder.EXISTS, results, Trees.and(span, List.of(constraint, body)));
    Phrase enabled = Trees.bind(span, Binder.FORALL, initial, runs);
    return Trees.and(
        span, List.of(new Phrase.Quantified(span, Binder.EXISTS, text, body), enabled));
  }
}
