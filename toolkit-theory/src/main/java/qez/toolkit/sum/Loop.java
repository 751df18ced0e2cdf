package qez.toolkit.sum;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import qez.kernel.Meaning;
import qez.kernel.Op;
import qez.kernel.Substitution;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.kernel.Type;
import qez.notation.source.Span;
import qez.notation.sum.Modules;
import qez.notation.typing.Checked;
import qez.notation.typing.Specification;
import qez.rules.obligation.DomainChecks;
import qez.rules.obligation.Obligation;
import qez.rules.obligation.Operators;
import qez.rules.obligation.Signature;
import qez.tactics.goal.Goal;
import qez.tactics.script.Arguments;
import qez.tactics.script.Item;
import qez.tactics.script.Session;

/**
 * A {@code while} statement with its guard G and its body B as predicates, and its obligations for
 * an invariant I and a variant V. These may use x₀ for the value of x when the loop starts.
 */
final class Loop {
  static final String INVARIANT = ".invariant";
  static final String PROGRESS = ".progress";
  static final String VARIANT = ".variant";
  static final String RESULT = ".result";
  static final String ENDS = ".ends";
  static final String INITIAL = "₀";

  final String name;
  final Term holds;
  final Term guard;
  final Term body;

  /** The variables that the loop changes, before and after, and those that it only reads. */
  final List<Term> before;

  final List<Term> after;
  final List<Term> fixed;

  private final Modules.Loop text;

  Loop(Modules.Loop text) {
    Specification scope = text.site().scope();
    this.text = text;
    this.name = text.name();
    this.guard = Signature.holds(Machines.global(name + Modules.GUARD, scope));
    this.body = Signature.holds(Machines.global(name + Modules.BODY, scope));
    Term relation = Machines.global(name, scope);
    List<Term> variables = variables(Objects.requireNonNull(relation.constant().body()));
    int changed = text.changed();
    this.fixed = variables.subList(0, variables.size() - 2 * changed);
    this.before = variables.subList(fixed.size(), fixed.size() + changed);
    this.after = variables.subList(fixed.size() + changed, variables.size());
    this.holds = Terms.member(Terms.of(Op.TUPLE, variables), relation);
  }

  /** The binder's variables under their own names. */
  static List<Term> variables(Term binder) {
    List<Term> variables = new ArrayList<>();
    for (int i = 0; i < binder.binds(); i++) {
      variables.add(Terms.variable(binder.head().names().get(i), binder.head().types().get(i)));
    }
    return variables;
  }

  List<Term> formals() {
    return text.site().paragraph().formals();
  }

  static Session state(Session session, Arguments arguments, Operators operators) {
    Loop loop = find(arguments.word("a loop's name"), session.specification());
    Specification scope = loop.text.site().scope();
    Goal variables =
        Goal.of(
                session.library().context(scope, List.of(), name -> null),
                loop.formals(),
                Terms.TRUE)
            .declare(join(loop.fixed, loop.initial(), loop.before));
    arguments.expect("invariant");
    Term invariant = arguments.term("variant").predicate(variables);
    arguments.expect("variant");
    Term variant = arguments.term().expression(variables, Type.INTEGER);
    List<Item> items = loop.items(invariant, variant, arguments.span(), operators);
    return Claims.announce(session, items, arguments.span()).withItemsInPlace(items);
  }

  private static Loop find(Span name, Specification scope) {
    Modules modules = Modules.of(scope);
    List<Modules.Loop> all = modules == null ? List.of() : modules.loops();
    for (Modules.Loop loop : all) {
      if (loop.name().equals(name.text())) {
        return new Loop(loop);
      }
    }
    List<String> names = all.stream().map(Modules.Loop::name).toList();
    throw Claims.refusal(
        name,
        "there is no loop called " + name.text(),
        names.isEmpty() ? null : "the loops are " + String.join(", ", names));
  }

  List<Term> initial() {
    return before.stream().map(x -> Terms.variable(x.name() + INITIAL, x.type())).toList();
  }

  /** The variables that stay as they are while the loop runs, if the terms are its annotations. */
  List<Term> constants(Term invariant, Term variant) {
    List<Term> ghosts =
        initial().stream().filter(x -> invariant.mentions(x) || variant.mentions(x)).toList();
    return join(fixed, ghosts);
  }

  private List<Item> items(Term invariant, Term variant, Span place, Operators operators) {
    List<Term> state = join(constants(invariant, variant), before);
    List<Term> step = join(state, after);
    Term entered = Terms.and(invariant, guard);
    Term stepped = Terms.and(entered, body);
    Term falls =
        Terms.and(
            Terms.member(Terms.pair(Terms.number(0), variant), operators.term("_ ≤ _")),
            Terms.member(Terms.pair(primed(variant), variant), operators.term("_ < _")));
    List<Item> items = new ArrayList<>();
    Term evaluated = Terms.and(unfolded(guard), all(after, Terms.TRUE, unfolded(body)));
    Checked.Site site = text.site().paragraph().site();
    for (Obligation check :
        DomainChecks.of(
            new Checked.Conjecture(site, List.of(), all(state, invariant, evaluated), List.of()),
            operators)) {
      items.add(item(check.name(), Item.Kind.DOMAIN, site.span(), check.statement()));
    }
    Term possible = Terms.bind(Op.EXISTS, after, Terms.TRUE, Terms.TRUE, body);
    items.add(
        item(name + INVARIANT, Item.Kind.INVARIANT, place, all(step, stepped, primed(invariant))));
    items.add(item(name + PROGRESS, Item.Kind.INVARIANT, place, all(state, entered, possible)));
    items.add(item(name + VARIANT, Item.Kind.INVARIANT, place, all(step, stepped, falls)));
    return items;
  }

  private Item item(String title, Item.Kind kind, Span place, Term statement) {
    return new Item(title, kind, place, text.site().scope(), formals(), statement, List.of());
  }

  /** The predicate of a schema that stands as one. */
  private static Term unfolded(Term holds) {
    Term schema = Objects.requireNonNull(Meaning.of(holds.arg(1)));
    return Objects.requireNonNull(Meaning.of(Terms.member(holds.arg(0), schema)));
  }

  Term primed(Term term) {
    return replace(term, before, after);
  }

  static Term replace(Term term, List<Term> variables, List<Term> values) {
    Map<Term, Term> map = new HashMap<>();
    for (int i = 0; i < variables.size(); i++) {
      map.put(variables.get(i), values.get(i));
    }
    return new Substitution(Map.of(), map).apply(term);
  }

  static Term all(List<Term> variables, Term constraint, Term claim) {
    return Terms.bind(Op.FORALL, variables, Terms.TRUE, constraint, claim);
  }

  static List<Term> join(List<Term> first, List<Term> second) {
    List<Term> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }

  static List<Term> join(List<Term> first, List<Term> second, List<Term> third) {
    return join(join(first, second), third);
  }
}
