package qez.notation.sum;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import qez.kernel.Term;
import qez.kernel.Terms;
import qez.notation.source.Span;
import qez.notation.tree.Declaration;
import qez.notation.tree.Name;
import qez.notation.tree.Paragraph;
import qez.notation.tree.Phrase;
import qez.notation.tree.Phrase.Binder;
import qez.notation.tree.SchemaText;
import qez.notation.typing.Checked;

/**
 * Gives a {@code while} statement paragraphs of its own, before the one in which it stands, so that
 * a script can name it and give it an invariant.
 */
final class Loops {
  private final Output out;
  private final Span span;
  private final Place place;
  private final Map<String, Term> terms;

  Loops(Output out, Span span, Place place) {
    this.out = out;
    this.span = span;
    this.place = place;
    this.terms = place.terms();
  }

  /** Defines the {@link Modules.Loop}, and gives the predicate that it holds of the variables. */
  Phrase lift(Phrase guard, Phrase body) {
    List<String> changed = place.changeable();
    if (changed.isEmpty()) {
      return out.error(span, "this loop changes no variable", null);
    } else if (!terms.keySet().containsAll(place.locals().keySet())) {
      return out.fault(span);
    }
    String name = place.paragraph() + ".loop";
    for (int serial = 2; out.specification().lookup(name) != null; serial++) {
      name = place.paragraph() + ".loop" + serial;
    }
    out.qualifier(place.paragraph());
    out.qualifier(name);
    List<String> before = new ArrayList<>(place.locals().keySet());
    before.removeIf(variable -> place.isAfterState(variable) || changed.contains(variable));
    before.addAll(changed);
    List<String> all = new ArrayList<>(before);
    changed.forEach(variable -> all.add(variable + "'"));

    Phrase from = Trees.tuple(span, changed, "");
    Phrase to = Trees.tuple(span, changed, "'");
    Phrase guards = set(changed, schema(name + Modules.GUARD, before, guard), from);
    Phrase steps =
        set(
            all.subList(all.size() - 2 * changed.size(), all.size()),
            schema(name + Modules.BODY, all, body),
            new Phrase.Tuple(span, List.of(from, to)));
    Phrase run = new Phrase.Tuple(span, List.of(guards, steps, from, to));
    Phrase runs = Trees.name(span, "math.loop", Trees.typeOf(span, from));
    Phrase relation = set(all, Trees.relation(span, run, "∈", runs), Trees.tuple(span, all, ""));
    Modules.Site loop =
        out.add(
            new Paragraph.Abbreviation(span, new Name(span, name), place.formals(), relation),
            false);
    if (!(loop.paragraph() instanceof Checked.Failed)) {
      out.modules.loops.add(new Modules.Loop(name, changed.size(), loop));
    }
    return Trees.relation(span, Trees.tuple(span, all, ""), "∈", reference(name));
  }

  private Phrase set(List<String> variables, Phrase property, Phrase member) {
    return Trees.bind(span, Binder.SET, declare(variables), property, member);
  }

  private Phrase schema(String name, List<String> variables, Phrase predicate) {
    SchemaText text = new SchemaText(span, declare(variables), predicate);
    out.add(new Paragraph.SchemaBox(span, new Name(span, name), place.formals(), text), false);
    return reference(name);
  }

  /** Each variable ranges over the whole of its type. */
  private List<Declaration> declare(List<String> variables) {
    List<Declaration> declarations = new ArrayList<>();
    for (String variable : variables) {
      Term type = Terms.universe(Objects.requireNonNull(terms.get(variable)).type());
      Phrase set = out.phrase(type, place);
      declarations.add(Trees.declare(span, variable, set));
    }
    return declarations;
  }

  private Phrase reference(String name) {
    List<Phrase> formals =
        place.formals().stream().map(formal -> Trees.name(span, formal.text())).toList();
    return new Phrase.Reference(span, new Name(span, name), formals);
  }
}
